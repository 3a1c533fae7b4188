import { baseOf, directionOf } from '../../base/languages.ts';
import { tryDecode } from '../../links/addresses.ts';
import type { LinkedPage } from '../../links/linked.ts';
import { languageOf } from '../../links/locales/recognise.ts';
import { isTranslation } from '../../links/locales/translations.ts';
import { splitUrl } from '../../links/urls.ts';
import type { Locale } from '../../model/locale.ts';
import type { Entry, LanguageLink } from '../entry.ts';
import type { Site } from '../site.ts';
import { type LocaleEdition, localeEditionsOf } from './edition.ts';
import { homeOf } from './home.ts';
import { relink } from './relink.ts';

/** What renders each route. */
export type Pages = Map<string, () => Promise<Entry>>;

/** One page of one language. */
interface Slot {
  /** In the whole site. */
  route: string;
  href: string;
  render: () => Promise<Entry>;
  /** The page that it shows, unless it is generated. */
  page?: LinkedPage;
  isFallback: boolean;
}

interface Language {
  locale: Locale;
  homeHref: string;
  /** By a key that the same page has in every language. */
  slots: Map<string, Slot>;
}

/** Puts the pages of a site's languages side by side, and leads from each to the same page in the others. */
export function amongLocales(whole: Site, pagesOf: (edition: LocaleEdition) => Pages): Pages {
  const editions = localeEditionsOf(whole);
  const languages = editions.flatMap((edition): Language[] => {
    const { locale } = edition;
    return locale
      ? [{ locale, homeHref: homeOf(edition).href, slots: slotsOf(edition, pagesOf(edition)) }]
      : [];
  });
  const [main] = languages;
  if (!main) return pagesOf(editions[0]);
  const keysByHref = new Map([...main.slots].map(([key, { href }]) => [href, key]));

  const pages: Pages = new Map();
  for (const language of languages) {
    const slotAt = (path: string): Slot | undefined => language.slots.get(keysByHref.get(path) ?? '');
    for (const [key, slot] of language.slots) {
      pages.set(slot.route, async () => {
        const entry = await slot.render();
        return {
          ...entry,
          route: slot.route,
          languages: languages.map((other) => linkTo(other, key)),
          ...(language !== main && keptInLanguage(entry, slot, slotAt, whole)),
          ...(slot.isFallback && slot.page && fallbackParts(slot.page, main.locale, whole)),
        };
      });
    }
  }
  return pages;
}

/** Leads the links to the default language's pages to this language's, so that a reader stays in it. */
function keptInLanguage(
  { html }: Entry,
  { page, isFallback }: Slot,
  slotAt: (path: string) => Slot | undefined,
  { pages }: Site,
): Partial<Entry> {
  const hrefFor = (href: string): string | undefined => {
    const { path, fragment } = splitUrl(href);
    const to = slotAt(path);
    const translation = to?.isFallback ? undefined : to?.page;
    // A translator who links to the original of a translated page means that one.
    const isMeant = translation && page && !isFallback;
    const lacksAnchor = translation && fragment && !translation.anchors.has(tryDecode(fragment));
    return to && !isMeant && !lacksAnchor ? to.href + href.slice(path.length) : undefined;
  };
  if (!page?.compiled) return { html: relink(html, hrefFor) };
  // Its code blocks and embedded symbols may lead to any module.
  const targets = [...page.links.values(), ...pages.filter(({ kind }) => kind === 'reference')];
  return { relinks: targets.map(({ href }) => [href, hrefFor(href) ?? href]) };
}

/** What a page's entry says of its language, if the page itself names another than its site's. */
export function ownLanguageOf(page: LinkedPage, { settings }: Site): Pick<Entry, 'language'> {
  const lang = languageOf(page);
  return lang && baseOf(lang) !== baseOf(settings.lang) ? { language: { lang, dir: directionOf(lang) } } : {};
}

function slotsOf({ locale, site, whole, written }: LocaleEdition, pages: Pages): Map<string, Slot> {
  const shown = new Map(site.pages.map((page) => [page.route, page]));
  const folder = locale?.folder;
  const slots = new Map<string, Slot>();
  for (const [own, render] of pages) {
    const route = folder ? whole.addresses.routeIn(folder, own) : own;
    const copy = shown.get(own);
    const page = copy && written(copy);
    if (folder && !page && isTaken(route, whole)) continue;
    const isFallback = !!folder && !!page && !isTranslation(page);
    const key = page && !page.localised ? `alone ${own}` : `shared ${page?.localised?.route ?? own}`;
    const href = copy?.href ?? site.addresses.page(own);
    slots.set(slots.has(key) ? `alone ${own}` : key, { route, href, render, page, isFallback });
  }
  return slots;
}

function isTaken(route: string, { host, pages }: Site): boolean {
  return !!host.holderOf(route) || pages.some((page) => page.route === route);
}

function linkTo({ locale: { lang, label }, homeHref, slots }: Language, key: string): LanguageLink {
  const slot = slots.get(key);
  return { lang, label, href: slot?.href ?? homeHref, isAlternate: !!slot && !slot.isFallback };
}

function fallbackParts(page: LinkedPage, { lang, dir }: Locale, { addresses }: Site): Partial<Entry> {
  const own = languageOf(page) ?? lang;
  return {
    originalRoute: page.route,
    language: { lang: own, dir: own === lang ? dir : directionOf(own) },
    canonicalUrl: addresses.absolute(page.href) ?? page.href,
  };
}
