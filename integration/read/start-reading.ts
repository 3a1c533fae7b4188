import { groupBy } from '../base/collections.ts';
import { extensionOf } from '../base/paths.ts';
import type { Language } from '../model/readers.ts';
import { type Settings, withoutReaders } from '../options/settings.ts';
import { builtInReaders } from '../readers/index.ts';
import type { FoundFile } from '../sources/discover.ts';
import { disk } from '../sources/disk.ts';
import { Batch, type Means, meansOf } from '../work/batch.ts';
import { Cache } from '../work/cache.ts';
import type { Job } from '../work/task.ts';
import type { SharedWork } from './context.ts';
import type { Pass } from './pass.ts';
import { type Reading, readFile } from './read-file.ts';
import { type ReadSetup, readFiles, task } from './read-task.ts';

/** The code of a user's own reader can be neither sent to a thread nor made part of a cache's key. */
export function meansOfReading(settings: Settings): Means {
  const builtIn = new Set<unknown>([...builtInReaders.languages, ...builtInReaders.markups]);
  const hasOwnReader = settings.readers.some((reader) => !builtIn.has(reader));
  return hasOwnReader ? { cache: new Cache(), workers: 0 } : meansOf(settings);
}

/** Starts to read files, and returns what gives the reading of each. */
export function startReading(
  files: FoundFile[],
  pass: Pass,
  shared: SharedWork,
  means: Means,
): (file: FoundFile) => Promise<Reading> {
  const isCurrent = ({ dependencies }: Reading): boolean => dependencies.every((some) => pass.confirms(some));
  const batch = new Batch(task, {
    ...means,
    setup: setupFor(pass, means.cache),
    here: (group) => readFiles(group, pass, shared),
    isCurrent: (readings) => readings.every(isCurrent),
  });
  const started = new Map<FoundFile, () => Promise<Reading | undefined>>();
  for (const group of groupBy(files, (file) => readingTogether(file, pass.settings) ?? file).values()) {
    const readings = batch.add(jobFor(group, pass));
    for (const [index, file] of group.entries()) started.set(file, async () => (await readings())[index]);
  }
  batch.close();
  return async (file) => (await started.get(file)?.()) ?? readFile(file, pass, shared);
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
function setupFor({ settings, files, found, compiled }: Pass, cache: Cache): ReadSetup | undefined {
  return files.tree === disk
    ? { settings: withoutReaders(settings), found, compiled, cache: cache.place }
    : undefined;
}
