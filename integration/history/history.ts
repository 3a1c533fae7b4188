import type { Addresses } from '../links/addresses.ts';
import type { LinkedSite } from '../links/link-site.ts';
import type { LinkedPage } from '../links/linked.ts';
import { type Bookmarks, bookmarksOf } from './bookmarks.ts';
import { descend, type Lineage, type Places } from './lineage.ts';
import { LocaleRoutes } from './locale-routes.ts';
import { type Marks, marksOf } from './marks.ts';
import type { Destination } from './redirects.ts';
import { refuseTakenFolder, type WantedRelease } from './releases.ts';
import { summarise } from './summarise.ts';
import { advance, type Step, type Timeline } from './timeline.ts';

/** What a site shows of its past. Without the `history` or `versions` option, it holds only redirects. */
export interface History extends Bookmarks {
  /** Oldest first. */
  steps: Step[];
  /** By symbol. */
  marks: ReadonlyMap<object, Marks>;
  /** The working tree, and then the published releases, newest first. Empty if none is published. */
  versions: Version[];
}

export interface Version {
  /** The working tree has none. */
  name?: string;
  addresses: Addresses;
  places: Places;
  locales: LocaleRoutes;
}

/** What is kept of the releases. They are added one at a time, oldest first. */
export class Past {
  readonly #published: Required<Version>[] = [];
  /** Where the addresses that name a version lead, such as Antora's `pump/1.0/prime`, by route. */
  readonly #versioned = new Map<string, Destination>();
  #timeline: Timeline | undefined;
  #lineage: Lineage | undefined;

  get isEmpty(): boolean {
    return !this.#timeline && !this.#lineage;
  }

  /** Returns the release's own history, if it is to be published. Its addresses are new, so none redirects. */
  add({ name, edition, isPast }: WantedRelease, site: LinkedSite): History | undefined {
    const { addresses, settings } = site;
    const summary = summarise(site);
    if (isPast) this.#timeline = advance(this.#timeline, name, summary, settings.languages);
    if (edition === undefined) return undefined;
    this.#lineage = descend(this.#lineage, summary, settings.languages);
    this.#published.unshift({
      name,
      addresses,
      places: this.#lineage.places,
      locales: new LocaleRoutes(site),
    });
    for (const [route, { href, title }] of versionedRoutesOf(site))
      this.#versioned.set(route, { href, title });
    const steps = (isPast && this.#timeline?.steps) || [];
    return { ...bookmarksOf(site, undefined), steps, marks: marksOf(site, steps), versions: [] };
  }

  /** The working tree's history. `comparable` is the same site, read as the releases were. */
  historyOf(site: LinkedSite, comparable: LinkedSite): History {
    for (const { name, addresses } of this.#published) refuseTakenFolder(name, addresses.edition ?? '', site);
    const { addresses, settings } = site;
    const summary = this.isEmpty ? { pages: [] } : summarise(comparable);
    const timeline = this.#timeline && advance(this.#timeline, undefined, summary, settings.languages);
    const places = this.#lineage && descend(this.#lineage, summary, settings.languages).places;
    const steps = timeline?.steps ?? [];
    return {
      ...bookmarksOf(site, timeline, this.#versioned),
      steps,
      marks: marksOf(site, steps),
      versions: places ? [{ addresses, places, locales: new LocaleRoutes(site) }, ...this.#published] : [],
    };
  }
}

function versionedRoutesOf({ pages, pageIndex }: LinkedSite): [string, LinkedPage][] {
  const routes = [...pageIndex.redirects, ...pages.map((page): [string, LinkedPage] => [page.route, page])];
  return routes.filter(([route, { edition }]) => edition?.name && route.split('/').includes(edition.name));
}
