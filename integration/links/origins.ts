import { dirname, join, posix, resolve } from 'node:path';
import { append, compareNaturally } from '../base/collections.ts';
import { withoutExtension } from '../base/paths.ts';
import type { Origin } from '../model/origin.ts';
import type { ProjectFiles } from '../sources/project-files.ts';
import type { LinkedPage } from './linked.ts';

/** Finds pages by the addresses that their own generators give them. */
export class OriginIndex {
  readonly #served = new Map<string, LinkedPage[]>();
  readonly #aliased = new Map<string, LinkedPage[]>();
  readonly #listed = new Map<string, LinkedPage[]>();
  readonly #folders = new Set<string>();

  constructor(pages: readonly LinkedPage[]) {
    for (const page of pages) {
      const { origin, sidebar } = page;
      if (!origin) continue;
      const [served = '', ...others] = new Set(origin.addresses.map((address) => keyOf(origin, address)));
      append(this.#served, served, page);
      this.#folders.add(keyOf(origin, posix.dirname(addressInOrigin(origin))));
      for (const key of others) append(this.#aliased, key, page);
      for (const { address } of sidebar?.folders ?? [])
        if (address) append(this.#listed, keyOf(origin, address), page);
    }
  }

  /** The page that a link's path leads to on the site that it was written for. */
  follow(path: string, origin: Origin): LinkedPage | undefined {
    for (const address of addressesMeantBy(path, origin)) {
      const key = keyOf(origin, address);
      const claimants = this.#served.get(key) ?? this.#aliased.get(key) ?? [];
      // `1-intro.md` and `2-intro.md` are both `intro`, so it names neither.
      const page = claimants.length === 1 ? claimants[0] : this.#listed.get(key)?.toSorted(inReadingOrder)[0];
      if (page) return page;
    }
    return undefined;
  }

  /** Whether any page is served in the same folder as an address. */
  hasPagesBeside(path: string, origin: Origin): boolean {
    return addressesMeantBy(path, origin).some((address) =>
      this.#folders.has(keyOf(origin, posix.dirname(address))),
    );
  }
}

/** Where a generator would seek the file that a path names. Absolute. */
export function placesInOrigin(path: string, origin: Origin): string[] {
  const fits = (written: string, start: string): boolean =>
    start ? written.startsWith(start) : !/^\.{0,2}\//.test(written);
  const placesOf = (written: string): string[] =>
    origin.folders.flatMap(([start, folder]) =>
      fits(written, start) ? resolve(folder, `./${written.slice(start.length)}`) : [],
    );
  if (path.startsWith('/')) return withAndWithoutBase(path, origin).flatMap(placesOf);
  // A browser seeks an image from the page's address, but no generator seeks a page's source there.
  const isSource = /\.(?:mdx?|markdown)$/i.test(path);
  return [path, ...(isSource || origin.isPresumed ? [] : [fromPage(path, origin)])].flatMap(placesOf);
}

/** Where the source of the page at an address would be, without its extension. Absolute. */
export function stemsInManual(path: string, origin: Origin): string[] {
  return addressesMeantBy(path, origin).map((address) => resolve(origin.root, `.${address}`));
}

/** A file at one of these places that a generator makes a page of, such as `gallery.astro` for `gallery`. */
export function sourceOfPage(places: string[], files: ProjectFiles): string | undefined {
  const sources = places.flatMap((place) => {
    const stem = place.replace(/\.html$/, '');
    const beside = files.list(dirname(stem)).map((name) => join(dirname(stem), name));
    return beside.filter((file) => withoutExtension(file) === stem);
  });
  return sources.find((file) => /\.(?:mdx?|mdoc|[jt]sx?|astro|vue)$/.test(file));
}

/** The address of a page, as a link from the top of the site would give it. */
export function addressInOrigin({ addresses: [address = '/'] }: Origin): string {
  return address;
}

function addressesMeantBy(path: string, origin: Origin): string[] {
  const written = path.startsWith('/') ? withAndWithoutBase(path, origin) : [fromPage(path, origin)];
  return written.flatMap((address) =>
    origin.readings.flatMap(([start, meant]) =>
      `${address}/`.startsWith(start) ? meant + address.slice(start.length) : [],
    ),
  );
}

/** Some generators add the base to each link, and with others the author does. */
function withAndWithoutBase(path: string, { base }: Origin): string[] {
  return base !== '/' && `${path}/`.startsWith(base) ? [path, `/${path.slice(base.length)}`] : [path];
}

function fromPage(path: string, origin: Origin): string {
  return posix.join(addressInOrigin(origin).replace(/[^/]*$/, ''), path);
}

/** The same for `/a`, `/a/`, `/a.html` and `/a/index.html`. */
function keyOf({ site }: Origin, address: string): string {
  return `${site}\0${address.normalize().replace(/(?:\/index)?(?:\.html)?\/?$/, '')}`;
}

function inReadingOrder(a: LinkedPage, b: LinkedPage): number {
  const depthOf = ({ treePath }: LinkedPage): number => treePath.split('/').length;
  const orderOf = ({ sidebar }: LinkedPage): number => sidebar?.order ?? Number.MAX_SAFE_INTEGER;
  return depthOf(a) - depthOf(b) || orderOf(a) - orderOf(b) || compareNaturally(a.treePath, b.treePath);
}
