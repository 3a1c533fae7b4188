import { folded } from '../../base/file-names.ts';
import type { Locale } from '../../model/locale.ts';
import { knownOrigin } from '../../model/origin.ts';
import type { Settings } from '../../options/settings.ts';
import { routesFor } from '../addresses.ts';
import type { LinkContext } from '../context.ts';
import type { LinkedPage } from '../linked.ts';
import { type Assignment, topFor } from './assign.ts';
import { marksIn, withoutMark } from './marks.ts';

type Context = Pick<LinkContext, 'settings' | 'addresses' | 'pageIndex' | 'host'>;

/** Finds the same page in a site's other languages. Where one lacks it, the original stands in as a *fallback*. */
export class Translations {
  /** The default first. Empty if there is no other. */
  readonly locales: Locale[];
  /** The former routes of fallbacks, with where they lead. */
  readonly redirects = new Map<string, { href: string; title: string }>();
  readonly #assignment: Assignment;
  readonly #settings: Settings;
  /** By language and shared route. */
  readonly #pages = new Map<Locale | undefined, Map<string, LinkedPage>>();
  /** By language and original, the fallback's route. */
  readonly #fallbacks = new Map<Locale, Map<LinkedPage, string>>();
  readonly #byFallbackRoute = new Map<string, LinkedPage>();

  constructor(assignment: Assignment, pages: readonly LinkedPage[], context: Context) {
    this.locales = assignment.locales;
    this.#assignment = assignment;
    this.#settings = context.settings;
    if (this.locales.length === 0) return;
    for (const locale of this.locales) this.#pages.set(locale, new Map());
    for (const page of pages)
      if (page.localised) this.#pages.get(page.localised.locale)?.set(page.localised.route, page);
    const taken = new Set(
      [...pages.map(({ route }) => route), ...context.pageIndex.redirects.keys()].map(folded),
    );
    const isFree = (route: string): boolean =>
      !taken.has(folded(route)) && !this.#byFallbackRoute.has(route) && !context.host.holderOf(route);
    for (const locale of this.locales.slice(1)) this.#addFallbacks(locale, isFree, context);
  }

  /** The language that a folder's name or a tag stands for. */
  localeNamed(name: string): Locale | undefined {
    return this.#assignment.localeNamed(name);
  }

  /** The page as it was written in a language, if it was. */
  pageIn(locale: Locale | undefined, { localised }: LinkedPage): LinkedPage | undefined {
    return localised && this.#pages.get(locale)?.get(localised.route);
  }

  /** What a page is a translation of. */
  originalOf(page: LinkedPage): LinkedPage | undefined {
    return isTranslation(page) ? this.pageIn(this.locales[0], page) : undefined;
  }

  /** Where an original has its translation or its fallback in a language. */
  routeIn(locale: Locale, original: LinkedPage): string | undefined {
    return this.pageIn(locale, original)?.route ?? this.#fallbacks.get(locale)?.get(original);
  }

  /** The original whose fallback is at a path in the built site. */
  fallbackAt(path: string): LinkedPage | undefined {
    return routesFor(path).flatMap((route) => this.#byFallbackRoute.get(route) ?? [])[0];
  }

  /** Where the original would be of a file that a translation names: `care.md` or `en/care.md` for `ja/care.md`. */
  originalPlacesOf(path: string, from: LinkedPage): string[] {
    if (!isTranslation(from)) return [];
    const mark = marksIn(path, topFor(from, this.#settings)).find(
      ({ name }) => this.localeNamed(name) === from.localised?.locale,
    );
    return mark ? [mark.pathWith(this.#assignment.defaultName), mark.pathWith()] : [];
  }

  #addFallbacks(locale: Locale, isFree: (route: string) => boolean, { addresses, pageIndex }: Context): void {
    const fallbacks = new Map<LinkedPage, string>();
    this.#fallbacks.set(locale, fallbacks);
    for (const [shared, original] of this.#pages.get(this.locales[0]) ?? []) {
      const route = addresses.routeIn(locale.folder, shared);
      if (!isFree(route)) continue;
      fallbacks.set(original, route);
      this.#byFallbackRoute.set(route, original);
    }
    // The manual's own generator showed each original at its address in the language's folder.
    for (const [former, original] of pageIndex.redirects) {
      const to = knownOrigin(original) && fallbacks.get(original);
      const route = addresses.routeIn(locale.folder, withoutMark(former, this.#assignment.defaultName));
      if (!to || !former || !isFree(route)) continue;
      this.#byFallbackRoute.set(route, original);
      this.redirects.set(route, { href: addresses.page(to), title: original.title });
    }
  }
}

export function isTranslation({ localised }: LinkedPage): boolean {
  return !!localised?.locale.folder;
}

/** Of pages that answer to one name, those that a page may mean: in its own language, or else in the default one. */
export function inLanguageOf(from: LinkedPage, pages: LinkedPage[]): LinkedPage[] {
  if (!from.localised) return pages;
  const own = pages.filter(({ localised }) => localised?.locale === from.localised?.locale);
  const shared = new Set(own.map(({ localised }) => localised?.route));
  const seen = pages.filter(
    (page) => own.includes(page) || (!isTranslation(page) && !shared.has(page.localised?.route)),
  );
  return seen.length > 0 ? seen : pages;
}

/** The route that a page's file gives it. Exports are named after it, so that languages do not move them. */
export function ownRouteOf({ route, localised }: LinkedPage): string {
  return localised?.formerRoute ?? route;
}

/** A page's route, and the one that it had before it moved to its language's folder. */
export function routesOf({ route, localised }: LinkedPage): string[] {
  return localised?.formerRoute === undefined ? [route] : [route, localised.formerRoute];
}
