import { existsSync, readdirSync, readFileSync, realpathSync, type Stats, statSync } from 'node:fs';
import { join } from 'node:path';
import { ancestorsOf } from '../base/paths.ts';
import type { FileTree } from './file-tree.ts';
import { askGit } from './git.ts';

/** The working tree. */
export const disk: FileTree = {
  stat(path) {
    const stats = statOf(path);
    if (!stats) return undefined;
    return { kind: stats.isDirectory() ? 'folder' : stats.isFile() ? 'file' : 'other', size: stats.size };
  },
  realPath: (path) => realpathSync.native(path),
  entries: (folder) =>
    readdirSync(folder, { withFileTypes: true }).map((entry) => ({
      name: entry.name,
      kind: entry.isSymbolicLink() ? 'link' : entry.isDirectory() ? 'folder' : 'file',
    })),
  bytes: (path) => readFileSync(path),
  repositoryRootOf: (folder) => ancestorsOf(folder).find((top) => existsSync(join(top, '.git'))),
  trackedDespiteRules(folder) {
    const listing = askGit(folder, 'ls-files', '-z', '--cached', '--ignored', '--exclude-standard') ?? '';
    return listing.split('\0').flatMap((name) => (name ? join(folder, name) : []));
  },
};

export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}
