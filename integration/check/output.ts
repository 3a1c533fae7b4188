import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { append, remember } from '../base/collections.ts';
import { filesUnder } from '../base/files.ts';
import { encodePath, tryDecode } from '../links/addresses.ts';
import type { LinkedSite } from '../links/link-site.ts';
import { linksOf } from '../links/link-to.ts';
import { namesPage } from '../links/resolve-url.ts';
import { splitUrl } from '../links/urls.ts';
import type { Finding } from '../model/finding.ts';
import type { Reference } from '../model/reference.ts';
import { SourceFile } from '../model/source-file.ts';
import { type HtmlLinks, linksToCheck } from './html-links.ts';

/** `#` and `#top` are the page's start. `#_`, `#!` and `#/route` are for its scripts. */
const needsNoAnchor = /^(top|_|!?(\/[\w/-]*)?)$/i;

/** One destination, with the first place that links to it. A layout's link is on every page. */
interface Wanted {
  path: string;
  fragment: string;
  href: string;
  page: string;
  offset: number;
  pages: number;
}

export interface OutputFacts {
  /** What Astro puts before the paths of its bundles, in place of the base. */
  assetsPrefixes?: string[];
  /** Links may lead into these folders, but those that start there are left alone: nobody can change a release. */
  editions?: string[];
  /** Of the pages that need not be read again, by the file's name. */
  links?: Map<string, HtmlLinks>;
}

/** Checks the links of a written site, which covers what the project's own Astro pages and components add. */
export function checkOutput(
  folder: string,
  site: LinkedSite,
  { assetsPrefixes = [], editions = [], links = new Map() }: OutputFacts = {},
): Finding[] {
  const output = new Output(folder, site, assetsPrefixes);
  const reported = new Set(
    site.broken.map(({ page, finding }) => `${site.addresses.outputPath(page.route)}\0${finding.target}`),
  );
  let unchecked: Map<string, Reference[]> | undefined;
  return output.wanted(editions, links).flatMap((link) => {
    if (reported.has(`${link.page}\0${link.href}`) || isHostsOwnAffair(link, site)) return [];
    const cause = output.causeOfFailure(link);
    if (!cause) return [];
    unchecked ??= uncheckedLinks(site);
    const written = findingsInSources(link, cause, unchecked.get(keyOf(link.page, link.href)) ?? []);
    return written.length > 0 ? written : output.finding(link, cause);
  });
}

/** A guest minds the links between pages, but not the icons and scripts of its host's pages. */
function isHostsOwnAffair({ page, path }: Wanted, { host, pageIndex }: LinkedSite): boolean {
  return !namesPage(path) && host.isGuest && !pageIndex.atAddress(page);
}

/** The links that were let through until now: those to what the project's routes make, and Starlight's own. */
function uncheckedLinks({ pages, navigation, hostPages, addresses }: LinkedSite): Map<string, Reference[]> {
  const byKey = new Map<string, Reference[]>();
  for (const { reference, link } of [...pages, ...navigation].flatMap(linksOf))
    if (!link.page) append(byKey, keyOf('', link.href), reference);
  for (const { route, references } of hostPages) {
    for (const reference of references) {
      const { target } = reference;
      if (target.kind === 'url') append(byKey, keyOf(addresses.outputPath(route), target.url), reference);
    }
  }
  return byKey;
}

/** Equal for the links that lead to one place. */
function keyOf(page: string, href: string): string {
  return tryDecode(href[0] === '/' ? href : `${page}\0${href}`);
}

/** Such a link is reported where it was written. */
function findingsInSources({ href }: Wanted, cause: string, references: Reference[]): Finding[] {
  return references.map(({ span }) => ({
    code: 'broken-output-link',
    message: `This links to ${href} in the built site, but ${cause}.`,
    hint: 'Correct the link.',
    span,
    target: href,
  }));
}

class Output {
  readonly #folder: string;
  readonly #site: LinkedSite;
  readonly #assetsPrefixes: string[];
  readonly #files: Set<string>;
  readonly #ids = new Map<string, Set<string>>();
  readonly #sources = new Map<string, SourceFile>();

  constructor(folder: string, site: LinkedSite, assetsPrefixes: string[]) {
    this.#assetsPrefixes = assetsPrefixes.map((prefix) => posix.join(prefix, '/'));
    this.#folder = folder;
    this.#site = site;
    this.#files = new Set(filesUnder(folder));
  }

  /** Reads every page, and notes its ids on the way. */
  wanted(editions: string[], known: Map<string, HtmlLinks>): Wanted[] {
    const wanted = new Map<string, Wanted>();
    for (const page of this.#files) {
      if (!page.endsWith('.html')) continue;
      const { ids, links } = known.get(page) ?? linksToCheck(readFileSync(join(this.#folder, page), 'utf8'));
      this.#ids.set(page, ids);
      if (editions.some((edition) => page.startsWith(`${edition}/`))) continue;
      const own = this.#site.addresses.base + encodePath(page);
      const start = this.#site.addresses.startOfLinksIn(page);
      for (const [href, offset] of links) {
        const link = remember(wanted, keyOf(page, href), () => {
          const { path, fragment } = splitUrl(href);
          const absolute = path.startsWith('/') ? path : path ? posix.join(start, path) : own;
          return { path: posix.normalize(absolute), fragment, href, page, offset, pages: 0 };
        });
        link.pages++;
      }
    }
    return [...wanted.values()];
  }

  causeOfFailure({ path, fragment }: Wanted): string | undefined {
    const { addresses, host } = this.#site;
    const isBundle = (prefix: string): boolean =>
      path.startsWith(prefix) && this.#files.has(tryDecode(path.slice(prefix.length)));
    if (this.#assetsPrefixes.some(isBundle)) return undefined;
    const name = addresses.pathOf(path);
    if (name === undefined) return `it is outside the base ${addresses.base}`;
    const file = [name, `${name}.html`, posix.join(name, 'index.html')].find((other) =>
      this.#files.has(other),
    );
    if (!file) return host.servesOnDemand(name) ? undefined : 'there is no such page or file';
    const ids = this.#ids.get(file);
    // A fragment may also ask the browser to find a text.
    const id = fragment.replace(/:~:.*/, '');
    if (!ids || needsNoAnchor.test(id) || ids.has(id) || ids.has(tryDecode(id))) return undefined;
    return `${file} has no such anchor`;
  }

  finding({ href, page, offset, pages }: Wanted, cause: string): Finding {
    const { settings, files } = this.#site;
    const file = remember(this.#sources, page, () => {
      const path = join(settings.outDir ?? this.#folder, page);
      return new SourceFile(path, files.nameOf(path), readFileSync(join(this.#folder, page), 'utf8'));
    });
    const within = file.text.slice(offset, offset + 2000).indexOf(href);
    const others = pages > 1 ? ` It is on ${pages} pages.` : '';
    return {
      code: 'broken-output-link',
      message: `The built page links to ${href}, but ${cause}.${others}`,
      hint: 'Correct it in the Astro page, component or option that it comes from.',
      span:
        within < 0
          ? file.span(offset, offset + 1)
          : file.span(offset + within, offset + within + href.length),
      target: href,
    };
  }
}
