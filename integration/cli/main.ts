import { readFileSync } from 'node:fs';
import { Command, CommanderError } from 'commander';
import { describeFailure } from '../terminal.ts';
import { exitStatus, type Finish } from './exit-status.ts';

const commands = new Map<string, () => Promise<(finish: Finish) => Command>>([
  ['build', async () => (await import('./build.ts')).buildCommand],
  ['dev', async () => (await import('./dev.ts')).devCommand],
  ['preview', async () => (await import('./preview.ts')).previewCommand],
  ['check', async () => (await import('./check.ts')).checkCommand],
  ['test', async () => (await import('./test.ts')).testCommand],
  ['diff', async () => (await import('./diff.ts')).diffCommand],
  ['export', async () => (await import('./export.ts')).exportCommand],
]);

export async function main(argv: string[]): Promise<number> {
  let status: number = exitStatus.done;
  const finish: Finish = (outcome) => {
    status = exitStatus[outcome];
  };
  const { version, description } = JSON.parse(
    readFileSync(new URL('../../package.json', import.meta.url), 'utf8'),
  );
  const program = new Command('docmoor').description(description).version(version).exitOverride();
  // The others are only needed for the help, and would delay the start.
  const named = commands.get(argv[2] ?? '');
  for (const load of named ? [named] : commands.values())
    program.addCommand((await load())(finish).exitOverride());
  try {
    await program.parseAsync(argv);
    return status;
  } catch (error) {
    // Commander has printed its own message, or the help that was asked for.
    if (error instanceof CommanderError) return error.exitCode === 0 ? exitStatus.done : exitStatus.failed;
    process.stderr.write(describeFailure(error));
    return exitStatus.failed;
  }
}
