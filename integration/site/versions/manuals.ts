import { groupBy } from '../../base/collections.ts';
import type { LinkedSite } from '../../links/link-site.ts';
import type { LinkedPage } from '../../links/linked.ts';
import { isSeenFrom, type PageVersion } from '../../model/version.ts';
import type { Entry, EntryLink } from '../entry.ts';

interface ManualVersion {
  version: PageVersion;
  start: LinkedPage;
  byName: Map<string, LinkedPage>;
}

/** The manuals that have several versions in one site, as Antora's components may. */
export class VersionedManuals {
  readonly #site: LinkedSite;
  /** Newest first. */
  readonly #versions: ManualVersion[];

  constructor(site: LinkedSite) {
    this.#site = site;
    const versioned = site.pages.filter((page): page is VersionedPage => !!page.version);
    this.#versions = [...groupBy(versioned, ({ version }) => searchKeyOf(version)).values()]
      .flatMap((pages) => manualVersionOf(pages) ?? [])
      .sort((a, b) => a.version.rank - b.version.rank);
  }

  /** What a page's entry gains from being in one of them. */
  entryParts({ version: own, href }: LinkedPage): Partial<Entry> {
    if (!own) return {};
    const versions = this.#versions.filter(({ version }) => version.manual === own.manual);
    const sameIn = ({ byName }: ManualVersion): LinkedPage | undefined =>
      own.names.flatMap((name) => byName.get(name) ?? [])[0];
    const linkTo = (other: ManualVersion): EntryLink => ({
      label: other.version.label,
      href: (sameIn(other) ?? other.start).href,
    });
    const current = own.isCurrent ? undefined : versions.find(({ version }) => version.isCurrent);
    const canonical = current && (sameIn(current)?.href ?? href);
    return {
      switchers: [{ label: own.label, links: versions.map(linkTo), current: current && linkTo(current) }],
      unsearched: this.unsearchedFrom(own),
      ...(canonical && { canonicalUrl: this.#site.addresses.absolute(canonical) ?? canonical }),
    };
  }

  /** The versions that search leaves out for a reader of this one, or of none. */
  unsearchedFrom(own?: PageVersion): string[] {
    return this.#versions.flatMap(({ version }) => (isSeenFrom(version, own) ? [] : searchKeyOf(version)));
  }
}

/** The value of Pagefind's `version` filter. */
export function searchKeyOf({ manual, rank }: PageVersion): string {
  return `${encodeURIComponent(manual)}@${rank}`;
}

type VersionedPage = LinkedPage & { version: PageVersion };

function manualVersionOf(pages: VersionedPage[]): ManualVersion | undefined {
  const start = pages.find(({ version }) => version.isStart) ?? pages[0];
  const entries = (names: (version: PageVersion) => string[]): [string, LinkedPage][] =>
    pages.flatMap((page) => names(page.version).map((name): [string, LinkedPage] => [name, page]));
  // A page's own name counts for more than another's former one.
  const byName = new Map([...entries(({ names }) => names), ...entries(({ names }) => names.slice(0, 1))]);
  return start && { version: start.version, start, byName };
}
