import { UserError } from '../base/errors.ts';
import { posixRelative } from '../base/paths.ts';
import { printable } from '../check/printable.ts';
import type { Change } from '../history/change.ts';
import { compare } from '../history/compare.ts';
import type { Linked } from '../history/release-reader.ts';
import { summarise } from '../history/summarise.ts';
import type { Summary } from '../history/summary.ts';
import type { Code } from '../model/codes.ts';
import { locate } from '../model/source-file.ts';
import type { Pipeline } from '../pipeline.ts';
import type { Progress } from '../read/library.ts';
import type { Release } from '../sources/git-releases.ts';

/** After one of these, a symbol may seem to be gone although it was only not read. */
const hidingSymbols: Code[] = ['syntax-error', 'unreadable-file', 'limit-exceeded', 'outside-project'];

/** What changed from one release to another, or to the working tree. It throws rather than compare nothing. */
export async function readChanges(
  pipeline: Pipeline,
  from: Release,
  to: Release | undefined,
  progress: Progress,
): Promise<Change[]> {
  const { root, sources, languages } = pipeline.settings;
  const unseen = new Set(sources.map(({ path }) => path));
  const read = async (release: Release | undefined): Promise<Summary> => {
    const linked = await (release
      ? pipeline.releases.read(release, progress)
      : pipeline.releases.readPresent(progress));
    warnOfUnread(linked, release?.name ?? 'the working tree');
    for (const { path } of linked.site.settings.sources) unseen.delete(path);
    return summarise(linked.site);
  };
  const [before, after] = [await read(from), await read(to)];

  const [missing] = unseen;
  if (missing) {
    const message = `The source ${posixRelative(root, missing)} is in neither of the two.`;
    throw new UserError(message, 'Paths are relative to the folder that docmoor runs in.');
  }
  if (![...before.pages, ...after.pages].some(({ language }) => language))
    throw new UserError(
      'The sources hold no module to compare.',
      'Name the files or folders that hold the code.',
    );
  return compare(before, after, languages).changes;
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
