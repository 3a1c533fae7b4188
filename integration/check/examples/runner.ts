import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf } from '../../base/errors.ts';
import type { ProjectFiles } from '../../sources/project-files.ts';
import { type Batch, type Case, split } from './collect.ts';
import { carryOut, configurationFor, type Toolchain } from './command.ts';
import { searchPathsFor } from './compiler.ts';
import { type Failure, failureOf } from './failure.ts';
import type { Exit } from './process.ts';
import { programFor, progressIn } from './program.ts';

export interface RunOptions {
  toolchain: Toolchain;
  files: ProjectFiles;
  /** A folder that the caller removes. */
  scratch: string;
  jobs: number;
  onResult?: (result: Result) => void;
}

export interface Result {
  example: Case;
  /** One is `skipped` if its symbol is in a `when` branch that this platform does not compile. */
  outcome: 'passed' | 'failed' | 'skipped';
  /** Examples that fail for one cause share it. */
  failure?: Failure;
}

/** What one run showed, and what must run again because a failure stood in its way. */
interface Findings {
  results: Result[];
  again: Batch[];
}

export async function runBatches(batches: readonly Batch[], options: RunOptions): Promise<Result[]> {
  const queue = [...batches];
  const all: Result[] = [];
  const work = async (): Promise<void> => {
    for (let batch = queue.shift(); batch; batch = queue.shift()) {
      const { results, again } = await attempt(batch, options);
      queue.unshift(...again);
      all.push(...results);
      for (const result of results) options.onResult?.(result);
    }
  };
  await Promise.all(Array.from({ length: Math.min(options.jobs, queue.length) }, work));
  return all;
}

/** The marks that a module's examples print tell which one the compiler, or the program, had got to. */
async function attempt(batch: Batch, options: RunOptions): Promise<Findings> {
  const [first] = batch;
  const exit = await run(batch, options);
  const { compiling, running, skipping } = progressIn(exit.stdout);
  const cleared = (count: number): Result[] =>
    batch
      .slice(0, count)
      .map((example, index) => ({ example, outcome: skipping.includes(index) ? 'skipped' : 'passed' }));
  const failed = (examples: Case[], index = 0): Result[] => {
    const failure = failureOf(batch[index] ?? first, index, exit, options.toolchain.seconds);
    return examples.map((example) => ({ example, outcome: 'failed', failure }));
  };

  if (!exit.stopped && exit.status === (first.status ?? 0)) {
    // An example that calls `quit` ends the program before the later ones have run.
    const count = (running.at(-1) ?? batch.length) + 1;
    return { results: cleared(count), again: split(batch.slice(count), 1) };
  }
  const reached = running.at(-1) ?? (exit.stopped ? undefined : compiling.at(-1));
  const culprit = reached === undefined ? undefined : batch[reached];
  if (culprit) {
    const done = running.at(-1) ?? 0;
    const others = batch.slice(done).filter((example) => example !== culprit);
    return { results: [...cleared(done), ...failed([culprit], reached)], again: split(others, 1) };
  }
  // Past the last mark, it was the C compiler or the linker that failed, or the program as it began or ended.
  const canNarrow = reached !== undefined && !exit.stopped && batch.length > 1;
  if (canNarrow && (await moduleWorks(first, options))) return { results: [], again: split(batch, 2) };
  return { results: failed(batch), again: [] };
}

async function moduleWorks(example: Case, options: RunOptions): Promise<boolean> {
  const { status } = await run([{ ...example, code: example.code.slice(0, 0) }], options);
  return status === 0;
}

async function run(batch: Batch, { toolchain, files, scratch }: RunOptions): Promise<Exit> {
  const [first] = batch;
  const program = programFor(batch);
  const folder = mkdtempSync(join(scratch, 'run-'));
  const place = { folder, main: program.main, searchPaths: searchPathsFor(first.page, files) };
  program.files.set('nim.cfg', configurationFor(place));
  try {
    for (const [name, text] of program.files) writeFileSync(join(folder, name), text);
    return await carryOut(first, place, toolchain);
  } catch (error) {
    // The program could not be started, as when the options ask for a library or for another platform.
    return { status: undefined, stopped: undefined, stdout: '', stderr: `Error: ${messageOf(error)}` };
  } finally {
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}
