import { resolve } from 'node:path';
import { Command } from 'commander';
import { posixRelative } from '../base/paths.ts';
import { Addresses } from '../links/addresses.ts';
import { settle } from '../options/settings.ts';
import { builtInReaders } from '../readers/index.ts';
import { refuseToReplace } from '../site/output-folder.ts';
import { writeManifest } from '../site/output-manifest.ts';
import { replaceFolder } from '../site/replace-folder.ts';
import { describeFailure, ProgressLine } from '../terminal.ts';
import type { Finish } from './exit-status.ts';
import { projectFor, type SharedFlags, sourceCommand } from './shared-flags.ts';

interface BuildFlags extends SharedFlags {
  out?: string;
  offline?: boolean;
  strict?: boolean;
  timings?: boolean;
}

export function buildCommand(finish: Finish): Command {
  return sourceCommand(new Command('build'))
    .description('build the site')
    .option('--out <folder>', "where to write it (default: _site, or Astro's outDir)")
    .option('--offline', 'make a site that also works from the disk, and under any path')
    .option('--strict', 'fail on any error or warning outside the baseline, and keep the last site')
    .option('--timings', 'print the time that each stage took')
    .action(async (paths: string[], flags: BuildFlags) => finish(await build(paths, flags)));
}

async function build(paths: string[], flags: BuildFlags): Promise<'done' | 'findings'> {
  const project = await projectFor(paths, flags);
  const { options, host } = project;
  options.offline = flags.offline ?? options.offline;
  options.strict = flags.strict ?? options.strict;
  host.outDir = resolve(flags.out ?? host.outDir);
  const settings = settle(options, host, builtInReaders);
  refuseToReplace(host.outDir, settings);

  const line = new ProgressLine();
  const [{ buildWithAstro }, { StrictFailure }] = await Promise.all([
    import('../astro/run.ts'),
    import('../astro/integration.ts'),
  ]);
  try {
    const built = await buildWithAstro(project, line);
    // Written again, as other integrations may have added files since.
    writeManifest(built, new Addresses(settings).base);
    refuseToReplace(host.outDir, settings);
    replaceFolder(host.outDir, built);
  } catch (error) {
    if (!(error instanceof StrictFailure)) throw error;
    process.stderr.write(describeFailure(error));
    return 'findings';
  }
  if (flags.timings) process.stderr.write(line.formatTimings());
  const shown = flags.out ?? posixRelative(host.root, host.outDir);
  const seconds = (performance.now() / 1000).toFixed(1);
  process.stdout.write(
    `Built ${shown} in ${seconds} s. To see it: docmoor preview${flags.out ? ` --out ${shown}` : ''}\n`,
  );
  return 'done';
}
