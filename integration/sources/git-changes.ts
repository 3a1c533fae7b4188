import { join } from 'node:path';
import { askGit } from './git.ts';

/** The last commit that changed a file. */
export interface LastChange {
  commit: string;
  /** How many commits ago that was, counting those of the folder. */
  age: number;
}

/** By absolute path, for the files below a folder. Nothing if git does not have the folder's whole history. */
export function lastChangesIn(folder: string): Map<string, LastChange> | undefined {
  if (askGit(folder, 'rev-parse', '--is-shallow-repository') !== 'false') return undefined;
  // A repository's config could name a program that checks signatures.
  const options = ['--no-show-signature', '--no-renames', '--date-order', '--relative', '--name-only', '-z'];
  const log = askGit(folder, 'log', ...options, '--format=%x00/%h', '--', '.') ?? '';
  const changes = new Map<string, LastChange>();
  // No name of a file starts with a slash.
  for (const [age, entry] of log.split('\0/').entries()) {
    const [commit = '', ...names] = entry.split(/\0\n?/);
    for (const path of names.map((name) => join(folder, name)))
      if (!changes.has(path)) changes.set(path, { commit, age });
  }
  return changes;
}
