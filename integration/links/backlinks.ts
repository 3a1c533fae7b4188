import { append, remember } from '../model/collections.ts';
import type { LinkedPage } from './linked.ts';

/** Tells each symbol that a page links to, and each type in its signatures, of that page. */
export function recordBacklinks(page: LinkedPage): void {
  for (const [{ target }, { page: linked, anchor }] of page.links) {
    if (target.kind === 'type' || !linked || linked === page || !anchor?.symbol) continue;
    remember(linked.referencedBy, anchor.symbol, () => new Set<LinkedPage>()).add(page);
  }
  for (const { kind, symbol, parents = [] } of page.anchors.values()) {
    if (kind !== 'symbol' || !symbol) continue;
    const recorded = new Set<string>();
    for (const { reference, position } of symbol.signature) {
      const link = reference && page.links.get(reference);
      if (!position || !link?.page || !link.anchor?.symbol || recorded.has(position + link.href)) continue;
      recorded.add(position + link.href);
      append(link.page.usedBy, link.anchor.symbol, { page, symbol, parents, position });
    }
  }
}
