// Puts docmoor's pages in Starlight's sidebar, on every page of the site.

import data from 'virtual:docmoor/starlight';
import { defineRouteMiddleware, type StarlightRouteData } from '@astrojs/starlight/route-data';
import type { SidebarNode } from '#integration/astro/starlight/site-data';
import { addressKey, translatedHref } from './locale.ts';

type Item = StarlightRouteData['sidebar'][number];
type Link = Extract<Item, { type: 'link' }>;

/** If docmoor's part is longer than a screen, its groups start folded, but for those that hold the current page. */
const collapsed = sizeOf(data.sidebar) > 24;

export const onRequest = defineRouteMiddleware(({ locals, url }) => {
  // Starlight declares this only in projects that use it.
  const route = (locals as { starlightRoute: StarlightRouteData }).starlightRoute;
  const itemOf = ({ label, href, children }: SidebarNode): Item => {
    if (href === undefined || children.length > 0) {
      // Starlight's groups are no links, so a group's own page comes first in it.
      const nodes = href === undefined ? children : [{ label, href, children: [] }, ...children];
      return {
        type: 'group',
        label,
        entries: nodes.map(itemOf),
        collapsed,
        badge: undefined,
      };
    }
    const own = translatedHref(href, route.locale ?? '');
    const isCurrent = addressKey(own) === addressKey(url.pathname);
    return { type: 'link', label, href: own, isCurrent, badge: undefined, attrs: {} };
  };
  const { label, sidebar } = data;
  route.sidebar = linksIn(route.sidebar).some(isPlaceholder)
    ? withPlaceholder(route.sidebar, sidebar.map(itemOf))
    : [...route.sidebar, ...(label ? [{ label, children: sidebar }] : sidebar).map(itemOf)];
  repaginate(route);
});

function sizeOf(nodes: SidebarNode[]): number {
  return nodes.reduce((size, { children }) => size + 1 + sizeOf(children), 0);
}

function isPlaceholder(item: Item): boolean {
  return item.type === 'link' && 'data-docmoor-sidebar' in item.attrs;
}

function withPlaceholder(items: Item[], filling: Item[]): Item[] {
  return items.flatMap((item): Item | Item[] => {
    if (item.type === 'group') return { ...item, entries: withPlaceholder(item.entries, filling) };
    return isPlaceholder(item) ? filling : item;
  });
}

function linksIn(items: Item[]): Link[] {
  return items.flatMap((item) => (item.type === 'group' ? linksIn(item.entries) : item));
}

/** Starlight chose a page's neighbours before docmoor's pages were there. What a page says of its own stays. */
function repaginate({ sidebar, pagination, entry }: StarlightRouteData): void {
  const links = linksIn(sidebar);
  const current = links.findIndex(({ isCurrent }) => isCurrent);
  if (current < 0) return;
  for (const [side, step] of [
    ['prev', -1],
    ['next', 1],
  ] as const) {
    const asked = entry.data[side] ?? data.paginates;
    const neighbour = links[current + step];
    if (asked === false || (typeof asked === 'object' && asked.link)) continue;
    const label = typeof asked === 'object' ? asked.label : asked;
    pagination[side] = neighbour && typeof label === 'string' ? { ...neighbour, label } : neighbour;
  }
}
