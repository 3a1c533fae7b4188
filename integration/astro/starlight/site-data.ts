import { oneLine } from '../../base/text.ts';
import { linksOf } from '../../links/link-to.ts';
import type { LinkedPage } from '../../links/linked.ts';
import { indexRouteBeside } from '../../links/routes.ts';
import { Navigation } from '../../site/navigation/navigation.ts';
import type { NavNode } from '../../site/navigation/node.ts';
import type { Site } from '../../site/site.ts';
import type { Snapshot } from '../../snapshot.ts';
import { astroRouteOf } from '../folder-pages.ts';
import { type Language, type Locales, routeIn } from './locales.ts';

/** What the plugin takes from its options and from Starlight's. */
export interface Setup {
  locales: Locales;
  language: Language;
  frontmatter: Record<string, unknown>;
  paginates: boolean;
}

export interface SidebarNode {
  label: string;
  href?: string;
  children: SidebarNode[];
}

/** All that the files of `src/starlight` need to know, as plain data. */
export interface StarlightData extends Setup {
  /** The label of the group that holds the `sidebar`, unless the project gives it a place. */
  label?: string;
  sidebar: SidebarNode[];
  /** Starlight shows each page in every language. This has each copy's route, and the route of its page. */
  copies: [copy: string, route: string][];
  /** By locale, where each address leads for a reader of that language. */
  translated: [locale: string, hrefs: [string, string][]][];
  /** By the address of a Starlight page, where each of its concise references leads. */
  references: [page: string, hrefs: [name: string, href: string][]][];
}

export function starlightData(snapshot: Snapshot, setup: Setup): StarlightData {
  const { site } = snapshot;
  const { addresses, settings, words } = site;
  const { locales } = setup;
  const routes = [...snapshot.pages.keys(), ...site.hostPages.map(({ route }) => route)];
  const hrefsIn = (locale: string): [string, string][] =>
    routes.map((route) => [addresses.page(route), addresses.page(routeIn(locale, route, locales))]);
  const index = { label: words.index, href: addresses.page(indexRouteBeside(site.host)), children: [] };
  const isArranged = settings.sidebar || settings.sources.every(({ label }) => label);
  return {
    ...setup,
    label: isArranged ? undefined : settings.title,
    sidebar: [...new Navigation(site).top.children.map(sidebarNode), ...(isArranged ? [] : [index])],
    copies: [...copiesOf(snapshot, locales)],
    translated: locales.all.filter(Boolean).map((locale) => [locale, hrefsIn(locale)]),
    references: [...referencesOf(site, locales)],
  };
}

/** The route of the page that each copy shows. */
export function copiesOf({ pages, site }: Snapshot, locales: Locales): Map<string, string> {
  const routes = [...pages.keys()].filter((route) => astroRouteOf(route, site.addresses) === route);
  const copies = locales.all.flatMap((locale) =>
    routes.map((route) => [routeIn(locale, route, locales), route] as const),
  );
  // A translation of the project's own comes first.
  return new Map(copies.filter(([copy]) => !pages.has(copy) && !site.pageIndex.atAddress(copy)));
}

function sidebarNode({ label, href, children }: NavNode): SidebarNode {
  return { label, href, children: children.map(sidebarNode) };
}

function referencesOf({ hostPages, addresses }: Site, locales: Locales): Map<string, [string, string][]> {
  const byAddress = new Map<string, [string, string][]>();
  // Starlight shows a page that has no translation as it is in the main language.
  for (const page of hostPages) {
    for (const locale of locales.all)
      byAddress.set(addresses.page(routeIn(locale, page.route, locales)), namesOn(page));
  }
  for (const page of hostPages) byAddress.set(page.href, namesOn(page));
  return new Map([...byAddress].filter(([, names]) => names.length > 0));
}

/** A name that is only one of the page's own headings stays text, as it was without docmoor. */
function namesOn(page: LinkedPage): [string, string][] {
  return linksOf(page).flatMap(({ reference: { target }, link }) =>
    target.kind === 'name' && link.page !== page ? [[oneLine(target.name), link.href]] : [],
  );
}
