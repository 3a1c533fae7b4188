import { groupBy } from '../base/collections.ts';
import { extensionOf } from '../base/paths.ts';
import type { Language } from '../model/readers.ts';
import type { Settings } from '../options/settings.ts';
import { builtInReaders } from '../readers/index.ts';
import type { FoundFile } from '../sources/discover.ts';
import { disk } from '../sources/disk.ts';
import type { Job } from '../work/task.ts';
import { Workshop } from '../work/workshop.ts';
import type { SharedWork } from './context.ts';
import type { Pass } from './pass.ts';
import { type Reading, readFile } from './read-file.ts';
import { type ReadSetup, readFiles, task } from './read-task.ts';

/** The code of a user's own reader can be neither sent to a thread nor made part of a cache's key. */
export function workshopForReading(settings: Settings): Workshop {
  const builtIn = new Set<unknown>([...builtInReaders.languages, ...builtInReaders.markups]);
  const hasOwnReader = settings.readers.some((reader) => !builtIn.has(reader));
  return new Workshop(hasOwnReader ? { ...settings, cache: false, workers: 0 } : settings);
}

/** Starts to read files, and returns what gives the reading of each. */
export function startReading(
  files: FoundFile[],
  pass: Pass,
  shared: SharedWork,
  workshop: Workshop,
): (file: FoundFile) => Promise<Reading> {
  const isCurrent = ({ dependencies }: Reading): boolean => dependencies.every((some) => pass.confirms(some));
  const groups = groupBy(files, (file) => readingTogether(file, pass.settings) ?? file);
  const started = workshop.start(task, {
    jobs: [...groups.values()].map((group) => jobFor(group, pass)),
    setup: setupFor(pass, workshop),
    here: (group) => readFiles(group, pass, shared),
    isCurrent: (readings) => readings.every(isCurrent),
  });
  const readers = new Map<FoundFile, () => Promise<Reading | undefined>>();
  for (const [group, result] of started)
    for (const [index, file] of group.entries()) readers.set(file, async () => (await result())[index]);
  return async (file) => (await readers.get(file)?.()) ?? readFile(file, pass, shared);
}

function readingTogether({ path }: FoundFile, { languages }: Settings): Language | undefined {
  return languages.find(
    ({ extensions, readsTogether }) => readsTogether && extensions.includes(extensionOf(path)),
  );
}

/** The rest of what the readings were made from is in their dependencies. */
function jobFor(group: FoundFile[], pass: Pass): Job<FoundFile[]> {
  const { settings, files, compiled } = pass;
  const circumstances = [settings.root, settings.rawHtml, files.tree.commit];
  const members = group.map(({ path, source }) => [
    path,
    source,
    compiled.has(path),
    pass.answer('text', path),
  ]);
  return {
    input: group,
    key: ['reading', JSON.stringify([circumstances, members])],
    size: group.reduce((sum, { path }) => sum + (files.load(path).file?.text.length ?? 0), 0),
  };
}

/** Only the disk is there for every thread. A release's files are served by this one. */
function setupFor({ settings, files, found, compiled }: Pass, { cache }: Workshop): ReadSetup | undefined {
  const { languages, markups, readers, ...plain } = settings;
  return files.tree === disk ? { settings: plain, found, compiled, cache: cache.place } : undefined;
}
