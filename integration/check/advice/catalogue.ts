import { basename, join } from 'node:path';
import { groupBy, lazily, remember } from '../../base/collections.ts';
import { splitNumber, stemOf } from '../../base/paths.ts';
import { looseKey, wordsOf } from '../../base/text.ts';
import type { LinkedSite } from '../../links/link-site.ts';
import type { LinkedPage } from '../../links/linked.ts';
import type { Anchor } from '../../model/page.ts';
import type { PageAnchor } from './guess.ts';
import { Lookup } from './lookup.ts';
import { outlineOf, symbolKey } from './words.ts';

export function nameOfPage(page: LinkedPage): string {
  return page.url ? basename(page.route) : stemOf(page.file.path);
}

/** A page's name with its number and without: links may give `02-setup` as `setup`. */
export function keysOfPage(page: LinkedPage): string[] {
  const name = nameOfPage(page);
  return [name, splitNumber(name).rest].map(looseKey);
}

/** All that a broken reference into one edition may have meant. Each table is made when a rule first needs it. */
export class Catalogue {
  readonly site: LinkedSite;
  readonly #pages: LinkedPage[];
  readonly #listFiles: () => string[];
  /** Headings, labels and terms, on one page or in the whole site. */
  readonly ids = this.#anchorsBy(['heading', 'label', 'term'], ({ id }) => [looseKey(id)]);
  /** Headings and labels, by what they say. */
  readonly titles = this.#anchorsBy(['heading', 'label'], ({ names }) =>
    names.flatMap((name) => this.#spellingsOf(name)).map(looseKey),
  );
  readonly outlines = this.#anchorsBy(['heading', 'label'], ({ id }) => [outlineOf(wordsOf(id))]);
  readonly symbols = this.#anchorsBy(['symbol'], ({ text }) => [symbolKey(text)]);
  readonly pages = lazily(() => new Lookup(this.#pages, keysOfPage));
  /** The project's files, pages or not, by their name without its extension. */
  readonly files = lazily(() => byFileName(this.#listFiles()));
  /** The pages that have anchors from a file, by its path. */
  readonly includers = lazily(
    () =>
      new Lookup(this.site.pages, ({ anchors }) => [...anchors.values()].map(({ span }) => span.file.path)),
  );
  readonly #privateNames = lazily(() => {
    const all = this.site.pages.flatMap((page) => (page.privateNames ?? []).map((name) => ({ page, name })));
    return groupBy(all, ({ name }) => symbolKey(name));
  });
  readonly #folders = new Map<string, Lookup<string>>();

  constructor(site: LinkedSite, pages: LinkedPage[], listFiles: () => string[]) {
    this.site = site;
    this.#pages = pages;
    this.#listFiles = listFiles;
  }

  filesIn(folder: string): Lookup<string> {
    const list = (): string[] => this.site.files.list(folder).map((name) => join(folder, name));
    return remember(this.#folders, folder, () => byFileName(list()));
  }

  /** The modules that declare a name without making it public. */
  keepersOf(wanted: string): LinkedPage[] {
    return (this.#privateNames().get(symbolKey(wanted)) ?? []).flatMap(({ page, name }) => {
      const naming = this.site.symbolIndex.namingOf(page);
      return naming.key(name) === naming.key(wanted) ? page : [];
    });
  }

  #anchorsBy(
    kinds: Anchor['kind'][],
    keysOf: (anchor: Anchor) => string[],
  ): (page?: LinkedPage) => Lookup<PageAnchor> {
    const lookups = new Map<LinkedPage | undefined, Lookup<PageAnchor>>();
    const anchorsOn = (page: LinkedPage): PageAnchor[] =>
      [...page.anchors.values()].flatMap((anchor) => (kinds.includes(anchor.kind) ? { page, anchor } : []));
    return (page) =>
      remember(lookups, page, () => {
        const anchors = (page ? [page] : this.#pages).flatMap(anchorsOn);
        return new Lookup(anchors, ({ anchor }) => keysOf(anchor));
      });
  }

  /** A link may have been written for any tool, whichever reads the heading today. */
  #spellingsOf(title: string): string[] {
    const unnumbered = title.replace(/^\d\d?(\.\d\d?)*[.):]?\s+/, '');
    const spelt = this.site.settings.markups.flatMap((markup) => markup.spellHeading?.(title) ?? []);
    return [title, unnumbered, title.replaceAll('&', 'and'), ...spelt];
  }
}

function byFileName(paths: readonly string[]): Lookup<string> {
  return new Lookup(paths, (path) => [looseKey(stemOf(path))]);
}
