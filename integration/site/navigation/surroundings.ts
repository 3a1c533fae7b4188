import type { Element } from 'hast';
import type { LinkedPage } from '../../links/linked.ts';
import { element } from '../../model/tree.ts';
import type { Surroundings } from '../entry.ts';
import { moreLink } from '../render/elements.ts';
import { htmlOf } from '../render/html.ts';
import { treeItem } from '../render/tree-list.ts';
import { say } from '../words.ts';
import type { Navigation } from './navigation.ts';
import type { NavNode } from './node.ts';

/** A sidebar of up to this many items is on every page in full. In a larger one, each list is cut to this length. */
const mostItems = 50;
/** About as many items as fit a screen. */
const screenful = 24;
/** How many short top-level groups are open on every page. */
const firstGroups = 4;

export function surroundingsOf(page: LinkedPage | undefined, navigation: Navigation): Surroundings {
  const trail = navigation.trailTo(page);
  return {
    sidebarHtml: htmlOf([listOf(navigation.top, trail, navigation)]),
    breadcrumbs: trail
      .slice(0, -1)
      .map((node) => ({ label: node.label, href: node.href ?? navigation.listingOf(node) })),
    previous: navigation.neighbour(page, -1),
    next: navigation.neighbour(page, 1),
  };
}

/** A group's items around the current page, with links to the rest. */
function listOf(parent: NavNode, trail: NavNode[], navigation: Navigation): Element {
  const { children } = parent;
  const current = children.findIndex((child) => trail.includes(child));
  const start = Math.max(0, Math.min(current - mostItems / 2, children.length - mostItems));
  const shown = children.slice(start, start + mostItems);
  const items = shown.map((node) => {
    const label = { label: node.label, href: node.href, isCurrent: node === trail.at(-1) };
    if (node.children.length === 0) return treeItem(label);
    const isOpen = opensAtFirst(node, trail, navigation);
    if (isOpen || navigation.size <= mostItems)
      return treeItem(label, listOf(node, trail, navigation), isOpen);
    return treeItem(label, element('ul', {}, more(node.children.length, node, navigation)), false);
  });
  const after = children.length - start - shown.length;
  // The script that loads the rest needs to know where these items stand among them.
  return element('ul', { dataStart: start || undefined }, [
    ...more(start, parent, navigation),
    ...items,
    ...more(after, parent, navigation),
  ]);
}

function opensAtFirst(node: NavNode, trail: NavNode[], { top, size }: Navigation): boolean {
  if (trail.includes(node)) return true;
  if (node.folded) return false;
  if (size <= screenful) return true;
  return node.children.length <= screenful && top.children.slice(0, firstGroups).includes(node);
}

function more(count: number, parent: NavNode, navigation: Navigation): Element[] {
  if (count <= 0) return [];
  return [
    element('li', {}, [
      moreLink(navigation.listingOf(parent), say(navigation.words, 'moreItems', { count })),
    ]),
  ];
}
