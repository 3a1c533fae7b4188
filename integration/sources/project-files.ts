import { basename, dirname, join, sep } from 'node:path';
import { remember } from '../base/collections.ts';
import { attempt, causeOf } from '../base/errors.ts';
import { ancestorsOf, isWithin, posixRelative } from '../base/paths.ts';
import type { Finding, UnplacedFinding } from '../model/finding.ts';
import { limits } from '../model/limits.ts';
import { SourceFile } from '../model/source-file.ts';
import type { Settings } from '../options/settings.ts';
import { disk } from './disk.ts';
import { decode, normaliseLineEnds } from './encoding.ts';
import { encodingFinding } from './encoding-findings.ts';
import type { FileTree } from './file-tree.ts';
import { gitignoreIn, type IgnoreRules, isIgnored } from './ignore-rules.ts';

export type Loaded = { file: SourceFile; remark?: Finding } | { file?: undefined; refusal: UnplacedFinding };

type Kind = 'file' | 'folder' | 'outside' | undefined;

/** A file tree as one pass sees it: confined to the project, with each file read once. */
export class ProjectFiles {
  readonly tree: FileTree;
  readonly #root: string;
  readonly #settings: Settings;
  readonly #folders: string[];
  readonly #loaded = new Map<string, Loaded>();
  readonly #kinds = new Map<string, Kind>();
  readonly #gitignores = new Map<string, IgnoreRules[]>();

  constructor(settings: Settings, tree: FileTree = disk) {
    const { root, sources, allow } = settings;
    this.#settings = settings;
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

  /** Whether the `.gitignore` files from `top` down ignore a file, which need not exist. */
  isIgnored(path: string, top: string): boolean {
    const rules = ancestorsOf(dirname(path))
      .filter((folder) => isWithin(top, folder))
      .reverse()
      .flatMap((folder) => remember(this.#gitignores, folder, () => gitignoreIn(folder, this.tree)));
    return isIgnored(rules, path, false);
  }

  /** A stand-in to report a finding at, for a file that has no text. */
  placeholder(path: string): SourceFile {
    return new SourceFile(path, this.nameOf(path), '');
  }

  /** The path as the tree spells it. A keyboard types `é` as one character, and a Mac may store it as two. */
  asStored(path: string): string {
    if (!/\P{ASCII}/u.test(path) || dirname(path) === path || this.tree.stat(path)) return path;
    const [folder, wanted] = [this.asStored(dirname(path)), basename(path).normalize()];
    const entry = attempt(() => this.tree.entries(folder))?.find(({ name }) => name.normalize() === wanted);
    return entry ? join(folder, entry.name) : path;
  }

  /** The encoding that the options name for a file, if it turns out not to be Unicode. */
  encodingOf(path: string): string | undefined {
    const { sources, encoding } = this.#settings;
    // Spares a project with hundreds of sources the search below, for each of its files.
    if (sources.every((source) => source.encoding === encoding)) return encoding;
    const holders = sources.filter((source) => isWithin(source.path, path));
    return (holders.sort((a, b) => b.path.length - a.path.length)[0] ?? this.#settings).encoding;
  }

  /** What stands at a path once links are followed, if anything. */
  kindOf(path: string): Kind {
    return remember(this.#kinds, path, () => {
      const stored = this.asStored(path);
      const kind = this.tree.stat(stored)?.kind;
      if (kind && !this.#holds(this.tree.realPath(stored))) return 'outside';
      return kind === 'other' ? undefined : kind;
    });
  }

  /** Every file that this pass found when it looked, images included. */
  consulted(): string[] {
    return [...this.#kinds].filter(([, kind]) => kind === 'file').map(([path]) => this.asStored(path));
  }

  /** The names in a folder, sorted. Empty if it is missing, closed or outside the project. */
  list(folder: string): string[] {
    try {
      const entries = this.kindOf(folder) === 'folder' ? this.tree.entries(this.asStored(folder)) : [];
      return entries.map(({ name }) => name).sort();
    } catch {
      return [];
    }
  }

  load(path: string): Loaded {
    return remember(this.#loaded, path, () => {
      try {
        return this.#read(this.asStored(path));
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
    const decoded = decode(this.tree.bytes(path), this.encodingOf(path));
    if (!decoded) return this.#unreadable(path, 'it is binary, not text', 'Save it as UTF-8, or exclude it.');
    const file = new SourceFile(path, this.nameOf(path), normaliseLineEnds(decoded.text));
    return { file, remark: encodingFinding(decoded, file) };
  }

  #unreadable(path: string, cause: string, hint: string): Loaded {
    return {
      refusal: { code: 'unreadable-file', message: `Cannot read ${this.nameOf(path)}: ${cause}.`, hint },
    };
  }
}
