import type { Element } from 'hast';
import { element } from '../../model/tree.ts';
import type { Navigation } from '../navigation/navigation.ts';
import { flatten, type NavNode, pagesIn } from '../navigation/node.ts';
import { hyperlink, part } from '../render/elements.ts';
import type { PageContent } from '../render/render-page.ts';
import { descriptionOf } from '../render/summary.ts';
import type { Site } from '../site.ts';
import { say, type Words } from '../words.ts';
import { generatedPage } from './page.ts';

const mostSections = 8;
const mostCards = 36;
const namesPerCard = 6;

/** The home page of a site that has no README: what the sidebar holds, with summaries. */
export function homePage(
  { settings: { title, description }, words }: Site,
  navigation: Navigation,
): PageContent {
  const { top } = navigation;
  const hasSections = top.children.length <= mostSections && top.children.every(({ href }) => !href);
  const sections = hasSections
    ? top.children.flatMap((node) => [element('h2', {}, [node.label]), ...cardsOf(node, navigation, words)])
    : cardsOf(top, navigation, words);
  const lead = description ? [part('p', 'lead', [description])] : [];
  return generatedPage(title, description ?? say(words, 'homeDescription', { site: title }), [
    ...lead,
    ...sections,
  ]);
}

/** A card for each page if they are few, or else for each page and group at the top. */
function cardsOf(parent: NavNode, navigation: Navigation, words: Words): Element[] {
  const links = flatten(parent.children).filter(({ href }) => href);
  const nodes = links.length <= mostCards ? links : parent.children;
  const list = part(
    'ul',
    'cards',
    nodes.slice(0, mostCards).map((node) => card(node, navigation, words)),
  );
  if (nodes.length <= mostCards) return [list];
  const all = say(words, 'pageCount', { count: pagesIn(parent.children).size });
  return [list, element('p', {}, [hyperlink(navigation.listingOf(parent), all)])];
}

function card(node: NavNode, navigation: Navigation, words: Words): Element {
  const { label, href = navigation.listingOf(node), page, children } = node;
  const names = children.slice(0, namesPerCard).map((child) => child.label);
  const rest = children.length - names.length;
  const more = rest > 0 ? ` ${say(words, 'andMore', { count: rest })}` : '';
  const summary = (page && descriptionOf(page)) ?? names.join(', ') + more;
  return element('li', {}, [hyperlink(href, label), ...(summary ? [element('p', {}, [summary])] : [])]);
}
