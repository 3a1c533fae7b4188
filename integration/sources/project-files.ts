import { isUtf8 } from 'node:buffer';
import { dirname, sep } from 'node:path';
import { remember } from '../base/collections.ts';
import { causeOf } from '../base/errors.ts';
import { isWithin, posixRelative } from '../base/paths.ts';
import type { UnplacedFinding } from '../model/finding.ts';
import { limits } from '../model/limits.ts';
import { SourceFile } from '../model/source-file.ts';
import type { Settings } from '../options/settings.ts';
import { disk } from './disk.ts';
import { decode, normaliseLineEnds } from './encoding.ts';
import type { FileTree } from './file-tree.ts';

/** A file is not UTF-8 at all, or is UTF-8 but for a few bytes. */
export type EncodingFlaw = 'legacy' | 'stray-bytes';

export type Loaded =
  { file: SourceFile; flaw?: EncodingFlaw } | { file?: undefined; refusal: UnplacedFinding };

type Kind = 'file' | 'folder' | 'outside' | undefined;

/** A file tree as one pass sees it: confined to the project, with each file read once. */
export class ProjectFiles {
  readonly tree: FileTree;
  readonly #root: string;
  readonly #folders: string[];
  readonly #loaded = new Map<string, Loaded>();
  readonly #kinds = new Map<string, Kind>();

  constructor({ root, sources, allow }: Settings, tree: FileTree = disk) {
    this.tree = tree;
    this.#root = root;
    const own = [...new Set(sources.map(({ path }) => this.folderOf(path)))].filter((path) =>
      tree.stat(path),
    );
    // A source that is a link out of the project must not bring the link's target into it.
    const genuine = own.filter(
      (folder) => !isWithin(root, folder) || isWithin(tree.realPath(root), tree.realPath(folder)),
    );
    const repositories = own.flatMap((folder) => tree.repositoryRootOf(folder) ?? []);
    const granted = sources.flatMap(({ importPaths, jsondoc }) => [...importPaths, jsondoc ?? root]);
    this.#folders = [...new Set([root, ...genuine, ...repositories, ...allow, ...granted])]
      .filter((folder) => tree.stat(folder))
      .map((folder) => tree.realPath(folder));
  }

  nameOf(path: string): string {
    return posixRelative(this.#root, path) || '.';
  }

  /** The folder that a source is, or is in. */
  folderOf(path: string): string {
    return this.tree.stat(path)?.kind === 'folder' ? path : dirname(path);
  }

  /** The top of the repository that holds a folder, or else the project's root. */
  topOf(folder: string): string {
    return this.tree.repositoryRootOf(folder) ?? this.#root;
  }

  /** A stand-in to report a finding at, for a file that has no text. */
  placeholder(path: string): SourceFile {
    return new SourceFile(path, this.nameOf(path), '');
  }

  /** What stands at a path once links are followed, if anything. */
  kindOf(path: string): Kind {
    return remember(this.#kinds, path, () => {
      const kind = this.tree.stat(path)?.kind;
      if (kind && !this.#holds(this.tree.realPath(path))) return 'outside';
      return kind === 'other' ? undefined : kind;
    });
  }

  /** Every file that this pass found when it looked, images included. */
  consulted(): string[] {
    return [...this.#kinds].filter(([, kind]) => kind === 'file').map(([path]) => path);
  }

  /** The names in a folder, sorted. Empty if it is missing, closed or outside the project. */
  list(folder: string): string[] {
    try {
      const entries = this.kindOf(folder) === 'folder' ? this.tree.entries(folder) : [];
      return entries.map(({ name }) => name).sort();
    } catch {
      return [];
    }
  }

  load(path: string): Loaded {
    return remember(this.#loaded, path, () => {
      try {
        return this.#read(path);
      } catch (error) {
        return this.#unreadable(path, causeOf(error), 'Repair it, or exclude it from the sources.');
      }
    });
  }

  outside(path: string): UnplacedFinding {
    return {
      code: 'outside-project',
      message: `${this.nameOf(path)} leads outside the project, so it was not read.`,
      hint: 'If it is meant to be published, name its folder with --allow or the `allow` option.',
    };
  }

  #holds(realPath: string): boolean {
    // Git's own folder holds credentials, on CI machines above all.
    return (
      !realPath.split(sep).includes('.git') && this.#folders.some((folder) => isWithin(folder, realPath))
    );
  }

  #read(path: string): Loaded {
    if (this.kindOf(path) === 'outside') return { refusal: this.outside(path) };
    // For a missing file, `bytes` throws the cause.
    const { kind = 'file', size = 0 } = this.tree.stat(path) ?? {};
    if (kind !== 'file') return this.#unreadable(path, 'it is not a regular file', 'Name a file instead.');
    if (size > limits.fileBytes) {
      const message = `${this.nameOf(path)} is larger than ${limits.fileBytes / 2 ** 20} MiB.`;
      return { refusal: { code: 'limit-exceeded', message, hint: 'Split it, or exclude it.' } };
    }
    const bytes = this.tree.bytes(path);
    const decoded = decode(bytes);
    if (!decoded) return this.#unreadable(path, 'it is binary, not text', 'Save it as UTF-8, or exclude it.');
    const file = new SourceFile(path, this.nameOf(path), normaliseLineEnds(decoded.text));
    if (decoded.encoding === 'windows-1252') return { file, flaw: 'legacy' };
    return { file, flaw: decoded.encoding === 'utf-8' && !isUtf8(bytes) ? 'stray-bytes' : undefined };
  }

  #unreadable(path: string, cause: string, hint: string): Loaded {
    return {
      refusal: { code: 'unreadable-file', message: `Cannot read ${this.nameOf(path)}: ${cause}.`, hint },
    };
  }
}
