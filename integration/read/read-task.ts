import type { Code } from '../model/codes.ts';
import type { Compiled } from '../model/compiler.ts';
import type { PlainSettings } from '../options/settings.ts';
import { builtInReaders } from '../readers/index.ts';
import type { FoundFile } from '../sources/discover.ts';
import { ProjectFiles } from '../sources/project-files.ts';
import { Cache, type CachePlace } from '../work/cache.ts';
import type { Task } from '../work/task.ts';
import type { SharedWork } from './context.ts';
import { Outlines } from './outlines.ts';
import { Pass } from './pass.ts';
import { type Reading, readFile } from './read-file.ts';

/** What a thread needs for a pass of its own over the disk, with the built-in readers. */
export interface ReadSetup {
  settings: PlainSettings;
  found: readonly FoundFile[];
  compiled: ReadonlyMap<string, Compiled>;
  cache: CachePlace | undefined;
}

/** These can come of the machine's speed, its memory or what is installed, which no reading records. */
const passingCodes = new Set<Code>(['limit-exceeded', 'unreadable-file', 'missing-peer']);

export const task: Task<ReadSetup, FoundFile[], Reading[]> = {
  module: import.meta.url,
  threadSize: 1_500_000,
  start({ settings: plain, found, compiled, cache }) {
    const { languages, markups } = builtInReaders;
    const settings = { ...plain, languages, markups, readers: [...languages, ...markups] };
    const outlines = new Outlines(new Cache(cache));
    const pass = new Pass(settings, new ProjectFiles(settings), found, { outlines, compiled });
    const shared: SharedWork = new Map();
    return (files) => readFiles(files, pass, shared);
  },
  isRepeatable: (readings) => readings.every(isRepeatable),
};

/** Whether reading again would give the same, as long as its dependencies hold. */
export function isRepeatable({ findings }: Reading): boolean {
  return !findings.some(({ code }) => passingCodes.has(code));
}

export async function readFiles(files: FoundFile[], pass: Pass, shared: SharedWork): Promise<Reading[]> {
  const readings: Reading[] = [];
  for (const file of files) readings.push(await readFile(file, pass, shared));
  return readings;
}
