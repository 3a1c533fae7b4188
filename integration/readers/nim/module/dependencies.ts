import { groupBy } from '../../../base/collections.ts';
import type { ModuleImport, Reexport } from '../../../model/page.ts';
import { identifierKey } from '../syntax/tokens.ts';
import { isTaken } from './branches.ts';
import type { ModuleContents } from './contents.ts';

/** Each import once, although several branches or included files may repeat it. */
export function importsOf({ imports }: ModuleContents): ModuleImport[] {
  const repeats = groupBy(imports, ({ path, name, alias }) => `${path ?? name} ${alias}`);
  return [...repeats.values()].map((all) => {
    // Where a default build imports only some names, another branch must not bring in the rest.
    const taken = all.filter(({ branches }) => isTaken(branches) !== false);
    const same = (taken.length > 0 ? taken : all).map(({ branches, position, ...imported }) => imported);
    const widest = same.find(({ only, except }) => !only && !except) ?? same.find(({ only }) => !only);
    const merged = widest ?? { ...(same[0] as ModuleImport), only: same.flatMap(({ only = [] }) => only) };
    return taken.length > 0 ? merged : { ...merged, skipped: true };
  });
}

/**
 * An exported name is a module if one is imported under it, and otherwise a symbol of any import.
 * Those that `nim doc` skips come last, so that the others get the anchors.
 */
export function reexportsOf({ exports }: ModuleContents, imports: ModuleImport[]): Reexport[] {
  const byAlias = groupBy(imports, ({ alias }) => identifierKey(alias));
  const reexports = exports.flatMap(({ name, key, qualifier, except, span, path }): Reexport[] => {
    const modules = byAlias.get(qualifier ? identifierKey(qualifier) : key);
    const skipped = isTaken(path) === false;
    if (!modules) return [{ only: [name], skipped, span }];
    const selection = qualifier ? { only: [name] } : { except };
    return modules.map((from) => ({ from, ...selection, skipped: skipped || from.skipped, span }));
  });
  return reexports.sort((a, b) => Number(!!a.skipped) - Number(!!b.skipped));
}
