import { toHtml } from 'hast-util-to-html';
import type { LinkedSite } from '../links/link-site.ts';
import { indexRoute } from '../links/routes.ts';
import { element, root } from '../model/tree.ts';
import type { Entry } from './entry.ts';
import type { Highlighter } from './highlight.ts';
import { renderPage } from './render-page.ts';

/** Every page of the site by route, each rendered only when it is asked for. */
export function sitePages(site: LinkedSite, highlighter: Highlighter): Map<string, () => Promise<Entry>> {
  const pages = new Map(site.pages.map((page) => [page.route, () => renderPage(page, site, highlighter)]));
  if (!pages.has('') && !site.ownRoutes.includes(''))
    pages.set('', async () => listing('', site.settings.title, site));
  pages.set(indexRoute, async () => listing(indexRoute, 'Index', site));
  return pages;
}

function listing(route: string, title: string, { pages, addresses }: LinkedSite): Entry {
  const items = pages.map(({ href, title }) => element('li', {}, [element('a', { href }, [title])]));
  const html = toHtml(root([element('h1', {}, [title]), element('ul', {}, items)]));
  return {
    route,
    href: addresses.page(route),
    kind: 'generated',
    title,
    html,
    compiled: false,
    headings: [],
    symbols: [],
  };
}
