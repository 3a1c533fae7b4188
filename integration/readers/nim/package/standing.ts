import { isWithin, posixRelative, withoutExtension } from '../../../base/paths.ts';
import type { Standing } from '../../../model/page.ts';
import type { Layout } from './layout.ts';

/** A folder of this name holds no API, however deep it lies. */
const examples = /^(?:examples?|demos|benchmarks)$/i;
/** At the top of a package. Deeper down these are ordinary words, as in `kiln/tools/`. */
const supportFolder =
  /^(?:examples?|demos?|samples?|bench(?:es|marks?)?|experiments|playground|scripts|tools|docs?|docsrc|book|website|tests?|fuzz|vendor|deps|third_?party)$/i;
/** A file beside the `.nimble` file, such as `example2.nim` or `test_all.nim`. */
const supportFile = /^(?:example|demo|bench(?:mark)?|test)s?(?:[\d_].*)?$/i;
const internalName = /^(?:private|internal)$/i;

export function standingOf(path: string, layout: Layout, root: string): Standing {
  if (liesAmongSupport(layout.folder, root)) return 'auxiliary';
  if (path === layout.main) return 'main';
  if (!layout.holds(path) || isSupport(path, layout)) return 'auxiliary';
  const names = withoutExtension(posixRelative(layout.importRoot, path)).split('/');
  return names.some((name) => internalName.test(name)) ? 'internal' : 'public';
}

/** An example or a vendored library may have a `.nimble` file of its own. */
function liesAmongSupport(folder: string, root: string): boolean {
  return isWithin(root, folder) && isSupportPath(posixRelative(root, folder).split('/'), true);
}

function isSupport(path: string, { folder, importRoot, package: own }: Layout): boolean {
  const folders = withoutExtension(posixRelative(importRoot, path)).split('/');
  const stem = folders.pop() ?? '';
  // With a `srcDir`, the author has already set the package apart from what supports it.
  const isAtTop = importRoot === folder;
  if (folders.length === 0) return isAtTop && own !== undefined && supportFile.test(stem);
  // A package may itself be called `tools`.
  return folders[0] === own?.name ? isSupportPath(folders.slice(1), false) : isSupportPath(folders, isAtTop);
}

function isSupportPath(folders: string[], isAtTop: boolean): boolean {
  return (isAtTop && supportFolder.test(folders[0] ?? '')) || folders.some((name) => examples.test(name));
}
