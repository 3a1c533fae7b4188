import { isUtf8 } from 'node:buffer';
import { readdirSync, readFileSync, realpathSync, type Stats, statSync } from 'node:fs';
import { dirname, sep } from 'node:path';
import { remember } from '../base/collections.ts';
import { messageOf } from '../base/errors.ts';
import { isWithin, posixRelative, repositoryRootOf } from '../base/paths.ts';
import type { UnplacedFinding } from '../model/finding.ts';
import { limits } from '../model/limits.ts';
import { SourceFile } from '../model/source-file.ts';
import type { Settings } from '../options/settings.ts';
import { decode, normaliseLineEnds } from './encoding.ts';

/** A file is not UTF-8 at all, or is UTF-8 but for a few bytes. */
export type EncodingFlaw = 'legacy' | 'stray-bytes';

export type Loaded =
  { file: SourceFile; flaw?: EncodingFlaw } | { file?: undefined; refusal: UnplacedFinding };

export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** The folder that a source is, or is in. */
export function folderOf(path: string): string {
  return statOf(path)?.isDirectory() ? path : dirname(path);
}

/** The file system as one pass sees it: confined to the project, with each file read once. */
export class ProjectFiles {
  readonly #root: string;
  readonly #folders: string[];
  readonly #loaded = new Map<string, Loaded>();
  readonly #kinds = new Map<string, 'file' | 'folder' | 'outside' | undefined>();

  constructor({ root, sources, allow }: Settings) {
    this.#root = root;
    const own = new Set(sources.map(({ path }) => folderOf(path)));
    // A source that is a link out of the project must not bring the link's target into it.
    const genuine = [...own].filter((folder) => !isWithin(root, folder) || leadsWithin(root, folder));
    const repositories = [...own].flatMap((folder) => repositoryRootOf(folder) ?? []);
    const granted = [
      ...allow,
      ...sources.flatMap(({ importPaths, jsondoc }) => [...importPaths, jsondoc ?? root]),
    ];
    this.#folders = [...new Set([root, ...genuine, ...repositories, ...granted])]
      .filter((folder) => statOf(folder))
      .map((folder) => realpathSync.native(folder));
  }

  nameOf(path: string): string {
    return posixRelative(this.#root, path) || '.';
  }

  /** A stand-in to report a finding at, for a file that has no text. */
  placeholder(path: string): SourceFile {
    return new SourceFile(path, this.nameOf(path), '');
  }

  /** What stands at a path once links are followed, if anything. */
  kindOf(path: string): 'file' | 'folder' | 'outside' | undefined {
    return remember(this.#kinds, path, () => {
      const stats = statOf(path);
      if (!stats) return undefined;
      if (!this.#holds(realpathSync.native(path))) return 'outside';
      return stats.isDirectory() ? 'folder' : stats.isFile() ? 'file' : undefined;
    });
  }

  /** Every file that this pass found when it looked, images included. */
  consulted(): string[] {
    return [...this.#kinds].filter(([, kind]) => kind === 'file').map(([path]) => path);
  }

  list(folder: string): string[] {
    return this.kindOf(folder) === 'folder' ? readdirSync(folder).sort() : [];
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
    const stats = statSync(path);
    if (!stats.isFile()) return this.#unreadable(path, 'it is not a regular file', 'Name a file instead.');
    if (stats.size > limits.fileBytes) {
      const message = `${this.nameOf(path)} is larger than ${limits.fileBytes / 2 ** 20} MiB.`;
      return { refusal: { code: 'limit-exceeded', message, hint: 'Split it, or exclude it.' } };
    }
    const bytes = readFileSync(path);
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

function leadsWithin(root: string, folder: string): boolean {
  return !!statOf(folder) && isWithin(realpathSync.native(root), realpathSync.native(folder));
}

const causes = new Map([
  ['ENOENT', 'it is missing, or is a symbolic link to nothing'],
  ['ELOOP', 'it is a circular symbolic link'],
  ['EACCES', 'permission is denied'],
]);

export function causeOf(error: unknown): string {
  return causes.get((error as NodeJS.ErrnoException).code ?? '') ?? messageOf(error);
}
