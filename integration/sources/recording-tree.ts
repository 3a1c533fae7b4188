import { remember } from '../base/collections.ts';
import { digest } from '../base/digest.ts';
import type { FileStatus, FileTree, FolderEntry } from './file-tree.ts';

type Method = Exclude<keyof FileTree, 'commit'>;
type Outcome = { answer: ReturnType<FileTree[Method]> } | { error: NodeJS.ErrnoException };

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

  stat = (path: string): FileStatus | undefined => this.#ask('stat', path);
  realPath = (path: string): string => this.#ask('realPath', path);
  entries = (folder: string): FolderEntry[] => this.#ask('entries', folder);
  bytes = (path: string): Buffer => this.#ask('bytes', path);
  repositoryRootOf = (folder: string): string | undefined => this.#ask('repositoryRootOf', folder);
  trackedDespiteRules = (folder: string): string[] => this.#ask('trackedDespiteRules', folder);

  #ask<Name extends Method>(method: Name, path: string): ReturnType<FileTree[Name]> {
    const outcome = outcomeOf(this.#tree, method, path);
    remember(this.#asked, `${method} ${path}`, (): Recording[number] => [method, path, inShort(outcome)]);
    if ('error' in outcome) throw outcome.error;
    return outcome.answer as ReturnType<FileTree[Name]>;
  }
}

export function answersAsRecorded(tree: FileTree, recording: Recording): boolean {
  return recording.every(([method, path, answer]) => inShort(outcomeOf(tree, method, path)) === answer);
}

function outcomeOf(tree: FileTree, method: Method, path: string): Outcome {
  try {
    return { answer: tree[method](path) };
  } catch (error) {
    return { error: error as NodeJS.ErrnoException };
  }
}

function inShort(outcome: Outcome): string {
  if ('error' in outcome) return `fails with ${outcome.error.code}`;
  const { answer } = outcome;
  if (Buffer.isBuffer(answer)) return digest([answer.toString('latin1')]);
  // A folder's size changes with what is in it, and tells nothing.
  const isFolder = typeof answer === 'object' && 'kind' in answer && answer.kind === 'folder';
  return isFolder ? 'folder' : digest([JSON.stringify(answer ?? null)]);
}
