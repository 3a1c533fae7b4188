import type { PackedGroup, PackedIndex, PackedModule, PackedShape } from '#integration/site/search/format';
import { fold } from './spelling.ts';

/** One result: a module, or a symbol with its overloads. */
export interface Item {
  name: string;
  folded: string;
  kind: string;
  /** It is a page, not a symbol on one. */
  isPage: boolean;
  href: string;
  module: Module;
  /** The symbols that hold it, outermost first. */
  parents: string[];
  /** The modules that re-export it. */
  via: Module[];
  deprecated: boolean;
  overloads: Overload[];
}

export type Module = Pick<PackedModule, 'name' | 'path' | 'equality' | 'weight' | 'minor'>;

export interface Overload {
  href: string;
  /** For a module, its summary. */
  signature: string;
  shape?: PackedShape;
}

export interface Hit {
  item: Item;
  /** Those of its overloads that fit, best first. */
  overloads: Overload[];
  /** The part of its name that was typed. */
  marked?: [start: number, end: number];
  /** The re-exporting module that the query named. */
  via?: Module;
}

/** Everything in the index, likeliest to be wanted first. Searches keep this order among equals. */
export function unpack(index: PackedIndex): Item[] {
  const weighed = index.modules.flatMap((module) => [
    { item: moduleItem(module), weight: module.weight + 1 },
    ...module.groups.map((group) => {
      const item = symbolItem(group, module, index);
      return { item, weight: group[2] + Math.max(module.weight, ...item.via.map(({ weight }) => weight)) };
    }),
  ]);
  const standing = ({ deprecated, parents }: Item): number =>
    2 * Number(deprecated) + Number(parents.length > 0);
  return weighed
    .sort((a, b) => standing(a.item) - standing(b.item) || b.weight - a.weight)
    .map(({ item }) => item);
}

/** Keeps the order, but puts last what only internal modules and examples have. */
export function minorLast(hits: Hit[]): Hit[] {
  const isMinor = ({ item }: Hit): number => Number([item.module, ...item.via].every(({ minor }) => minor));
  return hits.toSorted((a, b) => isMinor(a) - isMinor(b));
}

function moduleItem(module: PackedModule): Item {
  const { name, href, summary } = module;
  const overloads = [{ href, signature: summary }];
  const folded = fold(name);
  return {
    name,
    folded,
    kind: 'module',
    isPage: true,
    href,
    module,
    parents: [],
    via: [],
    deprecated: false,
    overloads,
  };
}

function symbolItem(
  [name, kind, , overloads, details = {}]: PackedGroup,
  module: PackedModule,
  { modules, shapes }: PackedIndex,
): Item {
  const hrefOf = (fragment?: string): string => (fragment ? `${module.href}#${fragment}` : module.href);
  return {
    name,
    folded: fold(name),
    kind,
    isPage: false,
    href: hrefOf(details.fragment ?? overloads[0]?.[0]),
    module,
    parents: details.parents ?? [],
    via: (details.via ?? []).flatMap((place) => modules[place] ?? []),
    deprecated: details.deprecated ?? false,
    overloads: overloads.map(([fragment, signature, shape]) => ({
      href: hrefOf(fragment),
      signature,
      shape: shape === undefined ? undefined : shapes[shape],
    })),
  };
}
