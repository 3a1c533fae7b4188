import { readFileSync } from 'node:fs';
import { Command, CommanderError } from 'commander';
import { describeFailure } from '../terminal.ts';
import { buildCommand } from './build.ts';
import { checkCommand } from './check.ts';
import { devCommand } from './dev.ts';
import { diffCommand } from './diff.ts';
import { exitStatus, type Finish } from './exit-status.ts';
import { exportCommand } from './export.ts';
import { previewCommand } from './preview.ts';
import { testCommand } from './test.ts';

export async function main(argv: string[]): Promise<number> {
  let status: number = exitStatus.done;
  const finish: Finish = (outcome) => {
    status = exitStatus[outcome];
  };
  const { version, description } = JSON.parse(
    readFileSync(new URL('../../package.json', import.meta.url), 'utf8'),
  );
  const program = new Command('docmoor').description(description).version(version).exitOverride();
  for (const create of [
    buildCommand,
    devCommand,
    previewCommand,
    checkCommand,
    testCommand,
    diffCommand,
    exportCommand,
  ]) {
    program.addCommand(create(finish).exitOverride());
  }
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
