import type { Element } from 'hast';
import { compareText, groupBy } from '../../base/collections.ts';
import { dataFolder, withFragment } from '../../links/addresses.ts';
import type { LinkedSite } from '../../links/link-site.ts';
import type { LinkedPage } from '../../links/linked.ts';
import { indexRoute } from '../../links/routes.ts';
import type { Anchor } from '../../model/page.ts';
import { dottedName } from '../../model/symbol.ts';
import { element } from '../../model/tree.ts';
import { hyperlink, part, symbolLink } from '../render/elements.ts';
import { distinctionOf } from '../render/reference/signature.ts';
import type { PageContent } from '../render/render-page.ts';
import { generatedPage } from './page.ts';

interface Occurrence {
  page: LinkedPage;
  anchor: Anchor;
}

/** A name, and the places that have it. */
interface Headword {
  name: string;
  initial: string;
  occurrences: Occurrence[];
}

/** The index is one page, for the browser's own search, until that would be too heavy to open. */
const entriesPerPart = 20_000;

/** Every symbol and indexed term by name. */
export class GeneralIndex {
  readonly routes: string[];
  readonly #site: LinkedSite;
  readonly #occurrences: Occurrence[] = [];
  readonly #partSize: number;
  #parts: Headword[][] | undefined;

  constructor(site: LinkedSite, partSize = entriesPerPart) {
    this.#site = site;
    this.#partSize = partSize;
    for (const page of site.pages) {
      for (const anchor of page.anchors.values()) {
        if (anchor.text && (anchor.kind === 'symbol' || anchor.kind === 'term'))
          this.#occurrences.push({ page, anchor });
      }
    }
    const length = Math.ceil(this.#occurrences.length / partSize) || 1;
    this.routes = Array.from({ length }, (_, index) =>
      index ? `${dataFolder}/index-${index + 1}` : indexRoute,
    );
  }

  page(route: string): PageContent {
    this.#parts ??= this.#divide();
    const index = this.routes.indexOf(route);
    const sections = [...groupBy(this.#parts[index] ?? [], ({ initial }) => initial)].flatMap(
      ([initial, words]) => [
        element('h2', { id: idOf(initial) }, [initial || 'Operators']),
        part('dl', 'index', words.map(renderHeadword)),
      ],
    );
    const content =
      sections.length > 0
        ? [this.#initials(this.#parts), ...sections, ...this.#continuation(index)]
        : [element('p', {}, ['This site has no symbols or indexed terms.'])];
    const title = index > 0 ? `Index, part ${index + 1}` : 'Index';
    return generatedPage(title, `The symbols and terms of ${this.#site.settings.title}.`, content);
  }

  #divide(): Headword[][] {
    const sorted = headwordsOf(this.#occurrences)
      .sort((a, b) => compareText(a.initial, b.initial) || compareText(a.name, b.name))
      .flatMap(({ occurrences }) => occurrences);
    const size = this.#partSize;
    return this.routes.map((_, index) => headwordsOf(sorted.slice(index * size, (index + 1) * size)));
  }

  /** A link to where each initial starts. */
  #initials(parts: Headword[][]): Element {
    const links = new Map<string, Element>();
    for (const [index, route] of this.routes.entries()) {
      for (const { initial } of parts[index] ?? []) {
        if (links.has(initial)) continue;
        links.set(
          initial,
          hyperlink(withFragment(this.#site.addresses.page(route), idOf(initial)), initial || 'Operators'),
        );
      }
    }
    return element('nav', { className: ['dm-initials'], ariaLabel: 'Initials' }, [...links.values()]);
  }

  #continuation(index: number): Element[] {
    const next = this.routes[index + 1];
    return next
      ? [element('p', {}, [hyperlink(this.#site.addresses.page(next), `Continued in part ${index + 2}`)])]
      : [];
  }
}

function headwordsOf(all: Occurrence[]): Headword[] {
  const byName = groupBy(all, ({ anchor }) => anchor.text);
  return [...byName].map(([name, occurrences]) => ({ name, initial: initialOf(name), occurrences }));
}

function renderHeadword({ name, occurrences }: Headword): Element {
  return element('div', {}, [element('dt', {}, [name]), ...occurrences.map(renderOccurrence)]);
}

function renderOccurrence({ page, anchor: { id, kind, symbol, parents = [] } }: Occurrence): Element {
  const href = withFragment(page.href, id);
  if (kind !== 'symbol' || !symbol) return element('dd', {}, [hyperlink(href, page.title)]);
  const owner = parents.length > 0 ? ` of ${dottedName(parents)}` : '';
  return element('dd', {}, [symbolLink(href, page.title), ` ${distinctionOf(symbol)}${owner}`]);
}

/** The first letter without its accent, `0–9` for a digit, and nothing for a name of signs alone. */
function initialOf(name: string): string {
  const [first = ''] = /[\p{L}\p{N}]/u.exec(name.normalize('NFD')) ?? [];
  return /\p{N}/u.test(first) ? '0–9' : first.toUpperCase();
}

function idOf(initial: string): string {
  return initial === '0–9' ? 'digits' : initial || 'operators';
}
