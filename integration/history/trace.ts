import type { LinkedSite } from '../links/link-site.ts';
import type { LinkedPage } from '../links/linked.ts';
import { type LocaleTables, localeTablesOf } from './locale-routes.ts';
import type { Destination } from './redirects.ts';
import { summarise } from './summarise.ts';
import type { Summary } from './summary.ts';

/** All that a release leaves to the later ones and to the present site. It is plain data. */
export interface Trace {
  summary: Summary;
  locales: LocaleTables;
  /** Where the addresses that name a version lead, such as Antora's `pump/1.0/prime`, by route. */
  versioned: Map<string, Destination>;
}

export function traceOf(site: LinkedSite): Trace {
  const versioned = new Map(
    versionedRoutesOf(site).map(([route, { href, title }]) => [route, { href, title }]),
  );
  return { summary: summarise(site), locales: localeTablesOf(site), versioned };
}

function versionedRoutesOf({ pages, pageIndex }: LinkedSite): [string, LinkedPage][] {
  const routes = [...pageIndex.redirects, ...pages.map((page): [string, LinkedPage] => [page.route, page])];
  return routes.filter(([route, { edition }]) => edition?.name && route.split('/').includes(edition.name));
}
