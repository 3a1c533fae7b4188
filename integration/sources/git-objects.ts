import { extensionOf } from '../base/paths.ts';
import { runGit } from './git.ts';

/** One line of a commit's listing. */
export interface GitEntry {
  kind: 'file' | 'folder' | 'link' | 'submodule';
  /** The object's id. For a submodule, that of its commit. */
  id: string;
  size: number;
  /** From the top of the repository, with forward slashes. */
  name: string;
}

const kindsByMode = new Map<string, GitEntry['kind']>([
  ['040000', 'folder'],
  ['120000', 'link'],
  ['160000', 'submodule'],
]);

const batchBytes = 4 * 2 ** 20;

/** The files of one commit, read from git's objects. */
export class GitObjects {
  /** Each folder comes before what it holds. */
  readonly entries: GitEntry[];
  readonly #repository: string;
  /** By id. An object that the repository lacks is `undefined`. */
  readonly #contents = new Map<string, Buffer | undefined>();

  constructor(repository: string, commit: string) {
    this.#repository = repository;
    const listing = runGit(repository, ['ls-tree', '-r', '-t', '-l', '-z', '--full-tree', commit]).toString();
    this.entries = [...listing.matchAll(/(\d+) \w+ (\w+) +(\S+)\t([^\0]+)\0/g)].map(
      ([, mode = '', id = '', size, name = '']) => ({
        kind: kindsByMode.get(mode) ?? 'file',
        id,
        size: Number(size) || 0,
        name,
      }),
    );
  }

  /** A file's bytes or a link's target, if the repository has them. */
  contentOf(entry: GitEntry): Buffer | undefined {
    if (!this.#contents.has(entry.id)) this.#load(this.#batchFrom(entry));
    return this.#contents.get(entry.id);
  }

  /** Starting git costs more than reading a file, so the next files of the same type are read with it. */
  #batchFrom(first: GitEntry): string[] {
    const extension = extensionOf(first.name);
    const start = this.entries.indexOf(first);
    const ids = new Set([first.id]);
    let bytes = first.size;
    for (const { kind, id, size, name } of [...this.entries.slice(start), ...this.entries.slice(0, start)]) {
      if (kind !== first.kind || this.#contents.has(id) || extensionOf(name) !== extension) continue;
      bytes += size;
      if (bytes > batchBytes) break;
      ids.add(id);
    }
    return [...ids];
  }

  /** Git answers each id with `ID TYPE SIZE\nCONTENT\n`, or with `ID missing\n`. */
  #load(ids: string[]): void {
    const output = runGit(this.#repository, ['cat-file', '--batch'], `${ids.join('\n')}\n`);
    let offset = 0;
    for (const id of ids) {
      const start = output.indexOf('\n', offset) + 1;
      const size = output.toString('latin1', offset, start).split(' ')[2];
      const content = size === undefined ? undefined : output.subarray(start, start + Number(size));
      this.#contents.set(id, content);
      offset = content ? start + content.length + 1 : start;
    }
  }
}
