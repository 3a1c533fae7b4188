import type { SymbolSection } from '../../../model/symbol.ts';
import { familyOf } from '../module/entries.ts';

/** The ids that `nim doc` gives its sections, which are also their order. */
const sectionIds = new Map([
  ['type', 7],
  ['var', 8],
  ['let', 9],
  ['const', 10],
  ['proc', 12],
  ['method', 14],
  ['iterator', 15],
  ['converter', 16],
  ['macro', 17],
  ['template', 18],
]);

export function sectionOf(kind: string): SymbolSection {
  const family = familyOf(kind);
  const rank = sectionIds.get(family) ?? 0;
  const title = `${family.charAt(0).toUpperCase()}${family.slice(1)}s`;
  // No Nim name has a hyphen, so the anchor cannot be a symbol's.
  return { title, anchor: `all-${family}s`, aliases: [String(rank)], rank };
}
