import { availableParallelism } from 'node:os';
import { Command, InvalidArgumentError, Option } from 'commander';
import { scratchFolder } from '../base/scratch.ts';
import { ProgressLine } from '../terminal.ts';
import type { Finish } from './exit-status.ts';
import { projectFor, type SharedFlags, sourceCommand } from './shared-flags.ts';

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
    .option('--timeout <seconds>', 'the time limit of each compilation, and of each run', parseCount, 60)
    .option('--jobs <count>', 'how many run at once (default: one per core)', parseCount)
    .action(async (paths: string[], flags: TestFlags) => finish(await test(paths, flags)));
}

async function test(paths: string[], flags: TestFlags): Promise<'done' | 'findings'> {
  const [{ Pipeline }, examples] = await Promise.all([
    import('../pipeline.ts'),
    import('../check/examples/index.ts'),
  ]);
  const scratch = scratchFolder('docmoor-examples-');
  // Examples have process groups of their own, so a closing terminal does not reach them.
  process.once('SIGHUP', () => process.exit(129));
  const compiler = await examples.findCompiler(flags.nim, scratch);

  const { options, host } = await projectFor(paths, flags);
  const line = new ProgressLine();
  const outcome = await new Pipeline(options, { ...host, sourcesOnly: paths.length > 0 }).run(line.report);
  const cases = examples.casesIn(outcome.site.pages);
  const jobs = flags.jobs ?? availableParallelism();
  // Each running command listens for docmoor's own end.
  process.setMaxListeners(process.getMaxListeners() + jobs);
  let done = 0;
  line.report('test', done, cases.length);
  const results = await examples.runBatches(examples.batchesOf(cases), {
    toolchain: { ...compiler, backend: flags.backend, docCmd: flags.docCmd ?? '', seconds: flags.timeout },
    files: outcome.site.files,
    scratch,
    jobs,
    onResult: () => line.report('test', ++done, cases.length),
  });
  line.finish();

  const { text, hasFindings } = examples.reportOn(results, outcome);
  process.stdout.write(text);
  return hasFindings ? 'findings' : 'done';
}

function parseCount(value: string): number {
  if (/^[1-9]\d{0,5}$/.test(value)) return Number(value);
  throw new InvalidArgumentError('Give a whole number from 1 to 999999.');
}
