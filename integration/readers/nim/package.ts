import { join, resolve } from 'node:path';
import { ancestorsOf, stemOf } from '../../base/paths.ts';
import type { Package } from '../../model/page.ts';
import type { ReadContext } from '../../model/readers.ts';

type Files = Pick<ReadContext, 'list' | 'read'>;

/** As for the compiler, a folder belongs to the nearest package at or above it. */
export function packageOf(folder: string, files: Files): Package | undefined {
  for (const ancestor of ancestorsOf(folder)) {
    const [nearest] = nimbleFilesIn(ancestor, files);
    if (nearest) return nearest.package;
  }
  return undefined;
}

/** What each `.nimble` file in a folder declares. `requires` has names of packages, in lower case. */
export function nimbleFilesIn(folder: string, files: Files): { package: Package; requires: string[] }[] {
  const names = files.list(folder).filter((name) => /.\.nimble$/.test(name));
  return names.flatMap((name) => {
    const text = files.read(join(folder, name))?.text;
    if (text === undefined) return [];
    const sourceFolder = resolve(folder, /^srcDir\s*[=:]\s*"([^"\n]*)"/im.exec(text)?.[1] ?? '.');
    return { package: { name: stemOf(name), folder, sourceFolder }, requires: requirementsIn(text) };
  });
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
