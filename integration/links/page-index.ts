import { basename, dirname, sep } from 'node:path';
import { groupBy, remember } from '../base/collections.ts';
import { stemOf, withoutExtension } from '../base/paths.ts';
import { isSeenFrom } from '../model/version.ts';
import { routesFor } from './addresses.ts';
import type { LinkedPage } from './linked.ts';
import { inLanguageOf } from './locales/translations.ts';
import { OriginIndex } from './origins.ts';
import { clean } from './routes.ts';

/** Finds pages by each of the ways in which people name them. */
export class PageIndex {
  readonly #byPath: Map<string, LinkedPage>;
  readonly #byStemPath: Map<string, LinkedPage[]>;
  readonly #byRoute = new Map<string, LinkedPage>();
  readonly #byName: Map<string, LinkedPage[]>;
  readonly #foreignByName: Map<string, LinkedPage[]>;
  /** Former routes, with the pages that they now lead to. */
  readonly redirects = new Map<string, LinkedPage>();
  /** The routes of pages and redirects that were served as files before: `setup` for `setup.html`. */
  readonly formerFiles = new Set<string>();
  readonly origins: OriginIndex;

  constructor(pages: readonly LinkedPage[], foreign: readonly LinkedPage[]) {
    this.#byPath = new Map(pages.map((page) => [page.file.path.normalize(), page]));
    this.#byStemPath = groupBy(pages, (page) => withoutExtension(page.file.path).normalize());
    this.#byName = groupBy(pages, (page) => stemOf(page.file.path).normalize());
    this.#foreignByName = groupBy(foreign, (page) => basename(page.route));
    for (const page of pages) this.#byRoute.set(page.route, page);
    this.origins = new OriginIndex(pages);
    for (const page of pages) {
      const former = page.localised?.formerRoute;
      if (former !== undefined) this.redirects.set(former, page);
    }
    for (const page of pages) for (const former of page.redirects ?? []) this.#redirect(former, page);
    const start = pages.find(({ startsSite, source }) => startsSite && !source?.prefix);
    if (start && !this.#byRoute.has('')) this.redirects.set('', start);
  }

  atPath(path: string): LinkedPage | undefined {
    return this.#byPath.get(path.normalize());
  }

  /** The page made from a file of that path with any extension, or that stands for that folder. */
  atStem(path: string): LinkedPage | undefined {
    const folder = basename(path) === 'index' ? dirname(path) : path;
    const stems = [path, ...['index', 'README', 'readme', 'Readme'].map((name) => folder + sep + name)];
    return stems.flatMap((stem) => this.#byStemPath.get(stem.normalize()) ?? [])[0];
  }

  /** The page at a path in the built site, such as `pure/os/` or `pure/os.html`. */
  atAddress(path: string): LinkedPage | undefined {
    return routesFor(path).flatMap((route) => this.#byRoute.get(route) ?? this.redirects.get(route) ?? [])[0];
  }

  /**
   * The pages whose file is called by the last part of `name`, as in flat addresses, in the version and language that `from` sees.
   * Those that match more of `name` come first, then those nearer to `from`.
   */
  named(name: string, from: LinkedPage): LinkedPage[] {
    const segments = name.normalize().split('/');
    const namesakes = this.#byName.get(segments.at(-1) ?? '') ?? [];
    const pages = inLanguageOf(
      from,
      namesakes.filter(({ version }) => isSeenFrom(version, from.version)),
    );
    if (pages.length <= 1) return pages;
    const backwards = segments.toReversed();
    return pages
      .map((page) => ({
        page,
        rank: sharedStart(partsOf(page).backwards, backwards) * 1000 + nearness(page, from),
      }))
      .sort((a, b) => b.rank - a.rank)
      .map(({ page }) => page);
  }

  /** The same among the pages of other sites. */
  namedElsewhere(name: string): LinkedPage[] {
    return this.#foreignByName.get(name.split('/').at(-1) ?? '') ?? [];
  }

  /** Both of these: the site's own first. */
  namedAnywhere(name: string, from: LinkedPage): LinkedPage[] {
    return [...this.named(name, from), ...this.namedElsewhere(name)];
  }

  #redirect(former: string, page: LinkedPage): void {
    // A guess is dropped where it fits two pages.
    if (page.origin?.isPresumed && this.origins.follow(former, page.origin) !== page) return;
    const path = clean(`${page.source?.prefix ?? ''}/${former}`);
    const isFile = path.endsWith('.html');
    const route = isFile ? path.replace(/(?:(?:^|\/)index)?\.html$/, '') : path;
    const holder = this.#byRoute.get(route) ?? this.redirects.get(route);
    if (!route || (holder ?? page) !== page) return;
    if (!holder) this.redirects.set(route, page);
    if (path === `${route}.html`) this.formerFiles.add(route);
  }
}

/** How many folders two pages' paths start with in common. */
export function nearness(a: LinkedPage, b: LinkedPage): number {
  return sharedStart(partsOf(a).folders, partsOf(b).folders);
}

/** Kept, because a reference to `index` is weighed against every page of that name. */
const pathParts = new WeakMap<LinkedPage, { folders: string[]; backwards: string[] }>();

function partsOf(page: LinkedPage): { folders: string[]; backwards: string[] } {
  return remember(pathParts, page, () => {
    const parts = withoutExtension(page.file.path).split(sep);
    return { folders: parts.slice(0, -1), backwards: parts.reverse() };
  });
}

export function sharedStart(a: readonly string[], b: readonly string[]): number {
  const difference = a.findIndex((segment, index) => segment !== b[index]);
  return difference < 0 ? a.length : difference;
}
