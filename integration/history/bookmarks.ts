import { remember } from '../base/collections.ts';
import { withFragment } from '../links/addresses.ts';
import type { LinkedSite } from '../links/link-site.ts';
import { indexRoute } from '../links/routes.ts';
import { type Destination, type Redirect, readRedirects, withoutPage } from './redirects.ts';
import type { Subject } from './summary.ts';
import { type Fate, type Removal, subjectsById, type Timeline } from './timeline.ts';

/** What makes the addresses that the site no longer has land all the same. */
export interface Bookmarks {
  /** Where each moved page leads, by its path in the built site. */
  forwards: Map<string, Destination>;
  /** By route. */
  removedPages: Map<string, Removal>;
  /** The ids that a visitor may arrive with and not find, by the route that the visitor ends up on. */
  anchors: Map<string, Map<string, Destination | Removal>>;
}

/** The `redirects` option has the last word. Then come the routes that are `inEditions`, and history tells the rest. */
export function bookmarksOf(
  site: LinkedSite,
  timeline: Timeline | undefined,
  inEditions: ReadonlyMap<string, Destination> = new Map(),
): Bookmarks {
  const router = new Router(site);
  const redirects = readRedirects(site);
  for (const [former, { href, title, route }] of site.pageIndex.redirects) {
    router.forward(site.addresses.outputPath(former), { href, title, route });
    // A folder's index is also at the folder's own address.
    const folder = former.replace(/\/index$/, '');
    if (!site.addresses.namesFiles && router.isFree(folder))
      router.forward(`${folder}/index.html`, { href, title, route });
  }
  for (const { path, id, to } of redirects) if (!id) router.forward(path, to);
  for (const [route, to] of [...inEditions, ...site.translations.redirects])
    if (router.isFree(route)) router.forward(site.addresses.outputPath(route), to);
  if (timeline) {
    router.addPages(timeline);
    router.addAnchors(timeline);
  }
  for (const redirect of redirects) if (redirect.id) router.redirectAnchor(redirect);
  return router.bookmarks;
}

class Router {
  readonly bookmarks: Bookmarks = { forwards: new Map(), removedPages: new Map(), anchors: new Map() };
  readonly #site: LinkedSite;
  /** The route that a visitor ends up on, by the path asked for. Another site has none. */
  readonly #arrivals: Map<string, string | undefined>;

  constructor(site: LinkedSite) {
    this.#site = site;
    // The site has these two pages even if no file makes them.
    const routes = ['', indexRoute, ...site.pages.map(({ route }) => route)];
    this.#arrivals = new Map(routes.map((route) => [site.addresses.outputPath(route), route]));
  }

  isFree(route: string): boolean {
    const { addresses, host } = this.#site;
    return !this.#arrivals.has(addresses.outputPath(route)) && !host.holderOf(route);
  }

  forward(path: string, to: Destination): void {
    this.bookmarks.forwards.set(path, to);
    this.#arrivals.set(path, to.route);
  }

  addPages({ fates }: Timeline): void {
    const { addresses } = this.#site;
    for (const [route, byId] of fates) {
      const [path, fate] = [addresses.outputPath(route), byId.get('')];
      if (!fate || !this.isFree(route)) continue;
      const outcome = this.#outcomeOf(fate);
      if ('href' in outcome) this.forward(path, outcome);
      else {
        this.bookmarks.removedPages.set(route, outcome);
        this.#arrivals.set(path, route);
      }
    }
  }

  /** A moved page's anchors go with it. Those that the page arrived at has need no help. */
  addAnchors({ fates, latest }: Timeline): void {
    const present = new Map(latest.pages.map((page) => [page.address.route, subjectsById(page)]));
    for (const [route, byId] of fates) {
      const arrival = this.#arrivals.get(this.#site.addresses.outputPath(route));
      if (arrival === undefined) continue;
      const isServed = (id: string): boolean =>
        !!(present.get(arrival)?.has(id) || this.bookmarks.anchors.get(arrival)?.has(id));
      for (const [id, fate] of byId)
        if (id && !isServed(id)) this.#tableOf(arrival).set(id, this.#outcomeOf(fate));
    }
  }

  redirectAnchor(redirect: Redirect): void {
    const arrival = this.#arrivals.get(redirect.path);
    if (arrival === undefined) throw withoutPage(redirect);
    this.#tableOf(arrival).set(redirect.id, redirect.to);
  }

  #tableOf(route: string): Map<string, Destination | Removal> {
    return remember(this.bookmarks.anchors, route, () => new Map());
  }

  #outcomeOf(fate: Fate): Destination | Removal {
    return Array.isArray(fate) ? destinationOf(fate[0] as Subject, this.#site) : fate;
  }
}

export function destinationOf(
  { address: { route, id }, name }: Subject,
  { addresses }: LinkedSite,
): Destination {
  return { href: withFragment(addresses.page(route), id), title: name, route };
}
