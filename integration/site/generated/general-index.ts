import type { Element } from 'hast';
import { compareText, groupBy } from '../../base/collections.ts';
import { dataFolder, withFragment } from '../../links/addresses.ts';
import type { LinkedPage } from '../../links/linked.ts';
import { indexRouteBeside } from '../../links/routes.ts';
import type { Anchor } from '../../model/page.ts';
import { dottedName } from '../../model/symbol.ts';
import { element } from '../../model/tree.ts';
import { hyperlink, part, symbolLink } from '../render/elements.ts';
import { distinctionOf } from '../render/reference/signature.ts';
import type { PageContent } from '../render/render-page.ts';
import type { Site } from '../site.ts';
import { say, type Words } from '../words.ts';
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

/** One page lets the browser's own search cover the whole index. Past this size it is slow to open, and is split. */
const entriesPerPart = 20_000;

/** Every symbol and indexed term by name. */
export class GeneralIndex {
  readonly routes: string[];
  readonly #site: Site;
  readonly #occurrences: Occurrence[] = [];
  readonly #partSize: number;
  #parts: Headword[][] | undefined;

  constructor(site: Site, partSize = entriesPerPart) {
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
      index ? `${dataFolder}/index-${index + 1}` : indexRouteBeside(site.host),
    );
  }

  page(route: string): PageContent {
    this.#parts ??= this.#divide();
    const { words, settings } = this.#site;
    const index = this.routes.indexOf(route);
    const sections = [...groupBy(this.#parts[index] ?? [], ({ initial }) => initial)].flatMap(
      ([initial, headwords]) => [
        element('h2', { id: idOf(initial) }, [initial || words.operators]),
        part(
          'dl',
          'index',
          headwords.map((headword) => renderHeadword(headword, words)),
        ),
      ],
    );
    const content =
      sections.length > 0
        ? [this.#initials(this.#parts), ...sections, ...this.#continuation(index)]
        : [element('p', {}, [words.indexEmpty])];
    const title = index > 0 ? say(words, 'indexPart', { part: index + 1 }) : words.index;
    return generatedPage(title, say(words, 'indexDescription', { site: settings.title }), content);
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
    const { addresses, words } = this.#site;
    const links = new Map<string, Element>();
    for (const [index, route] of this.routes.entries()) {
      for (const { initial } of parts[index] ?? []) {
        if (links.has(initial)) continue;
        links.set(
          initial,
          hyperlink(withFragment(addresses.page(route), idOf(initial)), initial || words.operators),
        );
      }
    }
    return element('nav', { className: ['dm-initials'], ariaLabel: words.initials }, [...links.values()]);
  }

  #continuation(index: number): Element[] {
    const next = this.routes[index + 1];
    const label = say(this.#site.words, 'indexContinued', { part: index + 2 });
    return next ? [element('p', {}, [hyperlink(this.#site.addresses.page(next), label)])] : [];
  }
}

function headwordsOf(all: Occurrence[]): Headword[] {
  const byName = groupBy(all, ({ anchor }) => anchor.text);
  return [...byName].map(([name, occurrences]) => ({ name, initial: initialOf(name), occurrences }));
}

function renderHeadword({ name, occurrences }: Headword, words: Words): Element {
  return element('div', {}, [
    element('dt', {}, [name]),
    ...occurrences.map((one) => renderOccurrence(one, words)),
  ]);
}

function renderOccurrence(
  { page, anchor: { id, kind, symbol, parents = [] } }: Occurrence,
  words: Words,
): Element {
  const href = withFragment(page.href, id);
  if (kind !== 'symbol' || !symbol) return element('dd', {}, [hyperlink(href, page.title)]);
  const member = distinctionOf(symbol);
  const label = parents.length > 0 ? say(words, 'memberOf', { member, owner: dottedName(parents) }) : member;
  return element('dd', {}, [symbolLink(href, page.title), ` ${label}`]);
}

/** The first letter without its accent, `0–9` for a digit, and nothing for a name of signs alone. */
function initialOf(name: string): string {
  const [first = ''] = /[\p{L}\p{N}]/u.exec(name.normalize('NFD')) ?? [];
  return /\p{N}/u.test(first) ? '0–9' : first.toUpperCase();
}

function idOf(initial: string): string {
  return initial === '0–9' ? 'digits' : initial || 'operators';
}
