import { messageOf, UserError } from '../base/errors.ts';
import { posixRelative } from '../base/paths.ts';
import type { Settings } from '../options/settings.ts';
import type { FileTree } from '../sources/file-tree.ts';
import { askGit } from '../sources/git.ts';
import type { Release } from '../sources/git-releases.ts';
import { GitTree } from '../sources/git-tree.ts';

/**
 * Lends `read` a release's files, and the settings for them: without the sources that the release
 * lacks, and with source links to its commit. It throws if the clone does not hold all that was read.
 */
export async function withRelease<T>(
  release: Release,
  settings: Settings,
  read: (settings: Settings, tree: GitTree) => Promise<T>,
): Promise<T> {
  const tree = treeOf(release, settings);
  const git = settings.git !== false && { ...settings.git, commit: release.commit };
  const result = await read({ ...withSourcesIn(tree, settings), git }, tree);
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

export function withSourcesIn(tree: FileTree, settings: Settings): Settings {
  return { ...settings, sources: settings.sources.filter(({ path }) => tree.stat(path)) };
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
