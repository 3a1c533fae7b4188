import type { SymbolSection } from '../../../model/symbol.ts';
import { familyOf } from '../module/listed-symbols.ts';

/** `id` is the section's anchor in `nim doc`. Ours has a hyphen, so it cannot clash with a Nim name. */
function section(title: string, id: number): SymbolSection {
  return { title, anchor: `all-${title.toLowerCase()}`, aliases: [String(id)], rank: id };
}

const sections = new Map([
  ['type', section('Types', 7)],
  ['var', section('Vars', 8)],
  ['let', section('Lets', 9)],
  ['const', section('Consts', 10)],
  ['proc', section('Procs', 12)],
  ['method', section('Methods', 14)],
  ['iterator', section('Iterators', 15)],
  ['converter', section('Converters', 16)],
  ['macro', section('Macros', 17)],
  ['template', section('Templates', 18)],
]);

export function sectionOf(kind: string): SymbolSection | undefined {
  return sections.get(familyOf(kind));
}
