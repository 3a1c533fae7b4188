import { withFragment } from '../../links/addresses.ts';
import type { LinkedPage } from '../../links/linked.ts';
import { type ApiSymbol, withMembers } from '../../model/symbol.ts';
import { element } from '../../model/tree.ts';
import { part, symbolLink } from '../render/elements.ts';
import { mostUsesShown, type UseList, useLinks, useListsOf } from '../render/reference/uses.ts';
import type { PageContent } from '../render/render-page.ts';
import { generatedPage } from './page.ts';

/** Whether a page cuts any of its symbols' lists of uses short. */
export function hasLongUseLists(page: LinkedPage): boolean {
  return usedSymbols(page).some((symbol) => longListsOf(symbol, page).length > 0);
}

/** Those lists in full. */
export function allUsesPage(page: LinkedPage): PageContent {
  const sections = usedSymbols(page).flatMap((symbol) => {
    const rows = longListsOf(symbol, page).flatMap(({ title, id, uses }) => [
      element('dt', {}, [title]),
      element('dd', { id }, useLinks(uses, page)),
    ]);
    const link = symbolLink(withFragment(page.href, symbol.anchor), symbol.name);
    return rows.length > 0 ? [element('h2', {}, [link]), part('dl', 'uses', rows)] : [];
  });
  return generatedPage(`Uses of ${page.title}`, `What uses the symbols of ${page.title}.`, sections);
}

function usedSymbols({ symbols, usedBy, referencedBy }: LinkedPage): ApiSymbol[] {
  return withMembers(symbols)
    .filter(({ anchor }) => usedBy.has(anchor) || referencedBy.has(anchor))
    .sort((a, b) => a.span.start - b.span.start);
}

function longListsOf(symbol: ApiSymbol, page: LinkedPage): UseList[] {
  return useListsOf(symbol, page).filter(({ uses }) => uses.length > mostUsesShown);
}
