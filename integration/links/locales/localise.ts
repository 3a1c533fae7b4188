import { folded } from '../../base/file-names.ts';
import { withoutExtension } from '../../base/paths.ts';
import type { Finding } from '../../model/finding.ts';
import type { Locale } from '../../model/locale.ts';
import { startOf } from '../../model/source-file.ts';
import type { Settings } from '../../options/settings.ts';
import type { HostSite } from '../../sources/host-site.ts';
import type { Addresses } from '../addresses.ts';
import type { LinkedPage, Localised } from '../linked.ts';
import { type Assignment, type InLocale, placeOf } from './assign.ts';
import { type Mark, withoutMark } from './marks.ts';

/**
 * Pairs each translation with its original, and moves it to the original's address in its language's folder:
 * `docs/ja/care.md` goes to `/ja/docs/care/`. Its former address redirects.
 */
export class Localiser {
  readonly #assignment: Assignment;
  readonly #settings: Settings;
  readonly #addresses: Addresses;
  readonly #host: HostSite;
  /** The name of the file that has or had each route, by the route in lower case. */
  readonly #holders = new Map<string, string>();
  /** By their paths without extension, both with and without the default language's name. */
  readonly #originals = new Map<string, Localised>();
  /** A language has one page for each shared route. */
  readonly #claimed = new Set<string>();

  constructor(assignment: Assignment, settings: Settings, addresses: Addresses, host: HostSite) {
    this.#assignment = assignment;
    this.#settings = settings;
    this.#addresses = addresses;
    this.#host = host;
  }

  /** The pages have the routes that they would have in a site of one language. */
  localise(pages: readonly LinkedPage[]): Finding[] {
    const [main] = this.#assignment.locales;
    if (!main) return [];
    const placed = pages.map((page) => [page, this.#assignment.byFile.get(placeOf(page))] as const);
    for (const { route, file, kind } of pages)
      if (kind !== 'navigation') this.#holders.set(folded(route), file.name);
    const translations = placed.flatMap(([page, own]) => (own?.locale.folder ? [{ page, ...own }] : []));
    // `en/index.md` is the original of `ja/index.md`, rather than a README that has the same shared route.
    const originals = [
      ...placed.filter(([, own]) => own?.locale === main),
      ...placed.filter(([page, own]) => !own && !page.translation),
    ];
    for (const [page, own] of originals) this.#addOriginal(page, own?.mark, main, translations.length > 0);
    // Of two translations of one page, the one that need not move keeps its place.
    const mustMove = ({ page, locale }: (typeof translations)[number]): number =>
      Number(!isInFolder(page, locale));
    return translations
      .sort((a, b) => mustMove(a) - mustMove(b))
      .flatMap(({ page, ...own }) => this.#addTranslation(page, own));
  }

  #addOriginal(page: LinkedPage, mark: Mark | undefined, locale: Locale, mayMove: boolean): void {
    // Two manuals' sidebars are paired by what their folders share.
    const originalPath = page.kind === 'navigation' ? (mark?.pathWith() ?? placeOf(page)) : page.file.path;
    const shared = { ...this.#sharedPlaceOf(page, mark), locale, originalPath };
    if (!this.#claim(page, shared)) return;
    page.localised = shared;
    if (page.kind === 'navigation') return;
    for (const path of [page.file.path, mark?.pathWith()])
      if (path) this.#originals.set(withoutExtension(path), shared);

    const isPrefixed = this.#settings.i18n?.prefixesDefault;
    const { defaultName } = this.#assignment;
    if (mayMove && isPrefixed !== undefined)
      this.#move(page, isPrefixed ? this.#addresses.routeIn(defaultName, shared.route) : shared.route);
    if (shared.route === '' && page.route !== '') page.startsSite = true;
  }

  #addTranslation(page: LinkedPage, { locale, mark }: InLocale): Finding[] {
    const own = { ...this.#sharedPlaceOf(page, mark), originalPath: mark.pathWith() };
    const original = this.#originals.get(withoutExtension(own.originalPath));
    const shared = [original ?? own, own]
      .map(({ route, treePath, originalPath }) => ({ route, treePath, originalPath, locale }))
      .find((place) => this.#claim(page, place));
    const wanted = this.#addresses.routeIn(locale.folder, (shared ?? own).route);
    if (shared && (page.kind === 'navigation' || this.#move(page, wanted, shared))) {
      page.localised = shared;
      return [];
    }
    // `placePages` has told of a page that lost its usual address.
    if (isInFolder(page, locale)) return [];
    const holder = this.#holderOf(wanted) ?? 'another translation';
    return [
      {
        code: 'duplicate-address',
        message: `${this.#addresses.page(wanted)} is taken by ${holder}, so this page is at ${page.href}.`,
        hint: 'Rename or remove one of them.',
        span: startOf(page.file),
      },
    ];
  }

  #sharedPlaceOf({ route, treePath }: LinkedPage, mark?: Mark): { route: string; treePath: string } {
    if (!mark) return { route, treePath };
    // `index.ja` and `README.ja` only stand for their folder once they have lost their mark.
    const bare = withoutMark(route, mark.name);
    const front = mark.folder ? bare : bare.replace(/(?<=^|\/)readme$/i, 'index');
    return {
      route: front.replace(this.#addresses.namesFiles ? /^index$/ : /(^|\/)index$/, ''),
      treePath: withoutMark(treePath, mark.name),
    };
  }

  #claim({ kind }: LinkedPage, { locale, route }: Localised): boolean {
    const key = `${locale.folder}\0${route}`;
    return kind === 'navigation' || (!this.#claimed.has(key) && !!this.#claimed.add(key));
  }

  /** Returns whether the page has the route afterwards. */
  #move(page: LinkedPage, route: string, localised = page.localised): boolean {
    if (route === page.route) return true;
    if (this.#holderOf(route) || !localised) return false;
    this.#holders.set(folded(route), page.file.name);
    localised.formerRoute = page.route;
    page.route = route;
    page.href = this.#addresses.page(route);
    return true;
  }

  #holderOf(route: string): string | undefined {
    return this.#holders.get(folded(route)) ?? this.#host.holderOf(route);
  }
}

function isInFolder({ route }: LinkedPage, { folder }: Locale): boolean {
  return `${route}/`.startsWith(`${folder}/`);
}
