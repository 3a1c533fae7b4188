import { directionOf } from '../base/languages.ts';
import { dataFolder } from '../links/addresses.ts';
import { indexRouteBeside } from '../links/routes.ts';
import { iconPathOf, logoOf } from './branding.ts';
import { changesRouteOf } from './history/changes-page.ts';
import { type LocaleEdition, localeEditionsOf } from './locales/edition.ts';
import { homeOf } from './locales/home.ts';
import { allPagesRoute, Navigation } from './navigation/navigation.ts';
import { surroundingsOf } from './navigation/surroundings.ts';
import type { Site } from './site.ts';
import { VersionedManuals } from './versions/manuals.ts';
import type { Words } from './words.ts';

/** What the layout needs to know of the whole site, as plain data. */
export interface SiteFrame {
  title: string;
  description?: string;
  lang: string;
  dir: 'ltr' | 'rtl';
  words: Words;
  accent?: string;
  /** Which kinds of page the site has. */
  kinds: { guide: boolean; reference: boolean };
  homeHref: string;
  indexHref: string;
  allPagesHref: string;
  /** The page of API changes, if the site has one. */
  changesHref?: string;
  /** The address of docmoor's own folder in the site, with a slash at its end. */
  dataHref: string;
  logoHref?: string;
  iconHref: string;
  /** Absent unless the site's address is known. */
  sitemapUrl?: string;
  repositoryUrl?: string;
  /** Whether the 404 page is left to the Astro project. */
  hostHasNotFound: boolean;
  /** The sidebar of a page that is not in it, such as one of the Astro project's own. */
  sidebarHtml: string;
  /** The versions of manuals that search leaves out: all but the current ones. */
  unsearched: string[];
}

export const sitemapPath = 'sitemap.xml';

/** An edition looks as the portal does, whatever logo its release had. */
export function editionFrames(site: Site, { logoHref, iconHref, sitemapUrl }: SiteFrame): SiteFrame[] {
  const frames = [...siteFrames(site, 1), ...site.editions.flatMap((edition) => edition.frames)];
  return frames.map((frame) => ({ ...frame, logoHref, iconHref, sitemapUrl }));
}

/** One for each language, leaving out the `skipped` first. */
export function siteFrames(site: Site, skipped = 0): SiteFrame[] {
  return localeEditionsOf(site).slice(skipped).map(frameOf);
}

/** That of the default language. */
export function siteFrame(site: Site): SiteFrame {
  return frameOf(localeEditionsOf(site)[0]);
}

function frameOf(edition: LocaleEdition): SiteFrame {
  const { site, locale } = edition;
  const { settings, pages, addresses, repositories, words, host } = site;
  const { title, description, lang, accent } = settings;
  const logo = logoOf(site);
  const changesRoute = changesRouteOf(site);
  return {
    title,
    description,
    lang,
    dir: locale?.dir ?? directionOf(lang),
    words,
    accent,
    kinds: {
      guide: pages.some(({ kind }) => kind === 'guide'),
      reference: pages.some(({ kind, symbols }) => kind === 'reference' || symbols.length > 0),
    },
    homeHref: homeOf(edition).href,
    indexHref: addresses.page(indexRouteBeside(host)),
    allPagesHref: addresses.page(allPagesRoute),
    changesHref: changesRoute && addresses.page(changesRoute),
    dataHref: addresses.file(`${dataFolder}/`),
    logoHref: logo && addresses.file(logo.path),
    iconHref: addresses.file(iconPathOf(site)),
    sitemapUrl: addresses.absolute(addresses.file(sitemapPath)),
    repositoryUrl: repositories.home(),
    hostHasNotFound: host.hasNotFound,
    sidebarHtml: surroundingsOf(undefined, new Navigation(site)).sidebarHtml,
    unsearched: new VersionedManuals(site).unsearchedFrom(),
  };
}
