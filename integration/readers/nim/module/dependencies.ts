import { groupBy } from '../../../base/collections.ts';
import type { ModuleImport, Reexport } from '../../../model/page.ts';
import { identifierKey } from '../syntax/tokens.ts';
import type { ModuleContents } from './contents.ts';

/** Each import once, although several branches or included files may repeat it. */
export function importsOf({ imports }: ModuleContents): ModuleImport[] {
  const repeats = groupBy(imports, ({ path, name, alias }) => `${path ?? name} ${alias}`);
  return [...repeats.values()].map((same) => {
    const widest = same.find(({ only, except }) => !only && !except) ?? same.find(({ only }) => !only);
    return widest ?? { ...(same[0] as ModuleImport), only: same.flatMap(({ only = [] }) => only) };
  });
}

/** An exported name is a module if one is imported under it, and otherwise a symbol of any import. */
export function reexportsOf({ exports }: ModuleContents, imports: ModuleImport[]): Reexport[] {
  const byAlias = groupBy(imports, ({ alias }) => identifierKey(alias));
  return exports.flatMap(({ name, key, qualifier, except, span }): Reexport[] => {
    const modules = byAlias.get(qualifier ? identifierKey(qualifier) : key);
    if (!modules) return [{ only: [name], span }];
    return modules.map((from) => (qualifier ? { from, only: [name], span } : { from, except, span }));
  });
}
