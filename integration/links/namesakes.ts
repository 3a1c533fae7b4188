/**
 * Keeps the cost of a reference from growing with the number of symbols that share its name, as the
 * overloads of a generated module do.
 */
import { append, remember } from '../base/collections.ts';
import type { Naming } from '../model/readers.ts';
import type { Definition } from './linked.ts';
import { moduleName } from './naming.ts';

/** Up to this many, looking at each is quicker than keeping a table. */
export const fewNamesakes = 16;

/** For each list: the places in it of the symbols that have a trait. */
const tables = new WeakMap<readonly Definition[], Map<string, number[]>>();

/**
 * All that have a trait from each clue, and perhaps some others, in their order. The list must be the
 * index's own and not a copy, or its table would be made again.
 */
export function narrowed(
  namesakes: readonly Definition[],
  clues: () => string[][],
  naming: Naming,
): readonly Definition[] {
  if (namesakes.length <= fewNamesakes) return namesakes;
  const table = remember(tables, namesakes, () => byTrait(namesakes, naming));
  const sizeOf = (lists: number[][]): number => lists.reduce((size, { length }) => size + length, 0);
  const [rarest] = clues()
    .map((traits) => traits.map((trait) => table.get(trait) ?? []))
    .sort((a, b) => sizeOf(a) - sizeOf(b));
  if (!rarest) return namesakes;
  return [...new Set(rarest.flat())].sort((a, b) => a - b).flatMap((place) => namesakes[place] ?? []);
}

/** The trait of a member of the type with this key, or of a top-level symbol of such a module. */
export function heldBy(key: string): string {
  return `\0${key}`;
}

function byTrait(namesakes: readonly Definition[], naming: Naming): Map<string, number[]> {
  const table = new Map<string, number[]>();
  for (const [place, { page, symbol, parents }] of namesakes.entries()) {
    const holder = heldBy(naming.key(parents.at(-1)?.name ?? moduleName(page)));
    for (const trait of [holder, ...(naming.traitsOf?.(symbol) ?? [])]) append(table, trait, place);
  }
  return table;
}
