// Among equally good matches, search lists first what the site itself makes most use of.

import type { LinkedSite } from '../../links/link-site.ts';
import type { Definition, LinkedPage } from '../../links/linked.ts';
import { isPublic } from '../../model/page.ts';
import type { Naming } from '../../model/readers.ts';
import type { Section } from './sections.ts';

/** By how many pages import each or link to it. */
export function pageWeights({ pages, symbolIndex }: LinkedSite): Map<LinkedPage, number> {
  const users = new Map<LinkedPage, number>();
  for (const page of pages) {
    const imported = (page.imports ?? []).map((module) => symbolIndex.moduleOf(module, page));
    const linked = [...page.links.values()].map((link) => link.page);
    for (const used of new Set([...imported, ...linked])) {
      if (used && used !== page) users.set(used, (users.get(used) ?? 0) + 1);
    }
  }
  return new Map([...users].map(([page, count]) => [page, scaled(count)]));
}

/** What a guide adds to its weight. One that teaches has many examples, and a changelog or a licence has none. */
export function exampleWeight(sections: Section[]): number {
  return scaled(sections.filter(({ blocks }) => blocks.some(({ isCode }) => isCode)).length);
}

/** What a symbol's overloads add to their module's weight. */
export function groupWeight(group: Definition[], naming: Naming): number {
  let uses = 0;
  for (const { page, symbol } of group) {
    uses += (page.referencedBy.get(symbol.anchor)?.size ?? 0) + (page.usedBy.get(symbol.anchor)?.length ?? 0);
  }
  const isDocumented = group.some(({ symbol }) => symbol.docs.children.length > 0);
  const isSecondary = group.every(({ symbol }) => (naming.priority?.(symbol) ?? 0) < 0);
  return scaled(uses) + Number(isDocumented) - Number(isSecondary);
}

/** The pages whose text comes last. An internal module is not among them if it documents what a public one passes on. */
export function minorPages(pages: readonly LinkedPage[]): Set<LinkedPage> {
  const passedOn = new Set(
    pages.filter(isPublic).flatMap(({ reexported }) => reexported.map(({ page }) => page)),
  );
  return new Set(pages.filter((page) => !isPublic(page) && !passedOn.has(page)));
}

function scaled(count: number): number {
  return Math.round(Math.log2(1 + count));
}
