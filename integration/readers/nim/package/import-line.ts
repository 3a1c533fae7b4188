import { posixRelative, withoutExtension } from '../../../base/paths.ts';
import { keywords } from '../syntax/lexer.ts';
import type { Layout } from './layout.ts';
import { libraryFolders } from './library.ts';

const deepestFirst = libraryFolders.toSorted((a, b) => b.length - a.length);

/** What follows `import`, if a user can import the module. */
export function importPathOf(path: string, layout: Layout): string | undefined {
  if (!layout.offers(path)) return undefined;
  const name = withoutExtension(posixRelative(layout.importRoot, path));
  const steps = (layout.isLibrary ? inLibrary(name) : name)?.split('/');
  // The last step becomes the module's name, so quotes would not help it.
  if (!steps || !isIdentifier(steps.at(-1) ?? '')) return undefined;
  return steps.every((step) => isIdentifier(step) && !keywords.has(step))
    ? steps.join('/')
    : JSON.stringify(steps.join('/'));
}

/** `pure/collections/tables` is `std/tables`. `system` and its parts need no import. */
function inLibrary(name: string): string | undefined {
  if (/^system(\/|$)/.test(name)) return undefined;
  const folder = deepestFirst.find((candidate) => name.startsWith(`${candidate}/`));
  return folder ? `std/${name.slice(folder.length + 1)}` : name;
}

function isIdentifier(name: string): boolean {
  return /^\p{L}(?:_?[\p{L}\d])*$/u.test(name);
}
