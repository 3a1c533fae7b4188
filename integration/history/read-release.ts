import { messageOf, UserError } from '../base/errors.ts';
import { posixRelative } from '../base/paths.ts';
import type { SourceSettings } from '../model/readers.ts';
import type { Settings } from '../options/settings.ts';
import type { FileTree } from '../sources/file-tree.ts';
import { askGit } from '../sources/git.ts';
import type { Release } from '../sources/git-releases.ts';
import { GitTree } from '../sources/git-tree.ts';

/**
 * Lends `read` a release's files and the settings for them, with source links to its commit.
 * It throws if the clone does not hold all that was read.
 */
export async function withRelease<T>(
  release: Release & { edition?: string },
  settings: Settings,
  read: (settings: Settings, tree: GitTree) => Promise<T>,
): Promise<T> {
  const tree = treeOf(release, settings);
  const git = settings.git !== false && { ...settings.git, commit: release.commit };
  // These options are about the present: the release may lack the logo, or still have a redirected page.
  const unset = { logo: undefined, redirects: undefined, history: undefined, versions: undefined };
  const result = await read({ ...comparable(settings, tree), ...unset, git, edition: release.edition }, tree);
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

function treeOf(release: Release, { languages }: Settings): GitTree {
  const toolFolders = languages.flatMap((language) => language.toolFolders ?? []);
  try {
    return new GitTree(release.repository, release.commit, toolFolders);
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
