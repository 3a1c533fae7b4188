import type { LinkedSite } from '../links/link-site.ts';

/** A route of a version, as the default language has it, and the language that it is wanted in. */
export interface RouteInLocale {
  lang: string;
  route: string;
}

/** Which routes of one version show the same page in its languages. It is small, and outlives the version's site. */
export class LocaleRoutes {
  /** By language. */
  readonly #folders = new Map<string, string>();
  readonly #originals = new Map<string, RouteInLocale>();
  readonly #routes = new Map<string, string>();

  constructor({ pages, translations }: LinkedSite) {
    const originals = pages.filter(({ localised }) => localised?.locale.folder === '');
    for (const locale of translations.locales.slice(1)) {
      const { lang, folder } = locale;
      this.#folders.set(lang, folder);
      for (const page of originals) {
        const route = translations.routeIn(locale, page);
        if (route === undefined) continue;
        this.#originals.set(route, { lang, route: page.route });
        this.#routes.set(`${lang}/${page.route}`, route);
      }
    }
  }

  /** Nothing for a route of the default language. */
  originalAt(route: string): RouteInLocale | undefined {
    const [first, ...rest] = route.split('/');
    const [lang] = [...this.#folders].find(([, folder]) => folder === first) ?? [];
    return this.#originals.get(route) ?? (lang ? { lang, route: rest.join('/') } : undefined);
  }

  /** The translation or fallback of one of the project's pages. */
  routeFor({ lang, route }: RouteInLocale): string | undefined {
    return this.#routes.get(`${lang}/${route}`);
  }

  folderOf(lang: string): string | undefined {
    return this.#folders.get(lang);
  }
}
