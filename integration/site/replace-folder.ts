import {
  copyFileSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { attempt, causeOf, UserError } from '../base/errors.ts';
import { ancestorsOf } from '../base/paths.ts';
import { manifestName } from '../sources/discover.ts';
import { filesIn, parseManifest, waitingRooms } from './output-manifest.ts';

/** How systems say that a folder cannot be renamed, or that nothing may be put beside it. */
const immovable = ['EBUSY', 'EXDEV', 'EACCES', 'EPERM', 'EROFS'];

interface Step {
  run(): void;
  undo(): void;
}

/**
 * Puts a finished folder in the place of the old one. All of it is brought to the same disk first, so
 * that only renames are left, which need no space and can be taken back.
 */
export function replaceFolder(folder: string, finished: string): void {
  try {
    const target = existsSync(folder) ? realpathSync.native(folder) : folder;
    const beside = (room: string): string => join(dirname(target), `.${basename(target)}${room}`);
    const [next, old] = [beside(waitingRooms.next), beside(waitingRooms.old)];
    // A run that was killed between its two renames left the last output here.
    if (!existsSync(target) && existsSync(old)) renameSync(old, target);
    mkdirSync(target, { recursive: true });
    try {
      if (isMountPoint(target) || !swap(target, finished, next, old))
        replaceFiles(target, existsSync(finished) ? finished : next);
      attempt(() => remove(old));
    } finally {
      attempt(() => remove(next));
    }
  } catch (error) {
    throw new UserError(`Cannot write ${folder}: ${causeOf(error)}.`, 'Put that right, and run this again.');
  }
}

function isMountPoint(folder: string): boolean {
  return statSync(folder).dev !== statSync(dirname(folder)).dev;
}

/** Returns false, with the target as it was, if it cannot be replaced as a whole. */
function swap(target: string, finished: string, next: string, old: string): boolean {
  try {
    for (const leftover of [next, old]) remove(leftover);
    bring(finished, next);
    allOrNothing([moving(target, old), moving(next, target)]);
    return true;
  } catch (error) {
    if (immovable.includes((error as NodeJS.ErrnoException).code ?? '') && existsSync(target)) return false;
    throw error;
  }
}

/** For a folder that cannot be renamed, such as a container's volume. */
function replaceFiles(target: string, finished: string): void {
  const [next, old] = [join(target, waitingRooms.next), join(target, waitingRooms.old)];
  try {
    for (const leftover of [next, old]) remove(leftover);
    bring(finished, next);
    const [before, after] = [new Set(filesIn(target)), new Set(filesIn(next))];
    const stale = [...before].filter((name) => !after.has(name));
    const retire = (name: string): Step => moving(join(target, name), join(old, name));
    const install = (name: string): Step => moving(join(next, name), join(target, name));
    allOrNothing([
      listingBoth(target, next),
      ...stale.map(retire),
      ...[...after].flatMap((name) => (before.has(name) ? [retire(name), install(name)] : install(name))),
      install(manifestName),
    ]);
    for (const name of stale) removeEmptyFoldersAbove(join(target, name));
    attempt(() => remove(old));
  } finally {
    attempt(() => remove(next));
  }
}

/** Lists the old files and the new, so that after a kill the next run knows them all for its own. */
function listingBoth(target: string, next: string): Step {
  const [path, draft] = [join(target, manifestName), join(next, `${manifestName}.draft`)];
  const former = existsSync(path) ? readFileSync(path, 'utf8') : undefined;
  const fresh = parseManifest(readFileSync(join(next, manifestName), 'utf8'));
  const listed = attempt(() => parseManifest(former ?? '').files) ?? [];
  const write = (text: string): void => {
    writeFileSync(draft, text);
    renameSync(draft, path);
  };
  return {
    run: () => write(JSON.stringify({ ...fresh, files: [...new Set([...listed, ...fresh.files])] })),
    undo: () => (former === undefined ? remove(path) : write(former)),
  };
}

function allOrNothing(steps: Step[]): void {
  let done = 0;
  try {
    for (const step of steps) {
      step.run();
      done++;
    }
  } catch (error) {
    for (const step of steps.slice(0, done).reverse()) step.undo();
    throw error;
  }
}

function moving(from: string, to: string): Step {
  return { run: () => move(from, to), undo: () => move(to, from) };
}

function move(from: string, to: string): void {
  // A file may need the name of a folder whose files have all left.
  if (lstatSync(to, { throwIfNoEntry: false })?.isDirectory() && filesIn(to).length === 0) remove(to);
  mkdirSync(dirname(to), { recursive: true });
  renameSync(from, to);
}

/** `rmdirSync` throws at the first folder that still holds something. */
function removeEmptyFoldersAbove(path: string): void {
  attempt(() => {
    for (const folder of ancestorsOf(dirname(path))) rmdirSync(folder);
  });
}

/** Moves a folder, or else copies it. `cpSync` would report a full disk as an input/output error. */
function bring(from: string, to: string): void {
  attempt(() => renameSync(from, to));
  if (!existsSync(from)) return;
  for (const name of [...filesIn(from), manifestName]) {
    const [source, copy] = [join(from, name), join(to, name)];
    mkdirSync(dirname(copy), { recursive: true });
    if (lstatSync(source).isSymbolicLink()) symlinkSync(readlinkSync(source), copy);
    else copyFileSync(source, copy);
  }
}

function remove(path: string): void {
  rmSync(path, { recursive: true, force: true });
}
