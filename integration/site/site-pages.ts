import type { LinkedPage } from '../links/linked.ts';
import type { Entry } from './entry.ts';
import { allPagesPage } from './generated/all-pages.ts';
import { allUsesPage, hasLongUseLists } from './generated/all-uses.ts';
import { GeneralIndex } from './generated/general-index.ts';
import { homePage } from './generated/home.ts';
import { changesPage, changesRouteOf } from './history/changes-page.ts';
import { removedPage } from './history/notices.ts';
import { oldAnchorsPointer } from './history/old-anchors.ts';
import { allPagesRoute, Navigation } from './navigation/navigation.ts';
import { surroundingsOf } from './navigation/surroundings.ts';
import type { Highlighter } from './render/highlight.ts';
import { usesRoute } from './render/reference/uses.ts';
import { type PageContent, renderPage } from './render/render-page.ts';
import type { Site } from './site.ts';
import { VersionedManuals } from './versions/manuals.ts';
import { amongReleases } from './versions/releases.ts';

/** Every page of the site by route, each rendered only when it is asked for, unless it is among the `rendered`. */
export function sitePages(
  site: Site,
  highlighter: Highlighter,
  rendered = new Map<string, PageContent>(),
): Map<string, () => Promise<Entry>> {
  if (site.settings.pages === false) return new Map();
  const navigation = new Navigation(site);
  const manuals = new VersionedManuals(site);
  const pages = new Map<string, () => Promise<Entry>>();
  const add = (route: string, render: () => PageContent | Promise<PageContent>, page?: LinkedPage): void => {
    const href = site.addresses.page(route);
    pages.set(route, async () => {
      const content = await render();
      const entry = {
        route,
        href,
        canonicalUrl: site.addresses.absolute(href),
        ...content,
        html: content.html + oldAnchorsPointer(route, site),
        ...surroundingsOf(page, navigation),
        ...(page && manuals.entryParts(page)),
      };
      return amongReleases(entry, site);
    });
  };

  for (const page of site.pages)
    add(page.route, () => rendered.get(page.route) ?? renderPage(page, site, highlighter), page);
  for (const [route, content] of rendered) if (!pages.has(route)) add(route, () => content);
  const hasHostsHome = site.host.hasHome && !site.addresses.edition;
  const hasHome = pages.has('') || site.pageIndex.redirects.has('') || hasHostsHome;
  if (!hasHome) add('', () => homePage(site, navigation, highlighter));
  const index = new GeneralIndex(site);
  for (const route of index.routes) add(route, () => index.page(route));
  add(allPagesRoute, () => allPagesPage(site, navigation));
  for (const page of site.pages.filter(hasLongUseLists))
    add(usesRoute(page), () => allUsesPage(page, site.words));
  const changesRoute = changesRouteOf(site);
  if (changesRoute) add(changesRoute, () => changesPage(site));
  for (const [route, removal] of site.history.removedPages)
    if (!pages.has(route)) add(route, () => removedPage(removal, site));
  for (const { folder, pages: own } of site.editions) {
    for (const [inEdition, render] of own) {
      const route = site.addresses.routeIn(folder, inEdition);
      pages.set(route, async () => ({ ...amongReleases(await render(), site, folder), route }));
    }
  }
  return pages;
}
