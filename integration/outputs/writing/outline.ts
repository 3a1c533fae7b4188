import type { LinkedPage, Reexported } from '../../links/linked.ts';
import { compareText, groupBy } from '../../model/collections.ts';
import type { ApiSymbol, SymbolSection } from '../../model/symbol.ts';
import type { Settings } from '../../options/settings.ts';

export interface Listing {
  section?: SymbolSection;
  symbols: ApiSymbol[];
}

/** A page's symbols under their headings, in the order that the site shows them. */
export function listingsOf({ symbols }: LinkedPage, { symbolOrder }: Settings): Listing[] {
  if (symbolOrder === 'source') return symbols.length > 0 ? [{ symbols }] : [];
  const sorted = symbols.toSorted(
    (a, b) => (a.section?.rank ?? 0) - (b.section?.rank ?? 0) || compareText(a.name, b.name),
  );
  return [...groupBy(sorted, ({ section }) => section?.anchor).values()].map((members) => ({
    section: members[0]?.section,
    symbols: members,
  }));
}

/** What a page re-exports, by the page that defines it, with each name once. */
export function reexportsOf({ reexported }: LinkedPage): [LinkedPage, Reexported[]][] {
  return [...groupBy(reexported, ({ page }) => page)].map(([page, all]) => [
    page,
    [...groupBy(all, ({ symbol }) => symbol.name).values()].flatMap((overloads) => overloads.slice(0, 1)),
  ]);
}

/** What the site shows as badges, one short statement each. */
export function remarksOn(subject: Pick<ApiSymbol, 'conditions' | 'since' | 'deprecated'>): string[] {
  const { conditions = [], since, deprecated } = subject;
  return [
    ...conditions,
    ...(since ? [`Since ${since}`] : []),
    ...(deprecated === undefined ? [] : [deprecated ? `Deprecated: ${deprecated}` : 'Deprecated']),
  ];
}

/** Whether a member says more than its parent's signature already does. */
export function addsTo(parentSignature: string, member: ApiSymbol): boolean {
  const hasMore = member.docs.children.length > 0 || !!member.members || remarksOn(member).length > 0;
  return hasMore || !member.signature.every(({ text }) => parentSignature.includes(text));
}
