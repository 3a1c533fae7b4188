import type { StarlightUserConfig } from '@astrojs/starlight/types';
import type { AstroConfig } from 'astro';

/** The first segments of the addresses of a site's languages. That of the root locale is empty. */
export interface Locales {
  main: string;
  all: string[];
}

export interface Language {
  lang: string;
  dir?: 'ltr' | 'rtl';
}

/** Starlight takes its languages from its own config, or else from Astro's. */
export function localesOf(
  { locales, defaultLocale }: StarlightUserConfig,
  { i18n }: Pick<AstroConfig, 'i18n'>,
): Locales {
  if (!i18n) {
    const all = Object.keys(locales ?? { root: {} }).map((name) => (name === 'root' ? '' : name));
    const main = [defaultLocale, '', ...all].find((name) => name !== undefined && all.includes(name));
    return { main: main ?? '', all };
  }
  const isPrefixed = i18n.routing !== 'manual' && i18n.routing.prefixDefaultLocale;
  const paths = i18n.locales.map((locale) => (typeof locale === 'string' ? locale : locale.path));
  const main = isPrefixed ? i18n.defaultLocale : '';
  return { main, all: paths.map((path) => (path === i18n.defaultLocale ? main : path)) };
}

/** The main language, which docmoor's pages are in, and the way that it is written. */
export function mainLanguageOf(
  { locales }: StarlightUserConfig,
  { i18n }: AstroConfig,
  { main }: Locales,
): Language {
  const locale = locales?.[main || 'root'];
  return {
    lang: locale?.lang ?? i18n?.defaultLocale ?? (main || 'en'),
    dir: locale && (locale.dir ?? 'ltr'),
  };
}

/** The route at which Starlight's language menu expects a page of the main language in another. */
export function routeIn(locale: string, route: string, { main }: Locales): string {
  const bare = main && `${route}/`.startsWith(`${main}/`) ? route.slice(main.length + 1) : route;
  return [locale, bare].filter(Boolean).join('/');
}
