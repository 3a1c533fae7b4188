import { append, remember } from '../base/collections.ts';
import { linkOf } from './link-to.ts';
import type { LinkedPage } from './linked.ts';

/** Tells each symbol that a page links to, and each type in its signatures, of that page. */
export function recordBacklinks(page: LinkedPage): void {
  recordReferences(page);
  recordTypeUses(page);
}

function recordReferences(page: LinkedPage): void {
  for (const reference of page.references) {
    if (reference.target.kind === 'type') continue;
    const { page: linked, anchor } = linkOf(page, reference) ?? {};
    if (!linked || linked === page || !anchor?.symbol) continue;
    remember(linked.referencedBy, anchor.symbol.anchor, () => new Set<LinkedPage>()).add(page);
  }
}

function recordTypeUses(page: LinkedPage): void {
  for (const { kind, symbol, parents = [] } of page.anchors.values()) {
    if (kind !== 'symbol' || !symbol) continue;
    const recorded = new Set<string>();
    for (const { reference, position } of symbol.signature) {
      const link = position && linkOf(page, reference);
      if (!link?.page || !link.anchor?.symbol || recorded.has(position + link.href)) continue;
      // The constant in `array[size, int]` is not what the routine takes.
      if (reference?.target.kind === 'type' && !link.anchor.symbol.isType) continue;
      recorded.add(position + link.href);
      append(link.page.usedBy, link.anchor.symbol.anchor, { page, symbol, parents, position });
    }
  }
}
