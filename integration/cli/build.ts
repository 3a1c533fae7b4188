import { Command } from 'commander';
import type { Finish } from './exit-status.ts';
import { projectFor } from './project-for.ts';
import { type SharedFlags, sourceCommand } from './shared-flags.ts';

export interface BuildFlags extends SharedFlags {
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
    .action(async (paths: string[], flags: BuildFlags) => {
      const project = await projectFor(paths, flags);
      const { options } = project;
      options.strict = flags.strict ?? options.strict;
      options.offline = flags.offline ?? options.offline;
      const { build } = await import('./build-run.ts');
      finish(await build(project, flags));
    });
}
