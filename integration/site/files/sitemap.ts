import { compareText } from '../../base/collections.ts';
import { addressOfRoute } from '../../links/host-addresses.ts';
import { indexRouteBeside } from '../../links/routes.ts';
import { element } from '../../model/tree.ts';
import type { Publisher } from '../publisher.ts';
import { htmlOf } from '../render/html.ts';
import { sitemapPath } from '../site-frame.ts';

/** A sitemap holds absolute addresses, so there is one only if `site` is set. */
export const sitemap: Publisher = {
  serves: (path) => path === sitemapPath,
  publish(site) {
    const { pages, host, addresses } = site;
    const generated = site.settings.pages === false ? [] : ['', indexRouteBeside(host)];
    const routes = [...generated, ...pages.map(({ route }) => route)];
    const hostPages = [...host.fixed.values()].filter(
      ({ type, pattern }) => type === 'page' && !/^(404|500)$/.test(pattern),
    );
    const hrefs = new Set([
      ...routes.map((route) => addresses.page(route)),
      ...hostPages.map((route) => addressOfRoute(route, site)),
    ]);
    const urls = [...hrefs].sort(compareText).flatMap((href) => addresses.absolute(href) ?? []);
    if (urls.length === 0) return new Map();
    const entries = urls.map((url) => element('url', {}, [element('loc', {}, [url])]));
    const urlset = element('urlset', { xmlns: 'http://www.sitemaps.org/schemas/sitemap/0.9' }, entries);
    return new Map([[sitemapPath, `<?xml version="1.0" encoding="UTF-8"?>\n${htmlOf([urlset])}\n`]]);
  },
};
