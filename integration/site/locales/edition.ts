import { posix } from 'node:path';
import { Addresses, withFragment } from '../../links/addresses.ts';
import type { Link, LinkedPage } from '../../links/linked.ts';
import { isTranslation } from '../../links/locales/translations.ts';
import { PageIndex } from '../../links/page-index.ts';
import { SymbolIndex } from '../../links/symbol-index.ts';
import type { Locale } from '../../model/locale.ts';
import type { Site } from '../site.ts';
import { navigationIn } from './navigation.ts';

/**
 * A site as the readers of one language see it. Nothing is read or resolved again for it: its pages are
 * shallow copies, so whatever makes a sidebar, an index or a search of a site can make them of this one.
 */
export interface LocaleEdition {
  /** Absent if the site has one language. */
  locale?: Locale;
  /** Its routes start at the language's folder. */
  site: Site;
  /** The site with the pages of all its languages. */
  whole: Site;
  /** The page of the whole site that each of its pages shows. */
  written: (page: LinkedPage) => LinkedPage;
}

type Editions = [main: LocaleEdition, ...others: LocaleEdition[]];

const known = new WeakMap<Site, Editions>();

export function localeEditionsOf(site: Site): Editions {
  const [main, ...others] = site.translations.locales;
  if (!main) return [{ site, whole: site, written: (page) => page }];
  const editions = known.get(site) ?? [
    editionIn(main, site),
    ...others.map((locale) => editionIn(locale, site)),
  ];
  known.set(site, editions);
  return editions;
}

function editionIn(locale: Locale, whole: Site): LocaleEdition {
  const { settings, translations } = whole;
  const addresses = locale.folder
    ? new Addresses({ ...settings, edition: posix.join(settings.edition ?? '', locale.folder) })
    : whole.addresses;
  const written = new Map<LinkedPage, LinkedPage>();
  /** An original leads to its translation too. */
  const shown = new Map<LinkedPage, LinkedPage>();
  for (const page of whole.pages) {
    const copy = copyFor(locale, page, whole);
    if (!copy) continue;
    written.set(copy, page);
    shown.set(page, copy).set(translations.originalOf(page) ?? page, copy);
  }

  const pages = [...written.keys()];
  const redirected = (link: Link): Link => linkAmong(shown, link);
  for (const page of pages) {
    page.links = new Map([...page.links].map(([key, link]) => [key, redirected(link)]));
    page.reexported = page.reexported.map((own) => ({ ...own, page: shown.get(own.page) ?? own.page }));
  }
  const pageIndex = new PageIndex(pages, []);
  const site: Site = {
    ...whole,
    settings: { ...settings, lang: locale.lang },
    words: whole.wordsByLocale.get(locale) ?? whole.words,
    isInOtherLanguage: !!locale.folder,
    addresses,
    pages,
    navigation: navigationIn(locale, whole, redirected),
    pageIndex,
    symbolIndex: new SymbolIndex(pages, pageIndex, settings.languages),
  };
  return { locale, site, whole, written: (page) => written.get(page) ?? page };
}

/** Nothing if the language does not show this page. */
function copyFor(
  locale: Locale,
  page: LinkedPage,
  { translations, addresses }: Site,
): LinkedPage | undefined {
  const { localised } = page;
  const treePath = localised?.treePath ?? page.treePath;
  if (!locale.folder) return isTranslation(page) ? undefined : { ...page, treePath };

  const isFallback = !isTranslation(page) && !translations.pageIn(locale, page);
  const route = isFallback || localised?.locale === locale ? translations.routeIn(locale, page) : undefined;
  if (!localised || route === undefined) return undefined;
  return {
    ...(isFallback ? page : inPlaceOf(translations.originalOf(page), page)),
    route: localised.route,
    href: addresses.page(route),
    treePath,
    // Former addresses are the whole site's business.
    localised: { ...localised, formerRoute: undefined },
    redirects: undefined,
    startsSite: false,
  };
}

/** A translation has its original's place in the sidebar, under its own title. */
function inPlaceOf(original: LinkedPage | undefined, page: LinkedPage): LinkedPage {
  const file = { ...page.file, path: original?.file.path ?? page.localised?.originalPath ?? page.file.path };
  if (!original) return { ...page, file };
  const { origin, source, sidebar, frontMatter } = original;
  const folders = sidebar?.folders?.map((hints, depth) => ({
    ...hints,
    label: page.sidebar?.folders?.[depth]?.label ?? hints.label,
  }));
  return {
    ...page,
    file,
    origin,
    source,
    sidebar: { order: page.sidebar?.order ?? frontMatter.sidebar?.order ?? sidebar?.order, folders },
  };
}

/** A link to an anchor that the translation lacks stays with the original. */
function linkAmong(shown: Map<LinkedPage, LinkedPage>, link: Link): Link {
  const page = link.page && shown.get(link.page);
  const anchor = link.anchor && page?.anchors.get(link.anchor.id);
  if (!page || (link.anchor && !anchor)) return link;
  const label = anchor?.text || (page.label ?? page.title);
  return { ...link, page, anchor, label, href: withFragment(page.href, anchor?.id) };
}
