import { resolve } from 'node:path';
import { Command, InvalidArgumentError, Option } from 'commander';
import type { Project } from '../astro/project.ts';
import { isWithin } from '../base/paths.ts';
import { statOf } from '../sources/disk.ts';
import type { CheckFlags } from './check-run.ts';
import type { Finish } from './exit-status.ts';
import { projectFor } from './project-for.ts';
import { collect, sourceCommand } from './shared-flags.ts';

export function checkCommand(finish: Finish): Command {
  const option = (flags: string, description: string): Option => new Option(flags, description);
  return sourceCommand(new Command('check'))
    .description('check every link, and repair those whose target is clear')
    .addOption(
      option('--format <name>', 'how to print findings').choices(['text', 'json', 'github']).default('text'),
    )
    .option('--fix', 'rewrite each broken target whose right form is clear')
    .addOption(option('--dry-run', 'print what --fix would change, as a diff').conflicts('updateBaseline'))
    .option('--relative', "with --fix: also make links to the site's own address relative")
    .option('--external', 'also ask other hosts for the addresses that links name')
    .option('--allow-private', 'with --external: ask loopback and private addresses too')
    .option(
      '--skip-external <start>',
      'with --external: pass over addresses that start so (repeatable)',
      collect,
    )
    .option('--translations', 'note the translations that are missing, or older in git than their originals')
    .option('--update-baseline', 'record the findings as known, so that only new ones count')
    .option('--coverage', 'print the share of public symbols that are documented')
    .addOption(
      option('--min-coverage <percent>', 'fail below this share')
        .argParser(parsePercent)
        .implies({ coverage: true }),
    )
    .action(async (paths: string[], flags: CheckFlags) => {
      const { Check } = await import('./check-run.ts');
      const passed = await new Check(await wholeProjectFor(paths, flags), paths, flags).run();
      finish(passed ? 'done' : 'findings');
    });
}

/** Paths narrow what is reported. A configured site is still read whole, so that their links land. */
async function wholeProjectFor(paths: string[], flags: CheckFlags): Promise<Project> {
  const named = await projectFor(paths, flags);
  if (paths.length === 0) return named;
  if (!named.astroConfig) return { ...named, host: { ...named.host, sourcesOnly: true } };
  const whole = await projectFor([], flags);
  const pathOf = (source: string | { path: string }): string =>
    resolve(whole.host.root, typeof source === 'string' ? source : source.path);
  const sources = whole.options.sources ?? [];
  // A path that is missing stays among the sources, to be refused there.
  const further = (named.options.sources ?? []).filter((source) => {
    const path = pathOf(source);
    return (
      !statOf(path) || !sources.some((own) => isWithin(pathOf(own), path) || isWithin(path, pathOf(own)))
    );
  });
  return { ...whole, options: { ...whole.options, sources: [...sources, ...further] } };
}

function parsePercent(value: string): number {
  const percent = /^\d+(\.\d+)?%?$/.test(value) ? Number.parseFloat(value) : Number.NaN;
  if (percent <= 100) return percent;
  throw new InvalidArgumentError('Give a number from 0 to 100.');
}
