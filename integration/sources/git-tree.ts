import { basename, dirname, join, resolve } from 'node:path';
import { append, remember } from '../base/collections.ts';
import { ancestorsOf, isWithin } from '../base/paths.ts';
import { disk } from './disk.ts';
import type { FileStatus, FileTree, FolderEntry } from './file-tree.ts';
import { askGit } from './git.ts';
import { type GitEntry, GitObjects } from './git-objects.ts';

interface Stored extends GitEntry {
  objects: GitObjects;
}

/** As many as Linux follows. */
const mostLinks = 40;

/**
 * A commit, laid out as if it were checked out at the top of its repository. The checkout itself is
 * not touched. What lies outside the repository is read from the disk.
 */
export class GitTree implements FileTree {
  readonly commit: string;
  /** The files and submodules that were asked for, but whose objects the repository does not have. */
  readonly lacking = new Map<string, GitEntry['kind']>();
  readonly #top: string;
  readonly #disk: FileTree;
  readonly #borrowed: readonly string[];
  /** These three are keyed by real path. */
  readonly #stored = new Map<string, Stored>();
  readonly #folders = new Map<string, FolderEntry[]>();
  readonly #repositories = new Set<string>();
  readonly #realPaths = new Map<string, string>();

  /** `borrowed` names the folders that tools fill, such as `node_modules`. The checkout lends its own. */
  constructor(repository: string, commit: string, borrowed: readonly string[] = [], beneath = disk) {
    this.commit = commit;
    this.#disk = beneath;
    this.#top = this.#disk.realPath(repository);
    this.#borrowed = borrowed;
    this.#layOut(this.#top, commit);
  }

  stat(path: string): FileStatus | undefined {
    try {
      const real = this.realPath(path);
      const stored = this.#stored.get(real);
      if (!stored) return this.#disk.stat(real);
      return { kind: stored.kind === 'file' ? 'file' : 'folder', size: stored.size };
    } catch {
      return undefined;
    }
  }

  realPath(path: string): string {
    return this.#follow(path, 0);
  }

  entries(folder: string): FolderEntry[] {
    const real = this.realPath(folder);
    return this.#isOnDisk(real) ? this.#disk.entries(real) : [...this.#entriesOf(real)];
  }

  bytes(path: string): Buffer {
    const real = this.realPath(path);
    const stored = this.#stored.get(real);
    return stored ? this.#contentOf(stored, real) : this.#disk.bytes(real);
  }

  repositoryRootOf(folder: string): string | undefined {
    const isTop = (path: string): boolean => !!this.stat(path) && this.#repositories.has(this.realPath(path));
    return ancestorsOf(folder).find(isTop) ?? this.#disk.repositoryRootOf(folder);
  }

  /** All that a commit holds is tracked. */
  trackedDespiteRules(folder: string): string[] {
    if (this.#isOnDisk(this.realPath(folder))) return this.#disk.trackedDespiteRules(folder);
    return this.entries(folder).flatMap(({ name, kind }) =>
      kind === 'folder' ? this.trackedDespiteRules(join(folder, name)) : join(folder, name),
    );
  }

  #layOut(top: string, commit: string): void {
    const objects = new GitObjects(top, commit);
    this.#repositories.add(top);
    this.#folders.set(top, [{ name: '.git', kind: 'file' }]);
    for (const entry of objects.entries) {
      // Git would refuse to check out a name such as `..`.
      if (/(^|\/)(\.\.?|\.git)(\/|$)/.test(entry.name)) continue;
      const path = join(top, entry.name);
      const kind = entry.kind === 'submodule' ? 'folder' : entry.kind;
      this.#stored.set(path, { ...entry, objects });
      append(this.#folders, dirname(path), { name: basename(path), kind });
    }
  }

  /** A submodule is laid out when it is first entered. One that is not checked out is an empty folder. */
  #entriesOf(folder: string): FolderEntry[] {
    const stored = this.#stored.get(folder);
    if (stored?.kind === 'submodule' && !this.#folders.has(folder)) {
      this.#folders.set(folder, []);
      if (this.#disk.repositoryRootOf(folder) !== folder) return [];
      if (askGit(folder, 'cat-file', '-t', stored.id)) this.#layOut(folder, stored.id);
      else this.lacking.set(folder, stored.kind);
    }
    return this.#folders.get(folder) ?? [];
  }

  #follow(path: string, links: number): string {
    if (dirname(path) === path) return path;
    return remember(this.#realPaths, path, () => {
      const folder = this.#follow(dirname(path), links);
      const here = join(folder, basename(path));
      const target = this.#targetOf(here);
      if (target === undefined) return here;
      if (links >= mostLinks) throw failure('ELOOP', path);
      return this.#follow(target, links + 1);
    });
  }

  /** Where a path in a real folder leads, if it is a link. It throws if nothing is there. */
  #targetOf(path: string): string | undefined {
    this.#entriesOf(dirname(path));
    if (this.#isOnDisk(path)) {
      const real = this.#disk.realPath(path);
      return real === path ? undefined : real;
    }
    const stored = this.#stored.get(path);
    if (!stored && path !== this.#top) throw failure('ENOENT', path);
    if (stored?.kind !== 'link') return undefined;
    return resolve(dirname(path), this.#contentOf(stored, path).toString());
  }

  #isOnDisk(path: string): boolean {
    const isBorrowed = (folder: string): boolean =>
      this.#borrowed.includes(basename(folder)) &&
      isWithin(this.#top, dirname(folder)) &&
      !this.#stored.has(folder);
    return !isWithin(this.#top, path) || ancestorsOf(path).some(isBorrowed);
  }

  #contentOf(stored: Stored, path: string): Buffer {
    const content = stored.objects.contentOf(stored);
    if (content) return content;
    this.lacking.set(path, stored.kind);
    throw new Error('the repository does not have its content');
  }
}

function failure(code: 'ENOENT' | 'ELOOP', path: string): Error {
  return Object.assign(new Error(`${code}: ${path}`), { code });
}
