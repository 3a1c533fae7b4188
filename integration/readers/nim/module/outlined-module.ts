import { append, groupBy } from '../../../base/collections.ts';
import type { ReadContext } from '../../../model/readers.ts';
import { identifierKey } from '../syntax/tokens.ts';
import { isTaken } from './branches.ts';
import type { Import, ModuleContents } from './contents.ts';
import { type Dependency, namesIn, type Outline, type OutlinedName } from './outline.ts';
import { SearchPaths } from './search-paths.ts';

/** A module in outline, with its includes merged and its imports found. */
export interface Module {
  path: string;
  names: Map<string, Declared[]>;
  imports: Located[];
  /** The imports that it exports, each narrowed to what it exports of it. */
  passedOn: Located[];
}

export interface Declared extends OutlinedName {
  module: Module;
  /** The module's own file, or an included one. */
  file: string;
  /** Its place among the declarations of that file. */
  position: number;
}

export type Located = Dependency & { path?: string };

/** The module that is being read, in the same form as the others. */
export function moduleOf(contents: ModuleContents, path: string): Module {
  const module: Module = { path, names: new Map(), imports: located(contents.imports), passedOn: [] };
  addNames(module, namesIn(contents), path, false);
  return module;
}

export function moduleAt(path: string, context: ReadContext): Module {
  const searchPaths = new SearchPaths(path, context);
  const module: Module = { path, names: new Map(), imports: [], passedOn: [] };
  const exports: Outline['exports'] = [];
  // Whether each file is skipped. The map grows while it is walked, as files include others.
  const files = new Map([[path, false]]);
  for (const [file, isSkipped] of files) {
    const outline = context.outlineOf(file) as Outline | undefined;
    if (!outline) continue;
    addNames(module, outline.names, file, isSkipped);
    for (const each of outline.exports) exports.push({ ...each, skipped: isSkipped || each.skipped });
    for (const each of outline.imports)
      module.imports.push({
        ...each,
        path: searchPaths.find(each.name, file),
        skipped: isSkipped || each.skipped,
      });
    for (const { name, skipped = false } of skippedLast(outline.includes)) {
      const included = searchPaths.find(name, file);
      if (included && !files.has(included)) files.set(included, isSkipped || skipped);
    }
  }
  module.imports = skippedLast(module.imports);
  module.passedOn = skippedLast(passedOnBy(exports, module.imports));
  return module;
}

/** An exported name is a module if one is imported under it, and otherwise a symbol of any import. */
function passedOnBy(exports: Outline['exports'], imports: Located[]): Located[] {
  const byAlias = groupBy(imports, ({ alias }) => identifierKey(alias));
  const modules = exports.flatMap(({ key, except, skipped }) =>
    (byAlias.get(key) ?? []).map((imported) => ({
      ...imported,
      only: undefined,
      except,
      skipped: skipped || imported.skipped,
    })),
  );
  const only = exports.flatMap(({ key }) => (byAlias.has(key) ? [] : key));
  return only.length > 0 ? [...modules, ...imports.map((imported) => ({ ...imported, only }))] : modules;
}

function addNames(module: Module, names: OutlinedName[], file: string, isSkipped: boolean): void {
  for (const [position, name] of names.entries())
    append(module.names, name.key, { ...name, skipped: isSkipped || name.skipped, module, file, position });
}

export function located(imports: readonly Import[]): Located[] {
  return skippedLast(
    imports.map((imported) => ({ ...imported, skipped: isTaken(imported.branches) === false })),
  );
}

export function skippedLast<T extends { skipped?: boolean }>(items: readonly T[]): T[] {
  return items.toSorted((a, b) => Number(!!a.skipped) - Number(!!b.skipped));
}
