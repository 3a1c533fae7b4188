import { Addresses } from '../links/addresses.ts';
import type { LinkedSite } from '../links/link-site.ts';
import type { Settings } from '../options/settings.ts';
import { type Bookmarks, bookmarksOf } from './bookmarks.ts';
import { comparerFor } from './compare.ts';
import { descend, type Lineage, type Places } from './lineage.ts';
import { LocaleRoutes, localeTablesOf } from './locale-routes.ts';
import { type Marks, marksOf } from './marks.ts';
import type { Destination } from './redirects.ts';
import { refuseTakenFolder, type WantedRelease } from './releases.ts';
import { summarise } from './summarise.ts';
import { advance, type Step, type Timeline } from './timeline.ts';
import type { Trace } from './trace.ts';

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
  readonly #settings: Settings;
  readonly #published: Required<Version>[] = [];
  readonly #versioned = new Map<string, Destination>();
  #timeline: Timeline | undefined;
  #lineage: Lineage | undefined;

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  get isEmpty(): boolean {
    return !this.#timeline && !this.#lineage;
  }

  add({ name, edition, isPast }: WantedRelease, { summary, locales, versioned }: Trace): void {
    const comparer = comparerFor(summary, this.#settings.languages);
    if (isPast) this.#timeline = advance(this.#timeline, name, summary, comparer);
    if (edition === undefined) return;
    this.#lineage = descend(this.#lineage, summary, comparer);
    this.#published.unshift({
      name,
      addresses: new Addresses({ ...this.#settings, edition }),
      places: this.#lineage.places,
      locales: new LocaleRoutes(locales),
    });
    for (const [route, destination] of versioned) this.#versioned.set(route, destination);
  }

  /** The history of the release that was added last. Its addresses are new, so none redirects. */
  historyOfLatest({ isPast }: WantedRelease, site: LinkedSite): History {
    const steps = (isPast && this.#timeline?.steps) || [];
    return { ...bookmarksOf(site, undefined), steps, marks: marksOf(site, steps), versions: [] };
  }

  /** The working tree's history. `comparable` is the same site, read as the releases were. */
  historyOf(site: LinkedSite, comparable: LinkedSite): History {
    for (const { name, addresses } of this.#published) refuseTakenFolder(name, addresses.edition ?? '', site);
    const { addresses, settings } = site;
    const summary = this.isEmpty ? { pages: [] } : summarise(comparable);
    const comparer = comparerFor(summary, settings.languages);
    const timeline = this.#timeline && advance(this.#timeline, undefined, summary, comparer);
    const places = this.#lineage && descend(this.#lineage, summary, comparer).places;
    const steps = timeline?.steps ?? [];
    return {
      ...bookmarksOf(site, timeline, this.#versioned),
      steps,
      marks: marksOf(site, steps),
      versions: places
        ? [{ addresses, places, locales: new LocaleRoutes(localeTablesOf(site)) }, ...this.#published]
        : [],
    };
  }
}
