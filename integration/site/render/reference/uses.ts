import { posix } from 'node:path';
import type { Element } from 'hast';
import { groupBy } from '../../../base/collections.ts';
import { dataFolder, withFragment } from '../../../links/addresses.ts';
import type { LinkedPage, TypeUse } from '../../../links/linked.ts';
import type { ApiSymbol } from '../../../model/symbol.ts';
import { dottedName } from '../../../model/symbol.ts';
import { type Child, element } from '../../../model/tree.ts';
import type { Site } from '../../site.ts';
import { say } from '../../words.ts';
import { commaSeparated, hyperlink, moreLink, part, symbolLink } from '../elements.ts';
import { usedInRow } from './used-in.ts';

/** One way in which the rest of the site uses a symbol. */
export interface UseList {
  /** Its key among the site's words. */
  title: 'takenBy' | 'returnedBy' | 'referencedBy';
  /** The id of the whole list on the page at `usesRoute`. */
  id: string;
  uses: Use[];
}

interface Use {
  page: LinkedPage;
  /** The routine, unless the page's text is what links to the symbol. */
  routine?: TypeUse;
}

/** A symbol's own page shows no more than this of a list, so that it does not grow with the site. */
export const mostUsesShown = 12;

/** The page that holds the lists that were cut short on another. */
export function usesRoute({ route }: LinkedPage): string {
  return `${dataFolder}/uses/${route}-uses`;
}

export function useListsOf(symbol: ApiSymbol, page: LinkedPage): UseList[] {
  const [typeUses = [], pages = []] = [page.usedBy.get(symbol.anchor), page.referencedBy.get(symbol.anchor)];
  const lists: UseList[] = [
    { title: 'takenBy', id: `takes-${symbol.anchor}`, uses: routinesIn(typeUses, 'parameter', page) },
    { title: 'returnedBy', id: `returns-${symbol.anchor}`, uses: routinesIn(typeUses, 'result', page) },
    { title: 'referencedBy', id: `links-${symbol.anchor}`, uses: [...pages].map((page) => ({ page })) },
  ];
  return lists.filter(({ uses }) => uses.length > 0);
}

export function renderUses(symbol: ApiSymbol, page: LinkedPage, site: Site): Element[] {
  return usesList([...listRows(symbol, page, site), ...usedInRow(symbol.anchor, page, site)]);
}

/** Code links an overloaded name to its group, so the group as a whole is what it uses. */
export function renderUsesOfGroup(id: string, page: LinkedPage, site: Site): Element[] {
  return usesList(usedInRow(id, page, site));
}

function usesList(rows: Element[]): Element[] {
  return rows.length > 0 ? [part('dl', 'uses', rows)] : [];
}

function listRows(symbol: ApiSymbol, page: LinkedPage, { addresses, words, settings }: Site): Element[] {
  if (!page.usedBy.has(symbol.anchor) && !page.referencedBy.has(symbol.anchor)) return [];
  // Without docmoor's routes there is no page for the rest of a list.
  const most = settings.pages === false ? Infinity : mostUsesShown;
  return useListsOf(symbol, page).flatMap(({ title, id, uses }) => {
    const links = useLinks(uses.slice(0, most), page);
    const rest = uses.length - most;
    if (rest > 0)
      links.push(
        ' ',
        moreLink(withFragment(addresses.page(usesRoute(page)), id), say(words, 'andMore', { count: rest })),
      );
    return [element('dt', {}, [words[title]]), element('dd', {}, links)];
  });
}

/** A routine of another module than the type's is shown with its module's name. */
export function useLinks(uses: readonly Use[], home: LinkedPage): Child[] {
  return commaSeparated(
    uses.map(({ page, routine }) => {
      if (!routine) return hyperlink(page.href, page.title);
      const module = page === home ? '' : `${posix.basename(page.title)}.`;
      return symbolLink(withFragment(page.href, routine.symbol.anchor), module + qualifiedName(routine));
    }),
  );
}

/** Each name once, and those of the type's own module first. */
function routinesIn(uses: readonly TypeUse[], position: TypeUse['position'], home: LinkedPage): Use[] {
  const byPage = groupBy(
    uses.filter((use) => use.position === position),
    ({ page }) => page,
  );
  return [...byPage]
    .sort(([a], [b]) => Number(b === home) - Number(a === home))
    .flatMap(([page, routines]) =>
      [...groupBy(routines, qualifiedName).values()].map(([routine]) => ({ page, routine })),
    );
}

function qualifiedName({ symbol, parents }: TypeUse): string {
  return dottedName([...parents, symbol]);
}
