import { indexRoute } from '../../links/routes.ts';
import { compareText } from '../../model/collections.ts';
import { element } from '../../model/tree.ts';
import { htmlOf } from '../../render/html.ts';
import { sitemapPath } from '../../render/site-frame.ts';
import type { Publisher } from '../publisher.ts';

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
