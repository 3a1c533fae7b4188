import { slug } from 'github-slugger';
import { compareText } from '../../base/collections.ts';
import type { ApiSymbol, SymbolSection } from '../../model/symbol.ts';

/**
 * Moves each symbol that has a `@category` or a `@group` under a heading of that name. Those headings come
 * first, by name. If a kind's own heading is left empty, its anchor leads to where its first symbol went.
 * `titles` is keyed by the anchor of a symbol, or by the one that its overloads share.
 */
export function groupUnder(titles: Map<string, string>, symbols: ApiSymbol[]): void {
  if (titles.size === 0) return;
  const ofKinds = new Map(
    symbols.flatMap(({ section }) => (section ? [[slug(section.title), section] as const] : [])),
  );
  const sections = new Map<string, SymbolSection>(ofKinds);
  const sorted = [...new Set(titles.values())].sort(compareText);
  for (const [index, title] of sorted.entries()) {
    if (!sections.has(slug(title)))
      sections.set(slug(title), { title, anchor: `group-${slug(title)}`, rank: index - sorted.length });
  }
  const firstOfKind = new Map(symbols.toReversed().map((symbol) => [symbol.section?.anchor, symbol]));
  for (const symbol of symbols) {
    const title = titles.get(symbol.groupAnchor ?? symbol.anchor);
    if (title) symbol.section = sections.get(slug(title));
  }
  for (const [anchor, { section }] of firstOfKind) {
    if (anchor && section && !symbols.some((symbol) => symbol.section?.anchor === anchor))
      section.aliases = [...(section.aliases ?? []), anchor];
  }
}
