import { basename, dirname, extname, isAbsolute, relative, sep } from 'node:path';

/** The way from a folder to a path, with forward slashes on every system. */
export function posixRelative(folder: string, path: string): string {
  return relative(folder, path).split(sep).join('/');
}

/** Whether `path` is the folder or lies below it. */
export function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

export function commonFolder(folders: readonly string[]): string {
  return folders.reduce((common, folder) => {
    let candidate = common;
    while (!isWithin(candidate, folder) && dirname(candidate) !== candidate) candidate = dirname(candidate);
    return candidate;
  });
}

export function extensionOf(path: string): string {
  return extname(path).toLowerCase();
}

export function withoutExtension(path: string): string {
  return path.slice(0, path.length - extname(path).length);
}

export function stemOf(path: string): string {
  return withoutExtension(basename(path));
}

/** The folder itself, then each one above it. */
export function ancestorsOf(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...ancestorsOf(dirname(folder))];
}

/** Takes the number that orders a file off its name: `02-setup`. A date or a version, as in `1.2-notes`, is none. */
export function splitNumber(name: string): { number?: number; rest: string } {
  const [, digits, rest] = /^(?!\d+[-_.]\d)(\d+)\s*[-_.]+\s*([^\s_.-].*)$/.exec(name) ?? [];
  return rest ? { number: Number(digits), rest } : { rest: name };
}

/** The folders that a relative path with forward slashes is in: `a` and `a/b` for `a/b/c`. */
export function foldersOf(path: string): string[] {
  return [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index));
}
