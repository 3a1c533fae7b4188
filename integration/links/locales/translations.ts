import { folded } from '../../base/file-names.ts';
import type { Locale } from '../../model/locale.ts';
import type { Settings } from '../../options/settings.ts';
import { type Addresses, routesFor } from '../addresses.ts';
import type { LinkedPage } from '../linked.ts';
import { type Assignment, topFor } from './assign.ts';
import { marksIn } from './marks.ts';

/** Finds the same page in a site's other languages. Where a language lacks it, the original stands in as a *fallback*. */
export class Translations {
  /** The default first. Empty if there is no other. */
  readonly locales: Locale[];
  readonly #assignment: Assignment;
  readonly #settings: Settings;
  /** By language and shared route. */
  readonly #pages = new Map<Locale | undefined, Map<string, LinkedPage>>();
  /** By language and original, the fallback's route. */
  readonly #fallbacks = new Map<Locale, Map<LinkedPage, string>>();
  readonly #byFallbackRoute = new Map<string, LinkedPage>();

  constructor(
    assignment: Assignment,
    pages: readonly LinkedPage[],
    context: { settings: Settings; addresses: Addresses; isTaken: (route: string) => boolean },
  ) {
    this.locales = assignment.locales;
    this.#assignment = assignment;
    this.#settings = context.settings;
    if (this.locales.length === 0) return;
    for (const locale of this.locales) this.#pages.set(locale, new Map());
    for (const page of pages)
      if (page.localised) this.#pages.get(page.localised.locale)?.set(page.localised.route, page);

    const taken = new Set(pages.map(({ route }) => folded(route)));
    for (const locale of this.locales.slice(1)) {
      const fallbacks = new Map<LinkedPage, string>();
      for (const [shared, original] of this.#pages.get(this.locales[0]) ?? []) {
        const route = context.addresses.routeIn(locale.folder, shared);
        if (taken.has(folded(route)) || context.isTaken(route)) continue;
        fallbacks.set(original, route);
        this.#byFallbackRoute.set(route, original);
      }
      this.#fallbacks.set(locale, fallbacks);
    }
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
