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
import { type ReadSetup, task } from './read-task.ts';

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
  const together = (file: FoundFile): Language | undefined =>
    pass.settings.languages.find(
      ({ extensions, readsTogether }) => readsTogether && extensions.includes(extensionOf(file.path)),
    );
  const here = (file: FoundFile): Promise<Reading> => readFile(file, pass, shared);
  const started = new Map(
    [...groupBy(files, together)].flatMap(([language, members]) => [
      ...workshop.start(task, {
        jobs: members.map((file) => jobFor(file, pass)),
        setup: setupFor(pass, workshop),
        here,
        isCurrent: ({ dependencies }) => dependencies.every((some) => pass.confirms(some)),
        isOnePiece: !!language,
      }),
    ]),
  );
  return (file) => started.get(file)?.() ?? here(file);
}

/** The rest of what a reading was made from is in its dependencies. */
function jobFor(file: FoundFile, pass: Pass): Job<FoundFile> {
  const { path, source } = file;
  const { settings, files, compiled } = pass;
  const circumstances = [settings.root, settings.rawHtml, files.tree.commit, compiled.has(path)];
  return {
    input: file,
    key: ['reading', JSON.stringify([path, source, circumstances]), pass.answer('text', path)],
    size: files.load(path).file?.text.length ?? 0,
  };
}

/** Only the disk is there for every thread. A release's files are served by this one. */
function setupFor({ settings, files, found, compiled }: Pass, { cache }: Workshop): ReadSetup | undefined {
  const { languages, markups, readers, ...plain } = settings;
  return files.tree === disk ? { settings: plain, found, compiled, cache: cache.place } : undefined;
}
