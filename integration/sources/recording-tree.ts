import { digest } from '../base/digest.ts';
import type { FileStatus, FileTree, FolderEntry } from './file-tree.ts';

type Method = Exclude<keyof FileTree, 'commit'>;

/** What a tree was asked, and its answers in short. */
export type Recording = [method: Method, path: string, answer: string][];

/** Passes every question on to another tree, and notes it. A later run can then tell if it would see the same. */
export class RecordingTree implements FileTree {
  readonly #tree: FileTree;
  readonly #asked = new Map<string, Recording[number]>();

  constructor(tree: FileTree) {
    this.#tree = tree;
  }

  get recording(): Recording {
    return [...this.#asked.values()];
  }

  stat = (path: string): FileStatus | undefined => this.#noting('stat', path).stat(path);
  realPath = (path: string): string => this.#noting('realPath', path).realPath(path);
  entries = (folder: string): FolderEntry[] => this.#noting('entries', folder).entries(folder);
  bytes = (path: string): Buffer => this.#noting('bytes', path).bytes(path);
  repositoryRootOf = (folder: string): string | undefined =>
    this.#noting('repositoryRootOf', folder).repositoryRootOf(folder);
  trackedDespiteRules = (folder: string): string[] =>
    this.#noting('trackedDespiteRules', folder).trackedDespiteRules(folder);

  #noting(method: Method, path: string): FileTree {
    const key = `${method} ${path}`;
    if (!this.#asked.has(key)) this.#asked.set(key, [method, path, answerOf(this.#tree, method, path)]);
    return this.#tree;
  }
}

export function answersAsRecorded(tree: FileTree, recording: Recording): boolean {
  return recording.every(([method, path, answer]) => answerOf(tree, method, path) === answer);
}

function answerOf(tree: FileTree, method: Method, path: string): string {
  try {
    if (method === 'bytes') return digest([tree.bytes(path).toString('latin1')]);
    // A folder's size changes with what is in it, and tells nothing.
    if (method === 'stat' && tree.stat(path)?.kind === 'folder') return 'folder';
    return digest([JSON.stringify(tree[method](path) ?? null)]);
  } catch (error) {
    return `fails with ${(error as NodeJS.ErrnoException).code}`;
  }
}
