import { Command, Option } from 'commander';
import { UserError } from '../base/errors.ts';
import { posixRelative } from '../base/paths.ts';
import { printable } from '../check/printable.ts';
import type { Summary } from '../history/summary.ts';
import type { Code } from '../model/codes.ts';
import { locate } from '../model/source-file.ts';
import type { Linked } from '../pipeline.ts';
import type { Release } from '../sources/git-releases.ts';
import { ProgressLine } from '../terminal.ts';
import type { Finish } from './exit-status.ts';
import { projectFor, type SharedFlags, sourceCommand } from './shared-flags.ts';

const formats = ['text', 'markdown', 'json', 'github'] as const;

interface DiffFlags extends SharedFlags {
  from: string;
  to?: string;
  format: (typeof formats)[number];
}

/** After one of these, a symbol may seem to be gone although it was only not read. */
const hidingSymbols: Code[] = ['syntax-error', 'unreadable-file', 'limit-exceeded', 'outside-project'];

export function diffCommand(finish: Finish): Command {
  return sourceCommand(new Command('diff'))
    .description('list what changed in the API, and fail if that breaks callers')
    .requiredOption('--from <ref>', 'the older tag, branch or commit')
    .option('--to <ref>', 'the newer one (default: the working tree)')
    .addOption(new Option('--format <name>', 'how to print the changes').choices(formats).default('text'))
    .action(async (paths: string[], flags: DiffFlags) => finish(await diff(paths, flags)));
}

async function diff(paths: string[], flags: DiffFlags): Promise<'done' | 'findings'> {
  const [
    { Pipeline },
    { findRelease, repositoryOf },
    { summarise },
    { compare },
    { isBreaking },
    { changeFormats },
  ] = await Promise.all([
    import('../pipeline.ts'),
    import('../sources/git-releases.ts'),
    import('../history/summarise.ts'),
    import('../history/compare.ts'),
    import('../history/change.ts'),
    import('../exports/changes/index.ts'),
  ]);
  const { options, host } = await projectFor(paths, flags);
  const pipeline = new Pipeline(options, { ...host, sourcesOnly: true });
  const { settings } = pipeline;
  const repository = repositoryOf(settings);
  const [from, to] = [flags.from, flags.to].map((name) =>
    name === undefined ? undefined : findRelease(repository, name),
  );

  const line = new ProgressLine();
  const missing = new Set(settings.sources.map(({ path }) => path));
  const read = async (release: Release | undefined): Promise<Summary> => {
    const linked = await (release
      ? pipeline.readRelease(release, line.report)
      : pipeline.readPresent(line.report));
    warnOfUnread(linked, release?.name ?? 'the working tree');
    for (const { path } of linked.site.settings.sources) missing.delete(path);
    return summarise(linked.site);
  };
  const [before, after] = [await read(from), await read(to)];
  line.finish();
  for (const path of missing) {
    const message = `The source ${posixRelative(settings.root, path)} is in neither of the two.`;
    throw new UserError(message, 'Paths are relative to the folder that docmoor runs in.');
  }
  if (![...before.pages, ...after.pages].some(({ language }) => language)) {
    throw new UserError(
      'The sources hold no module to compare.',
      'Name the files or folders that hold the code.',
    );
  }
  const { changes } = compare(before, after, settings.languages);
  process.stdout.write(changeFormats[flags.format](changes, { root: settings.root, repository }));
  return changes.some(isBreaking) ? 'findings' : 'done';
}

function warnOfUnread({ findings }: Linked, where: string): void {
  // Without a language's parser, every comparison would pass.
  const missing = findings.find(({ code }) => code === 'missing-peer');
  if (missing) throw new UserError(missing.message, missing.hint);
  for (const { span, message } of findings.filter(({ code }) => hidingSymbols.includes(code))) {
    const { file, line } = locate(span);
    process.stderr.write(
      `${printable(`warning: ${file}:${line} in ${where}: ${message} Symbols may be missed.`)}\n`,
    );
  }
}
