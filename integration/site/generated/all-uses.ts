import { withFragment } from '../../links/addresses.ts';
import type { LinkedPage } from '../../links/linked.ts';
import { type ApiSymbol, withMembers } from '../../model/symbol.ts';
import { element } from '../../model/tree.ts';
import { part, symbolLink } from '../render/elements.ts';
import { mostUsesShown, type UseList, useLinks, useListsOf } from '../render/reference/uses.ts';
import type { PageContent } from '../render/render-page.ts';
import { say, type Words } from '../words.ts';
import { generatedPage } from './page.ts';

/** Whether a page cuts any of its symbols' lists of uses short. */
export function hasLongUseLists(page: LinkedPage): boolean {
  return muchUsedSymbols(page).some((symbol) => longListsOf(symbol, page).length > 0);
}

/** The page that shows in full the lists of uses that a module's page cuts short. */
export function allUsesPage(page: LinkedPage, words: Words): PageContent {
  const sections = muchUsedSymbols(page).flatMap((symbol) => {
    const rows = longListsOf(symbol, page).flatMap(({ title, id, uses }) => [
      element('dt', {}, [words[title]]),
      element('dd', { id }, useLinks(uses, page)),
    ]);
    const link = symbolLink(withFragment(page.href, symbol.anchor), symbol.name);
    return rows.length > 0 ? [element('h2', {}, [link]), part('dl', 'uses', rows)] : [];
  });
  const values = { page: page.title };
  return generatedPage(say(words, 'uses', values), say(words, 'usesDescription', values), sections);
}

/** Those with so many uses that a list of them may be long. */
function muchUsedSymbols({ symbols, usedBy, referencedBy }: LinkedPage): ApiSymbol[] {
  const anchors = new Set<string>();
  for (const [anchor, uses] of usedBy) if (uses.length > mostUsesShown) anchors.add(anchor);
  for (const [anchor, pages] of referencedBy) if (pages.size > mostUsesShown) anchors.add(anchor);
  return (anchors.size > 0 ? withMembers(symbols) : [])
    .filter(({ anchor }) => anchors.has(anchor))
    .sort((a, b) => a.span.start - b.span.start);
}

function longListsOf(symbol: ApiSymbol, page: LinkedPage): UseList[] {
  return useListsOf(symbol, page).filter(({ uses }) => uses.length > mostUsesShown);
}
