import type { Element } from 'hast';
import { compareText, groupBy } from '../../base/collections.ts';
import type { Addresses } from '../../links/addresses.ts';
import { addressOfRoute } from '../../links/host-addresses.ts';
import { indexRouteBeside } from '../../links/routes.ts';
import { element } from '../../model/tree.ts';
import type { Publisher, SiteFiles } from '../publisher.ts';
import { htmlOf } from '../render/html.ts';
import type { Site } from '../site.ts';
import { sitemapPath } from '../site-frame.ts';

/** The limit that sitemaps.org sets for one file. */
const mostUrls = 50_000;

/** A sitemap holds absolute addresses, so there is one only if `site` is set. */
export const sitemap: Publisher = {
  serves: (path) => /^sitemap(-\d+)?\.xml$/.test(path),
  publish(site) {
    const { pages, host, addresses } = site;
    // Starlight makes one that has every page.
    if (site.settings.hostPagesDir) return new Map();
    // An edition's pages name the portal's as canonical.
    if (addresses.edition) return new Map();
    const generated = site.settings.pages === false ? [] : ['', indexRouteBeside(host)];
    const routes = [
      ...generated.filter((route) => !site.pageIndex.redirects.has(route)),
      ...pages.map(({ route }) => route),
    ];
    const hostPages = [...host.fixed.values()].filter(
      ({ type, pattern }) => type === 'page' && !/^(404|500)$/.test(pattern),
    );
    const hrefs = new Set([
      ...routes.map((route) => addresses.page(route)),
      ...hostPages.map((route) => addressOfRoute(route, site)),
    ]);
    const urls = [...hrefs].sort(compareText).flatMap((href) => addresses.absolute(href) ?? []);
    return sitemapsOf(urls, addresses, alternatesOf(site));
  },
};

/** By address, the same page in each language that it was written in, if those are several. */
type Alternates = Map<string | undefined, Element[]>;

function alternatesOf({ pages, addresses }: Site): Alternates {
  const byPlace = groupBy(pages, ({ localised }) => localised?.route);
  const alternates: Alternates = new Map();
  for (const [place, same] of byPlace) {
    if (place === undefined || same.length < 2) continue;
    const links = same.map(({ href, localised }) =>
      element('xhtml:link', {
        rel: ['alternate'],
        hrefLang: localised?.locale.lang,
        href: addresses.absolute(href),
      }),
    );
    for (const { href } of same) alternates.set(addresses.absolute(href), links);
  }
  return alternates;
}

/** A long list is split, and `sitemap.xml` then lists the parts. They lie beside it, since a sitemap covers only its own folder. */
export function sitemapsOf(urls: string[], addresses: Addresses, alternates?: Alternates): SiteFiles {
  if (urls.length === 0) return new Map();
  if (urls.length <= mostUrls) return new Map([[sitemapPath, listOf('urlset', 'url', urls, alternates)]]);
  const files: SiteFiles = new Map();
  for (let start = 0; start < urls.length; start += mostUrls)
    files.set(
      `sitemap-${files.size + 1}.xml`,
      listOf('urlset', 'url', urls.slice(start, start + mostUrls), alternates),
    );
  const parts = [...files.keys()].flatMap((name) => addresses.absolute(addresses.file(name)) ?? []);
  return files.set(sitemapPath, listOf('sitemapindex', 'sitemap', parts));
}

function listOf(list: string, item: string, urls: string[], alternates?: Alternates): string {
  const items = urls.map((url) =>
    element(item, {}, [element('loc', {}, [url]), ...(alternates?.get(url) ?? [])]),
  );
  const xhtml = alternates?.size ? { 'xmlns:xhtml': 'http://www.w3.org/1999/xhtml' } : {};
  const top = element(list, { xmlns: 'http://www.sitemaps.org/schemas/sitemap/0.9', ...xhtml }, items);
  return `<?xml version="1.0" encoding="UTF-8"?>\n${htmlOf([top])}\n`;
}
