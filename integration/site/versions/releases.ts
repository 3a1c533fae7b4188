import { posix } from 'node:path';
import { remember } from '../../base/collections.ts';
import type { History, Version } from '../../history/history.ts';
import { counterpartOf } from '../../history/lineage.ts';
import type { Address } from '../../history/summary.ts';
import { dataFolder, withFragment } from '../../links/addresses.ts';
import { indexRouteBeside } from '../../links/routes.ts';
import type { Entry, EntryLink } from '../entry.ts';
import { allPagesRoute } from '../navigation/navigation.ts';
import type { Publisher, SiteFiles } from '../publisher.ts';
import type { Site } from '../site.ts';
import type { Words } from '../words.ts';
import type { VersionAnchors } from './switcher.ts';

const folder = `${dataFolder}/versions/`;

/** An entry of the working tree or of the edition in a folder, with its ways to the other versions. */
export function amongReleases(entry: Entry, site: Site, edition?: string): Entry {
  const { versions } = site.history;
  const [present] = versions;
  const own = versions.find(({ addresses }) => addresses.edition === edition);
  if (!present || !own) return entry;
  const { route } = entry;
  const words = wordsAt(route, own, site);
  const linkTo = (version: Version): EntryLink => ({
    label: labelOf(version, words),
    href: version === own ? entry.href : pageIn(version, route, own, site),
  });
  const switcher = {
    label: labelOf(own, words),
    links: versions.map(linkTo),
    current: own === present ? undefined : linkTo(present),
    anchorsHref: anchorsOf(route, own, site).length > 0 ? site.addresses.file(pathOf(route, own)) : undefined,
  };
  const switchers = [switcher, ...(entry.switchers ?? [])];
  if (own === present) return { ...entry, switchers };
  const successor = counterpartOf(
    { route: entry.originalRoute ?? route, id: '' },
    own.places,
    present.places,
  );
  const canonical = successor ? site.addresses.page(successor.route) : entry.href;
  return { ...entry, switchers, canonicalUrl: site.addresses.absolute(canonical) ?? canonical };
}

/** A table for each page whose anchors differ in another version. Its script loads that if there is a fragment. */
export const versionAnchors: Publisher = {
  serves: (path) => path.startsWith(folder),
  publish(site) {
    const files: SiteFiles = new Map();
    for (const version of site.history.versions) {
      for (const route of version.places.keys.keys()) {
        const anchors = anchorsOf(route, version, site);
        if (anchors.length > 0) files.set(pathOf(route, version), JSON.stringify(anchors));
      }
    }
    return files;
  },
};

function pageIn(version: Version, route: string, own: Version, site: Site): string {
  const place = placeIn(version, route, own, site);
  return withFragment(version.addresses.page(place.route), place.id);
}

/** The same page, or else its fallback, or else the notice of its removal, or else the nearest page above it. */
function placeIn(version: Version, route: string, own: Version, site: Site): Address {
  const same = counterpartOf({ route, id: '' }, own.places, version.places);
  if (same) return same;
  const inEveryVersion = ['', indexRouteBeside(site.host), allPagesRoute];
  const original = own.locales.originalAt(route);
  if (original) {
    const place = placeIn(version, original.route, own, site);
    const folder = inEveryVersion.includes(place.route) && version.locales.folderOf(original.lang);
    const translated = folder
      ? version.addresses.routeIn(folder, place.route)
      : version.locales.routeFor({ ...original, route: place.route });
    return translated === undefined ? place : { route: translated, id: '' };
  }
  const hasNotice = !version.name && site.history.removedPages.has(route);
  if (inEveryVersion.includes(route) || hasNotice || version.places.keys.has(route)) return { route, id: '' };
  return placeIn(version, posix.dirname(route).replace(/^\.$/, ''), own, site);
}

/** A page asks for its table to tell if it has one, and the publisher to write it. */
const tables = new WeakMap<History, Map<string, VersionAnchors>>();

function anchorsOf(route: string, own: Version, site: Site): VersionAnchors {
  const known = remember(tables, site.history, () => new Map());
  return remember(known, JSON.stringify([own.name, route]), () => differingAnchors(route, own, site));
}

function differingAnchors(route: string, own: Version, site: Site): VersionAnchors {
  const ids = [...(own.places.keys.get(route)?.keys() ?? [])].filter(Boolean);
  return site.history.versions.flatMap((version): VersionAnchors => {
    if (version === own) return [];
    const page = pageIn(version, route, own, site);
    const hrefs = ids.flatMap((id): [string, string][] => {
      const same = counterpartOf({ route, id }, own.places, version.places);
      // The working tree shows a notice for what it has lost.
      if (!same) return !version.name && site.history.anchors.get(route)?.has(id) ? [] : [[id, page]];
      const href = withFragment(version.addresses.page(same.route), same.id);
      return href === withFragment(page, id) ? [] : [[id, href]];
    });
    return hrefs.length > 0 ? [[labelOf(version, wordsAt(route, own, site)), hrefs]] : [];
  });
}

function wordsAt(route: string, { locales }: Version, { words, wordsByLocale }: Site): Words {
  const lang = locales.originalAt(route)?.lang;
  return [...wordsByLocale].find(([locale]) => locale.lang === lang)?.[1] ?? words;
}

function labelOf({ name }: Version, words: Words): string {
  return name ?? words.currentVersion;
}

function pathOf(route: string, { addresses }: Version): string {
  return `${folder}${posix.join(addresses.edition ?? '', route || 'index')}.json`;
}
