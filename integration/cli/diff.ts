import { Command, Option } from 'commander';
import { isBreaking } from '../history/change.ts';
import { ProgressLine } from '../terminal.ts';
import type { Finish } from './exit-status.ts';
import { projectFor } from './project-for.ts';
import { type SharedFlags, sourceCommand } from './shared-flags.ts';

const formats = ['text', 'markdown', 'json', 'github'] as const;

interface DiffFlags extends SharedFlags {
  from: string;
  to?: string;
  format: (typeof formats)[number];
}

export function diffCommand(finish: Finish): Command {
  return sourceCommand(new Command('diff'))
    .description('list what changed in the API, and fail if that breaks callers')
    .requiredOption('--from <ref>', 'the older tag, branch or commit')
    .option('--to <ref>', 'the newer one (default: the working tree)')
    .addOption(new Option('--format <name>', 'how to print the changes').choices(formats).default('text'))
    .action(async (paths: string[], flags: DiffFlags) => finish(await diff(paths, flags)));
}

async function diff(paths: string[], flags: DiffFlags): Promise<'done' | 'findings'> {
  const [{ Pipeline }, { findRelease, repositoryOf }, { readChanges }, { changeFormats }] = await Promise.all(
    [
      import('../pipeline.ts'),
      import('../sources/git-releases.ts'),
      import('./read-changes.ts'),
      import('../exports/changes/index.ts'),
    ],
  );
  const { options, host } = await projectFor(paths, flags);
  const pipeline = new Pipeline(options, { ...host, sourcesOnly: true });
  const repository = repositoryOf(pipeline.settings);
  const from = findRelease(repository, flags.from);
  const to = flags.to === undefined ? undefined : findRelease(repository, flags.to);

  const line = new ProgressLine();
  const changes = await readChanges(pipeline, from, to, line.report);
  line.finish();
  process.stdout.write(changeFormats[flags.format](changes, { root: host.root, repository }));
  return changes.some(isBreaking) ? 'findings' : 'done';
}
