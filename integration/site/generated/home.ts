import type { Element, ElementContent } from 'hast';
import { headingDepth } from '../../base/hast.ts';
import type { LinkedPage } from '../../links/linked.ts';
import { element, root } from '../../model/tree.ts';
import type { Navigation } from '../navigation/navigation.ts';
import { flatten, type NavNode, pagesIn } from '../navigation/node.ts';
import { packagesOnHome } from '../packages.ts';
import { hyperlink, part } from '../render/elements.ts';
import type { Highlighter } from '../render/highlight.ts';
import { renderImportLine, renderPackage } from '../render/package.ts';
import { renderProse } from '../render/prose.ts';
import type { PageContent } from '../render/render-page.ts';
import { descriptionOf } from '../render/summary.ts';
import type { Site } from '../site.ts';
import { say, type Words } from '../words.ts';
import { generatedPage } from './page.ts';

const mostSections = 8;
const mostCards = 36;
const namesPerCard = 6;

/** The home page of a site that has no README: its package, its main module, and what the sidebar holds. */
export async function homePage(
  site: Site,
  navigation: Navigation,
  highlighter: Highlighter,
): Promise<PageContent> {
  const { title, description } = site.settings;
  const packages = packagesOnHome(site);
  const only = packages.length === 1 ? packages[0] : undefined;
  const main = packages.length === 0 ? site.pages.find(({ standing }) => standing === 'main') : only?.main;
  const summary = description ?? only?.description ?? say(site.words, 'homeDescription', { site: title });
  return generatedPage(title, summary, [
    ...(description ? [part('p', 'lead', [description])] : []),
    ...packages.map((presented) => renderPackage(presented, highlighter, site.words)),
    ...(main ? await openingOf(main, site, highlighter) : []),
    ...contentsOf(navigation, site.words),
  ]);
}

/** A module's text up to its first heading, and the way to the rest. */
async function openingOf(
  page: LinkedPage,
  { words, codeLinks }: Site,
  highlighter: Highlighter,
): Promise<ElementContent[]> {
  await highlighter.load([page]);
  const { children } = page.body;
  const end = children.findIndex((node, index) => index > 0 && node.type === 'element' && headingDepth(node));
  return [
    ...renderImportLine(page, highlighter, words),
    ...renderProse(
      { ...root(), children: end < 0 ? children : children.slice(0, end) },
      { page, highlighter, words, codeLinks },
    ),
    element('p', {}, [hyperlink(page.href, say(words, 'mainModule', { name: page.title }))]),
  ];
}

function contentsOf(navigation: Navigation, words: Words): Element[] {
  const { top } = navigation;
  const groups = unfolded(top);
  const hasSections = groups.length <= mostSections && groups.every(({ href }) => !href);
  return hasSections
    ? groups.flatMap((node) => [element('h2', {}, [node.label]), ...cardsOf(node, navigation, words)])
    : cardsOf(top, navigation, words);
}

/** A card for each page if they are few, or else for each page and group at the top. */
function cardsOf(parent: NavNode, navigation: Navigation, words: Words): Element[] {
  const links = flatten(unfolded(parent)).filter(({ href }) => href);
  const nodes = links.length <= mostCards ? links : unfolded(parent).filter(leadsSomewhere);
  const list = part(
    'ul',
    'cards',
    nodes.slice(0, mostCards).map((node) => card(node, navigation, words)),
  );
  if (nodes.length <= mostCards) return [list];
  const all = say(words, 'pageCount', { count: pagesIn(parent.children).size });
  return [list, element('p', {}, [hyperlink(navigation.listingOf(parent), all)])];
}

/** An item may be only a label, such as that of a chapter which is not written yet. */
function leadsSomewhere({ href, children }: NavNode): boolean {
  return href !== undefined || children.length > 0;
}

function unfolded({ children }: NavNode): NavNode[] {
  return children.filter(({ folded }) => !folded);
}

function card(node: NavNode, navigation: Navigation, words: Words): Element {
  const { label, href = navigation.listingOf(node), page, children } = node;
  const names = children.slice(0, namesPerCard).map((child) => child.label);
  const rest = children.length - names.length;
  const more = rest > 0 ? ` ${say(words, 'andMore', { count: rest })}` : '';
  const summary = (page && descriptionOf(page)) ?? names.join(', ') + more;
  return element('li', {}, [hyperlink(href, label), ...(summary ? [element('p', {}, [summary])] : [])]);
}
