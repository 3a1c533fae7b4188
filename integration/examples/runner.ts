import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { ProjectFiles } from '../sources/project-files.ts';
import { type Batch, type Case, split } from './collect.ts';
import { configurationFor, invocationFor, type Toolchain } from './command.ts';
import { searchPathsFor } from './compiler.ts';
import { type Failure, failureOf } from './failure.ts';
import { type Exit, execute } from './process.ts';
import { programFor, progressIn } from './program.ts';

export interface RunOptions {
  toolchain: Toolchain;
  files: ProjectFiles;
  /** A folder that the caller removes. */
  scratch: string;
  /** The time limit of each command. */
  seconds: number;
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
      const { results, again } = judge(batch, await run(batch, options), options.seconds);
      queue.unshift(...again);
      all.push(...results);
      for (const result of results) options.onResult?.(result);
    }
  };
  await Promise.all(Array.from({ length: Math.min(options.jobs, queue.length) }, work));
  return all;
}

async function run(batch: Batch, { toolchain, files, scratch, seconds }: RunOptions): Promise<Exit> {
  const [first] = batch;
  const program = programFor(batch);
  const folder = mkdtempSync(join(scratch, 'run-'));
  const place = { folder, main: program.main, searchPaths: searchPathsFor(first.page, files) };
  program.files.set('nim.cfg', configurationFor(place));
  try {
    for (const [name, text] of program.files) writeFileSync(join(folder, name), text);
    return await execute(invocationFor(first, place, toolchain), seconds);
  } finally {
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}

/** The marks that a module's examples print tell which one the compiler, or the program, had got to. */
function judge(batch: Batch, exit: Exit, seconds: number): Findings {
  const { compiling, running, skipping } = progressIn(exit.stdout);
  const isSuccess = !exit.stopped && exit.status === (batch[0].status ?? 0);
  const reached = running.at(-1) ?? compiling.at(-1);
  const cleared = (count: number): Result[] =>
    batch
      .slice(0, count)
      .map((example, index) => ({ example, outcome: skipping.includes(index) ? 'skipped' : 'passed' }));
  const failed = (examples: Case[], index = 0): Result[] => {
    const failure = failureOf(batch[index] ?? batch[0], index, exit, seconds);
    return examples.map((example) => ({ example, outcome: 'failed', failure }));
  };

  if (isSuccess) {
    // An example that calls `quit` ends the program before the later ones have run.
    const count = (running.at(-1) ?? batch.length) + 1;
    return { results: cleared(count), again: split(batch.slice(count), 1) };
  }
  const culprit = batch[reached ?? -1];
  if (culprit && reached !== undefined) {
    const done = running.length > 0 ? reached : 0;
    const others = batch.slice(done).filter((example) => example !== culprit);
    return { results: [...cleared(done), ...failed([culprit], reached)], again: split(others, 1) };
  }
  // The module itself does not compile, or there is nothing to narrow down.
  if (reached === undefined || exit.stopped || batch.length === 1) return { results: failed(batch), again: [] };
  // The C compiler or the linker failed, or the program did as it began or ended.
  return { results: [], again: split(batch, 2) };
}
