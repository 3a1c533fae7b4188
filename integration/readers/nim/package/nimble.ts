import { join, resolve } from 'node:path';
import { ancestorsOf, stemOf } from '../../../base/paths.ts';
import type { Package } from '../../../model/page.ts';
import type { ReadContext } from '../../../model/readers.ts';

type Files = Pick<ReadContext, 'list' | 'read'>;

/** What a `.nimble` file declares. It is not run, so only values that are written out count. */
export interface Nimble {
  package: Package;
  /** The names of the packages that it needs, in lower case. */
  requires: string[];
  /** The main files of its programs. These paths and those below are absolute. */
  programs: string[];
  /** The files and folders that are not installed. */
  skipped: string[];
  /** The files and folders that are installed, if it names any. */
  installed: string[];
  /** It asks for every `.nim` file to be installed, as a library with programs must. */
  installsModules: boolean;
}

/** As for the compiler, a folder belongs to the nearest package at or above it. */
export function nimbleFor(folder: string, files: Files): Nimble | undefined {
  for (const ancestor of ancestorsOf(folder)) {
    const [nearest] = nimbleFilesIn(ancestor, files);
    if (nearest) return nearest;
  }
  return undefined;
}

export function nimbleFilesIn(folder: string, files: Files): Nimble[] {
  const names = files.list(folder).filter((name) => /.\.nimble$/.test(name));
  return names.flatMap((name) => {
    const text = files.read(join(folder, name))?.text;
    return text === undefined ? [] : readNimble(text, stemOf(name), folder);
  });
}

function readNimble(written: string, fileName: string, folder: string): Nimble {
  const text = written.replace(stringOrComment, (found) => (found.startsWith('#') ? '' : found));
  const one = (key: string): string | undefined => stringsOf(key, text)[0] || undefined;
  // The older form of the file has its lists in one string: `SkipDirs = "tests, doc"`.
  const list = (key: string): string[] => stringsOf(key, text).flatMap((value) => value.split(/ ?, ?/));
  const name = one('packageName') ?? (/^\[Package\]/im.test(text) ? one('name') : undefined) ?? fileName;
  const sourceFolder = resolve(folder, one('srcDir') ?? '.');
  const paths = (names: string[]): string[] =>
    names.map((path) => resolve(sourceFolder, path)).filter((path) => path !== sourceFolder);
  return {
    package: {
      name,
      folder,
      sourceFolder,
      version: one('version'),
      description: one('description'),
      // Visitors paste this into a shell, so an odd name gets no line.
      installLine: /^\w[\w.-]*$/.test(name) ? `nimble install ${name}` : undefined,
    },
    requires: requirementsIn(text),
    programs: paths(
      [...list('bin'), ...namedProgramsIn(text)].map((path) => path.replace(/(\.nim)?$/, '.nim')),
    ),
    skipped: paths([...list('skipDirs'), ...list('skipFiles')]),
    installed: paths([...list('installDirs'), ...list('installFiles')]),
    installsModules: list('installExt').includes('nim'),
  };
}

const string = String.raw`"""[^]*?"""|"(?:[^"\\\n]|\\.)*"`;
const stringOrComment = new RegExp(String.raw`${string}|#\[[^]*?(?:\]#|$)|#.*`, 'g');

/** The strings of `key = "a"`, `key = "a" & "b"` (as one) or `key = @["a", "b"]`. */
function stringsOf(key: string, text: string): string[] {
  const name = key.replace(/[A-Z]/g, '_?$&');
  const value = String.raw`@?\[[^\]]*\]|(?:${string})(?:\s*&\s*(?:${string}))*(?=[ \t]*(?:;|$))`;
  const [, found = ''] = new RegExp(String.raw`^${name}\s*[=:]\s*(${value})`, 'im').exec(text) ?? [];
  const strings = (found.match(new RegExp(string, 'g')) ?? []).map(contentOf);
  return (found.startsWith('"') ? [strings.join('')] : strings).map((it) => it.replace(/\s+/g, ' ').trim());
}

function contentOf(literal: string): string {
  if (literal.startsWith('"""')) return literal.slice(3, -3);
  return literal.slice(1, -1).replace(/\\(.)/g, (_, escaped) => ('nt'.includes(escaped) ? ' ' : escaped));
}

/** `namedBin["main"] = "kiln"`, or `namedBin = {"main": "kiln"}.toTable`. */
function namedProgramsIn(text: string): string[] {
  const settings = text.match(/^named_?Bin\s*(?:\[[^\]]*\]|=\s*\{[^}]*\})/gim) ?? [];
  return settings.flatMap((setting) =>
    [...setting.matchAll(/"([^"]*)"\s*[:\]]/g)].map(([, path = '']) => path),
  );
}

function requirementsIn(nimble: string): string[] {
  const lists = nimble.match(/\brequires\b[ \t:(]*(?:"[^"\n]*"[\s,]*)+/gi) ?? [];
  return lists.flatMap((list) =>
    [...list.matchAll(/"([^"\n]*)"/g)].map(([, requirement = '']) => {
      const [address = ''] = requirement.split(/[\s#<>=^~]/);
      return (address.split('/').at(-1) ?? '').replace(/^nim-|\.git$/g, '').toLowerCase();
    }),
  );
}
