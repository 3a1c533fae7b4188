import { messageOf, UserError } from '../base/errors.ts';
import { posixRelative } from '../base/paths.ts';
import type { SourceSettings } from '../model/readers.ts';
import type { Settings } from '../options/settings.ts';
import type { FileTree } from '../sources/file-tree.ts';
import { askGit } from '../sources/git.ts';
import type { Release } from '../sources/git-releases.ts';
import { GitTree } from '../sources/git-tree.ts';

/**
 * Lends `read` a release's files and the settings for them. What the commit does not hold comes from `disk`.
 * It throws if the clone does not hold all that was read.
 */
export async function withRelease<T>(
  release: Release & { edition?: string },
  settings: Settings,
  disk: FileTree,
  read: (settings: Settings, tree: GitTree) => Promise<T>,
): Promise<T> {
  const tree = treeOf(release, settings, disk);
  const result = await read(comparable(settingsOf(release, settings), tree), tree);
  for (const [path, kind] of tree.lacking) {
    const name = posixRelative(settings.root, path);
    if (kind !== 'submodule') throw incomplete(release, `The repository lacks the content of ${name}.`);
    throw new UserError(
      `The submodule ${name} lacks the commit that ${release.name} uses.`,
      `Fetch it: git -C ${name} fetch --tags, with --unshallow if it is a shallow clone.`,
    );
  }
  return result;
}

/** The project's settings as they apply to a release, with source links to its commit. */
export function settingsOf(
  { commit, edition }: Release & { edition?: string },
  settings: Settings,
): Settings {
  const git = settings.git !== false && { ...settings.git, commit };
  // These options are about the present: the release may lack the logo, or still have a redirected page.
  const unset = { logo: undefined, redirects: undefined, history: undefined, versions: undefined };
  return { ...settings, ...unset, git, edition };
}

/**
 * The settings by which a release is read, and whatever is compared with one. A source may be missing.
 * No compiler is asked, as that would run old code, and what it said of the present is not merged in.
 */
export function comparable(settings: Settings, tree: FileTree): Settings {
  const sources = settings.sources
    .filter(({ path }) => tree.stat(path))
    .map((source) => (asksCompiler(source) ? { ...source, useCompiler: false, jsondoc: undefined } : source));
  return { ...settings, sources };
}

export function asksCompiler({ useCompiler, jsondoc }: SourceSettings): boolean {
  return !!(useCompiler || jsondoc);
}

function treeOf(release: Release, { languages }: Settings, disk: FileTree): GitTree {
  const toolFolders = languages.flatMap((language) => language.toolFolders ?? []);
  try {
    return new GitTree(release.repository, release.commit, toolFolders, disk);
  } catch (error) {
    throw incomplete(release, messageOf(error));
  }
}

function incomplete({ name, repository }: Release, cause: string): UserError {
  const isPartial = askGit(repository, 'config', '--get-regexp', String.raw`^remote\..*\.promisor$`);
  return new UserError(
    `Cannot read ${name}. ${isPartial ? 'The repository is a partial clone, without its files.' : cause}`,
    `Fetch what is missing: git fetch --refetch ${isPartial ? '--no-filter ' : ''}--tags`,
  );
}
