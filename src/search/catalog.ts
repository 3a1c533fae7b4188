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
  isType: boolean;
  isPrivate: boolean;
  skipped: boolean;
  /** How much the site itself uses it and its module. */
  weight: number;
  /** Where it is in the index. */
  place: [module: number, group?: number];
  overloads: Overload[];
}

export type Module = Pick<PackedModule, 'name' | 'path' | 'summary' | 'equality' | 'weight' | 'minor'>;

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
  /** Its whole name was typed. */
  isExact?: boolean;
  /** The re-exporting module that the query named. */
  via?: Module;
}

/** Everything in the index, likeliest to be wanted first. Searches keep this order among equals. */
export function unpack(index: PackedIndex): Item[] {
  const items = index.modules.flatMap((module, modulePlace) => [
    moduleItem(module, modulePlace),
    ...module.groups.map((group, place) => symbolItem(group, module, [modulePlace, place], index)),
  ]);
  const standing = ({ deprecated, parents }: Item): number =>
    2 * Number(deprecated) + Number(parents.length > 0);
  return items.sort((a, b) => standing(a) - standing(b) || b.weight - a.weight);
}

/** Whether only internal modules and examples have it. */
export function isMinor({ module, via }: Item): boolean {
  return [module, ...via].every(({ minor }) => minor);
}

/** Keeps the order otherwise. If only minor symbols are spelt as the query is, the best of them stays in front. */
export function minorLast(hits: Hit[], query: string): Hit[] {
  const sorted = hits.toSorted((a, b) => Number(isMinor(a.item)) - Number(isMinor(b.item)));
  const exact = sorted.find(({ item }) => item.name === query);
  return exact && isMinor(exact.item) ? [exact, ...sorted.filter((hit) => hit !== exact)] : sorted;
}

function moduleItem(module: PackedModule, place: number): Item {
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
    isType: false,
    isPrivate: false,
    skipped: false,
    weight: module.weight + 1,
    place: [place],
    overloads,
  };
}

function symbolItem(
  [name, kind, weight, overloads, details = {}]: PackedGroup,
  module: PackedModule,
  place: Item['place'],
  { modules, shapes }: PackedIndex,
): Item {
  const hrefOf = (fragment?: string): string => (fragment ? `${module.href}#${fragment}` : module.href);
  const via = (details.via ?? []).flatMap((reexporter) => modules[reexporter] ?? []);
  return {
    name,
    folded: fold(name),
    kind,
    isPage: false,
    href: hrefOf(details.fragment ?? overloads[0]?.[0]),
    module,
    parents: details.parents ?? [],
    via,
    deprecated: details.deprecated ?? false,
    isType: details.isType ?? false,
    isPrivate: details.isPrivate ?? false,
    skipped: details.skipped ?? false,
    weight: weight + Math.max(module.weight, ...via.map((reexporter) => reexporter.weight)),
    place,
    overloads: overloads.map(([fragment, signature, shape]) => ({
      href: hrefOf(fragment),
      signature,
      shape: shape === undefined ? undefined : shapes[shape],
    })),
  };
}
