import { compareText } from '../../base/collections.ts';
import { indexRoute } from '../../links/routes.ts';
import { element } from '../../model/tree.ts';
import type { Publisher } from '../publisher.ts';
import { htmlOf } from '../render/html.ts';
import { sitemapPath } from '../site-frame.ts';

/** A sitemap holds absolute addresses, so there is one only if `site` is set. */
export const sitemap: Publisher = {
  serves: (path) => path === sitemapPath,
  publish({ pages, ownRoutes, addresses }) {
    const ownPages = ownRoutes.filter((route) => !/\[|^(404|500)$/.test(route));
    const routes = new Set(['', indexRoute, ...pages.map(({ route }) => route), ...ownPages]);
    const urls = [...routes]
      .sort(compareText)
      .flatMap((route) => addresses.absolute(addresses.page(route)) ?? []);
    if (urls.length === 0) return new Map();
    const entries = urls.map((url) => element('url', {}, [element('loc', {}, [url])]));
    const urlset = element('urlset', { xmlns: 'http://www.sitemaps.org/schemas/sitemap/0.9' }, entries);
    return new Map([[sitemapPath, `<?xml version="1.0" encoding="UTF-8"?>\n${htmlOf([urlset])}\n`]]);
  },
};
