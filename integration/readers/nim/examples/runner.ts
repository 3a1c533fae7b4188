import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type {
  Attempt,
  Batch,
  ExampleContext,
  ExampleResult,
  ExampleRunner,
  Exit,
  PlacedExample,
} from '../../../model/examples.ts';
import { batchesOf, split } from './batches.ts';
import { carryOut, configurationFor } from './command.ts';
import { findToolchain, searchPathsFor, type Toolchain } from './compiler.ts';
import { failureOf } from './failure.ts';
import { programFor, progressIn } from './program.ts';

export async function startRunner(context: ExampleContext): Promise<ExampleRunner> {
  // As in `nim doc`, `skip` is no compiler option: it means that no example runs.
  if (context.flags.docCmd?.trim() === 'skip') return { run: skip };
  const toolchain = await findToolchain(context);
  return { batchesOf, run: (batch) => attempt(batch, toolchain) };
}

async function skip(batch: Batch): Promise<Attempt> {
  return { results: batch.map((example) => ({ example, outcome: 'skipped' })) };
}

/** The marks that a module's examples print tell which one the compiler, or the program, had got to. */
async function attempt(batch: Batch, toolchain: Toolchain): Promise<Attempt> {
  const [first] = batch;
  const exit = await run(batch, toolchain);
  const { compiling, running, skipping } = progressIn(exit.stdout);
  const cleared = (count: number): ExampleResult[] =>
    batch
      .slice(0, count)
      .map((example, index) => ({ example, outcome: skipping.includes(index) ? 'skipped' : 'passed' }));
  const failed = (examples: PlacedExample[], index = 0): ExampleResult[] => {
    const failure = failureOf(batch[index] ?? first, index, exit);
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
  if (canNarrow && (await moduleWorks(first, toolchain))) return { results: [], again: split(batch, 2) };
  return { results: failed(batch) };
}

async function moduleWorks(example: PlacedExample, toolchain: Toolchain): Promise<boolean> {
  const { status } = await run([{ ...example, code: example.code.slice(0, 0) }], toolchain);
  return status === 0;
}

function run(batch: Batch, toolchain: Toolchain): Promise<Exit> {
  const [first] = batch;
  const { files, main } = programFor(batch);
  return toolchain.context.withFolder((folder) => {
    const place = { folder, main, searchPaths: searchPathsFor(first, toolchain.context) };
    files.set('nim.cfg', configurationFor(place));
    for (const [name, text] of files) writeFileSync(join(folder, name), text);
    return carryOut(first, place, toolchain);
  });
}
