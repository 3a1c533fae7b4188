import { availableParallelism } from 'node:os';
import { Command, Option } from 'commander';
import { ProgressLine } from '../terminal.ts';
import type { Finish } from './exit-status.ts';
import { projectFor } from './project-for.ts';
import { countFrom, type SharedFlags, sourceCommand } from './shared-flags.ts';

interface TestFlags extends SharedFlags {
  nim: string;
  backend?: string;
  docCmd?: string;
  timeout: number;
  jobs?: number;
}

export function testCommand(finish: Finish): Command {
  return sourceCommand(new Command('test'))
    .description('compile and run the examples')
    .option('--nim <path>', 'the Nim compiler', 'nim')
    .addOption(new Option('--backend <name>', 'what to compile to').choices(['c', 'cpp', 'js', 'objc']))
    .option('--doc-cmd <options>', "more compiler options, like nim doc's --docCmd")
    .option('--timeout <seconds>', 'the time limit of each compilation, and of each run', countFrom(1), 60)
    .option('--jobs <count>', 'how many run at once (default: one per core)', countFrom(1))
    .action(async (paths: string[], flags: TestFlags) => finish(await test(paths, flags)));
}

async function test(paths: string[], flags: TestFlags): Promise<'done' | 'findings'> {
  const [{ Pipeline }, { runExamples }, { reportOn }] = await Promise.all([
    import('../pipeline.ts'),
    import('../check/examples/run.ts'),
    import('../check/examples/report.ts'),
  ]);
  // Examples have process groups of their own, so a closing terminal does not reach them.
  process.once('SIGHUP', () => process.exit(129));

  const { options, host } = await projectFor(paths, flags);
  const line = new ProgressLine();
  // Private routines have examples too.
  const outcome = await new Pipeline(
    { ...options, internal: true },
    { ...host, sourcesOnly: paths.length > 0, presentOnly: true },
  ).run(line.report);
  const { nim, backend, docCmd, timeout: seconds, jobs = availableParallelism() } = flags;
  // Each running command listens for docmoor's own end.
  process.setMaxListeners(process.getMaxListeners() + jobs);
  const results = await runExamples(outcome.site, {
    flags: { nim, backend, docCmd },
    seconds,
    jobs,
    onProgress: (done, total) => line.report('test', done, total),
  });
  line.finish();

  const { text, hasFindings } = reportOn(results, outcome, seconds);
  process.stdout.write(text);
  return hasFindings ? 'findings' : 'done';
}
