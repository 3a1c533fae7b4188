import type { LinkedSite } from '../links/link-site.ts';

/** A route of a version, as the default language has it, and the language that it is wanted in. */
export interface RouteInLocale {
  lang: string;
  route: string;
}

export interface LocaleTables {
  /** By language. */
  folders: Map<string, string>;
  originals: Map<string, RouteInLocale>;
  routes: Map<string, string>;
}

export function localeTablesOf({ pages, translations }: LinkedSite): LocaleTables {
  const tables: LocaleTables = { folders: new Map(), originals: new Map(), routes: new Map() };
  const originals = pages.filter(({ localised }) => localised?.locale.folder === '');
  for (const locale of translations.locales.slice(1)) {
    const { lang, folder } = locale;
    tables.folders.set(lang, folder);
    for (const page of originals) {
      const route = translations.routeIn(locale, page);
      if (route === undefined) continue;
      tables.originals.set(route, { lang, route: page.route });
      tables.routes.set(`${lang}/${page.route}`, route);
    }
  }
  return tables;
}

/** Which routes of one version show the same page in its languages. It is small, and outlives the version's site. */
export class LocaleRoutes {
  readonly #tables: LocaleTables;

  constructor(tables: LocaleTables) {
    this.#tables = tables;
  }

  /** Nothing for a route of the default language. */
  originalAt(route: string): RouteInLocale | undefined {
    const [first, ...rest] = route.split('/');
    const [lang] = [...this.#tables.folders].find(([, folder]) => folder === first) ?? [];
    return this.#tables.originals.get(route) ?? (lang ? { lang, route: rest.join('/') } : undefined);
  }

  /** The translation or fallback of one of the project's pages. */
  routeFor({ lang, route }: RouteInLocale): string | undefined {
    return this.#tables.routes.get(`${lang}/${route}`);
  }

  folderOf(lang: string): string | undefined {
    return this.#tables.folders.get(lang);
  }
}
