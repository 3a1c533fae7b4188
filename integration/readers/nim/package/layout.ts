import { basename, join } from 'node:path';
import { ancestorsOf, isWithin, stemOf } from '../../../base/paths.ts';
import type { Package } from '../../../model/page.ts';
import type { ReadContext } from '../../../model/readers.ts';
import { isLibrary } from './library.ts';
import { type Nimble, nimbleFor } from './nimble.ts';

/** Which files make up a package: as its `.nimble` file says, or else as is usual. Paths are absolute. */
export interface Layout {
  package?: Package;
  /** The package's folder, or else the project's. */
  folder: string;
  /** Where the paths in import lines start. */
  importRoot: string;
  isLibrary: boolean;
  main?: string;
  /** Whether a file is one of the package's own, as opposed to lying beside it. */
  holds(path: string): boolean;
  /** Whether those who install the package can import a file of it. */
  offers(path: string): boolean;
}

/** The layout that the modules in a folder belong to. */
export function layoutOf(folder: string, outer: ReadContext): Layout {
  return outer.once(`nim layout ${folder}`, (context) => {
    const nimble = nimbleFor(folder, context);
    const top = nimble?.package.folder ?? (isWithin(context.root, folder) ? context.root : folder);
    const library = ancestorsOf(folder).find((it) => isWithin(top, it) && isLibrary(it, context));
    if (library) return libraryLayout(library, nimble);
    return nimble ? declaredLayout(nimble, context) : usualLayout(top, folder, context);
  });
}

/** The standard library has a `.nimble` file, but it comes with the compiler. */
function libraryLayout(folder: string, nimble: Nimble | undefined): Layout {
  const own = nimble && { ...nimble.package, installLine: undefined };
  return { package: own, folder, importRoot: folder, isLibrary: true, holds: () => true, offers: () => true };
}

function declaredLayout(nimble: Nimble, context: ReadContext): Layout {
  const { name, folder, sourceFolder } = nimble.package;
  const { programs, skipped, installsModules } = nimble;
  const hasModules = (path: string): boolean =>
    [path, ...context.list(path)].some((entry) => entry.endsWith('.nim'));
  const installed = installsModules ? [] : nimble.installed.filter(hasModules);
  const isInstalled = (path: string): boolean => installed.some((entry) => isWithin(entry, path));
  const main = mainModule(name, sourceFolder, context) ?? soleEntry(nimble, context);
  // A program is made of all its sources, whichever of them are installed.
  const isWhole = programs.length > 0 || installed.length === 0;
  return {
    package: nimble.package,
    folder,
    importRoot: sourceFolder,
    isLibrary: false,
    main,
    holds: (path) =>
      isWithin(sourceFolder, path) &&
      !skipped.some((entry) => isWithin(entry, path)) &&
      (isWhole || isInstalled(path)),
    // Of a package with programs, Nimble installs only the sources that it is told to.
    offers: (path) =>
      programs.length === 0 ||
      ((installsModules || isInstalled(path)) && (path === main || !programs.includes(path))),
  };
}

function usualLayout(top: string, folder: string, context: ReadContext): Layout {
  const importRoot = isWithin(join(top, 'src'), folder) ? join(top, 'src') : top;
  const main = mainModule(basename(top), importRoot, context);
  return { folder: top, importRoot, isLibrary: false, main, holds: () => true, offers: () => true };
}

/** `kiln.nim`, or else `kiln/kiln.nim`. It is also that of a package called `Kiln` or `nim-kiln`. */
function mainModule(name: string, sourceFolder: string, context: ReadContext): string | undefined {
  const keyOf = (text: string): string => text.toLowerCase().replace(/^nim[-_]|[-_.]nim$|[-_]/g, '');
  const namesake = (folder: string): string | undefined => {
    const found = modulesIn(folder, context).filter((path) => keyOf(stemOf(path)) === keyOf(name));
    return found.find((path) => stemOf(path) === name) ?? found[0];
  };
  return namesake(sourceFolder) ?? namesake(join(sourceFolder, name));
}

/** The only program at the top of the sources, or else the only module at the top of `srcDir`. */
function soleEntry(
  { programs, package: { folder, sourceFolder } }: Nimble,
  context: ReadContext,
): string | undefined {
  const atTop = modulesIn(sourceFolder, context);
  const candidates = [atTop.filter((path) => programs.includes(path)), sourceFolder === folder ? [] : atTop];
  return candidates.find(({ length }) => length === 1)?.[0];
}

function modulesIn(folder: string, context: ReadContext): string[] {
  return context.list(folder).flatMap((name) => (name.endsWith('.nim') ? join(folder, name) : []));
}
