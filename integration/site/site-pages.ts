import { remember } from '../base/collections.ts';
import type { LinkedPage } from '../links/linked.ts';
import { isTranslation } from '../links/locales/translations.ts';
import { allPagesPage } from './generated/all-pages.ts';
import { allUsesPage, hasLongUseLists } from './generated/all-uses.ts';
import { GeneralIndex } from './generated/general-index.ts';
import { homePage } from './generated/home.ts';
import { changesPage, changesRouteOf } from './history/changes-page.ts';
import { removedPage } from './history/notices.ts';
import { oldAnchorsPointer } from './history/old-anchors.ts';
import type { LocaleEdition } from './locales/edition.ts';
import { homeOf } from './locales/home.ts';
import { amongLocales, ownLanguageOf, type Pages } from './locales/pages.ts';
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
): Pages {
  if (site.settings.pages === false) return new Map();
  // An original is rendered once, however many languages show it.
  const shared = new Map<LinkedPage, Promise<PageContent>>();
  const contentOf = (page: LinkedPage): PageContent | Promise<PageContent> => {
    const render = (): Promise<PageContent> => renderPage(page, site, highlighter);
    const isShared = page.localised && !isTranslation(page);
    return rendered.get(page.route) ?? (isShared ? remember(shared, page, render) : render());
  };
  const pages: Pages = new Map();
  const own = amongLocales(site, (edition) => pagesOf(edition, contentOf, highlighter, rendered));
  for (const [route, render] of own) pages.set(route, async () => amongReleases(await render(), site));
  for (const { folder, pages: own } of site.editions) {
    for (const [inEdition, render] of own) {
      const route = site.addresses.routeIn(folder, inEdition);
      pages.set(route, async () => ({ ...amongReleases(await render(), site, folder), route }));
    }
  }
  return pages;
}

/** The pages of one language, by their routes within its folder. */
function pagesOf(
  edition: LocaleEdition,
  contentOf: (page: LinkedPage) => PageContent | Promise<PageContent>,
  highlighter: Highlighter,
  rendered: Map<string, PageContent>,
): Pages {
  const { site, whole, locale, written } = edition;
  const navigation = new Navigation(site);
  const manuals = new VersionedManuals(site);
  const pages: Pages = new Map();
  const add = (route: string, render: () => PageContent | Promise<PageContent>, page?: LinkedPage): void => {
    const href = page?.href ?? site.addresses.page(route);
    const anchorsRoute = page ? written(page).route : locale?.folder ? undefined : route;
    pages.set(route, async () => {
      const content = await render();
      return {
        route,
        href,
        canonicalUrl: site.addresses.absolute(href),
        ...content,
        html: content.html + (anchorsRoute === undefined ? '' : oldAnchorsPointer(anchorsRoute, whole)),
        ...surroundingsOf(page, navigation),
        ...(page && { ...manuals.entryParts(page), ...ownLanguageOf(page, site) }),
      };
    });
  };

  for (const page of site.pages) add(page.route, () => contentOf(written(page)), page);
  const isDefault = !locale?.folder;
  const known = new Set(whole.pages.map(({ route }) => route));
  if (isDefault) for (const [route, content] of rendered) if (!known.has(route)) add(route, () => content);
  if (homeOf(edition).isGenerated && !pages.has('')) add('', () => homePage(site, navigation, highlighter));
  const index = new GeneralIndex(site);
  for (const route of index.routes) add(route, () => index.page(route));
  add(allPagesRoute, () => allPagesPage(site, navigation));
  for (const page of site.pages.filter(hasLongUseLists))
    add(usesRoute(page), () => allUsesPage(written(page), site.words));
  const changesRoute = changesRouteOf(site);
  if (changesRoute) add(changesRoute, () => changesPage({ ...whole, words: site.words }));
  for (const [route, removal] of isDefault ? site.history.removedPages : [])
    if (!pages.has(route)) add(route, () => removedPage(removal, site));
  return pages;
}
