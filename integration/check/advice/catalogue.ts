import { basename, join } from 'node:path';
import { append, groupBy, remember } from '../../base/collections.ts';
import { stemOf } from '../../base/paths.ts';
import type { LinkedSite } from '../../links/link-site.ts';
import type { LinkedPage } from '../../links/linked.ts';
import type { AnchoredPlace } from './guess.ts';
import { Halves } from './halves.ts';
import { type Keyed, Nearest } from './nearest.ts';
import { listProject } from './project-listing.ts';
import { looseKey, neighboursOf, outlineOf, slipsOf, spellingsOf, wordsOf } from './words.ts';

type Table<T> = Map<string, T[]>;

/** A name that more places share tells nothing, and weighing them all for each fault would be quadratic. */
const mostNamesakes = 300;

/** The anchors of one page, or of the whole site, by loose keys. */
export class AnchorTables {
  /** Headings, labels and terms. */
  readonly byId: Table<AnchoredPlace> = new Map();
  /** Headings and labels, by what they say. */
  readonly byText: Table<AnchoredPlace> = new Map();
  /** Headings and labels, by how the words of their ids begin. */
  readonly byOutline: Table<AnchoredPlace> = new Map();
  readonly symbols: Table<AnchoredPlace> = new Map();

  constructor(pages: readonly LinkedPage[]) {
    for (const page of pages) {
      for (const anchor of page.anchors.values()) this.#add({ page, anchor });
    }
    for (const table of [this.byId, this.byText, this.byOutline, this.symbols]) {
      for (const [key, places] of table) if (places.length > mostNamesakes) table.delete(key);
    }
  }

  #add(place: AnchoredPlace): void {
    const { kind, id, names, text } = place.anchor;
    if (kind === 'symbol') append(this.symbols, symbolKey(text), place);
    else if (kind === 'term') append(this.byId, looseKey(id), place);
    else if (kind === 'heading' || kind === 'label') {
      append(this.byId, looseKey(id), place);
      append(this.byOutline, outlineOf(wordsOf(id)), place);
      for (const key of new Set(names.flatMap(spellingsOf))) append(this.byText, key, place);
    }
  }
}

/** Like a loose key, but an operator keeps its marks. */
export function symbolKey(name: string): string {
  return name.toLowerCase().replace(/[_`\s]/g, '');
}

export function nameOfPage(page: LinkedPage): string {
  return page.url ? basename(page.route) : stemOf(page.file.path);
}

/** All that a broken reference may have meant. Each table is made when a fault first needs it. */
export class Catalogue {
  readonly site: LinkedSite;
  readonly #nearest = new Nearest();
  readonly #fileChoices = new Map<string, Keyed<string>[]>();
  readonly #onPage = new Map<LinkedPage, AnchorTables>();
  readonly #choices = new Map<LinkedPage, Keyed<AnchoredPlace>[]>();
  #everywhere: AnchorTables | undefined;
  #pageChoices: Keyed<LinkedPage>[] | undefined;
  #pages: Table<LinkedPage> | undefined;
  #files: Table<string> | undefined;
  #pageHalves: Halves | undefined;
  #fileHalves: Halves | undefined;
  #includers: Map<string, LinkedPage> | undefined;
  #private: Table<LinkedPage> | undefined;

  constructor(site: LinkedSite) {
    this.site = site;
  }

  on(page: LinkedPage): AnchorTables {
    return remember(this.#onPage, page, () => new AnchorTables([page]));
  }

  everywhere(): AnchorTables {
    this.#everywhere ??= new AnchorTables(this.site.pages);
    return this.#everywhere;
  }

  anchorsLike(key: string, page: LinkedPage): AnchoredPlace[] {
    const choices = remember(this.#choices, page, () => {
      const { byId, byText, symbols } = this.on(page);
      return [...byId, ...byText, ...symbols].flatMap(([name, [first]]): Keyed<AnchoredPlace>[] =>
        first ? [[name, first]] : [],
      );
    });
    return this.#nearest.among(choices, key);
  }

  pagesCalled(key: string): LinkedPage[] {
    this.#pages ??= groupBy(this.site.pages, (page) => looseKey(nameOfPage(page)));
    return this.#pages.get(key) ?? [];
  }

  pagesOneLetterFrom(key: string): LinkedPage[] {
    this.#pageHalves ??= new Halves(this.site.pages.map((page) => looseKey(nameOfPage(page))));
    return this.#pageHalves.mayBeNear(key)
      ? neighboursOf(key).flatMap((other) => this.pagesCalled(other))
      : [];
  }

  pagesLike(key: string): LinkedPage[] {
    this.#pageChoices ??= this.site.pages.map((page) => [looseKey(nameOfPage(page)), page]);
    return this.#nearest.among(this.#pageChoices, key);
  }

  /** The project's files, pages or not, by the loose key of their name without its extension. */
  filesCalled(key: string): string[] {
    return this.#filesByName().get(key) ?? [];
  }

  filesOneSlipFrom(key: string): string[] {
    this.#fileHalves ??= new Halves(this.#filesByName().keys());
    return this.#fileHalves.mayBeNear(key) ? slipsOf(key).flatMap((slip) => this.filesCalled(slip)) : [];
  }

  filesLike(key: string, folder: string): string[] {
    const choices = remember(this.#fileChoices, folder, () =>
      this.site.files.list(folder).map((name): Keyed<string> => [looseKey(stemOf(name)), join(folder, name)]),
    );
    return this.#nearest.among(choices, key);
  }

  /** A page that has headings or symbols from another file. */
  includerOf(path: string): LinkedPage | undefined {
    if (!this.#includers) {
      this.#includers = new Map();
      for (const page of this.site.pages) {
        for (const { span } of page.anchors.values()) this.#includers.set(span.file.path, page);
      }
    }
    return this.#includers.get(path);
  }

  /** The modules that declare a name without making it public. */
  keepersOf(name: string): LinkedPage[] {
    if (!this.#private) {
      this.#private = new Map();
      for (const page of this.site.pages) {
        for (const own of page.privateNames ?? []) append(this.#private, symbolKey(own), page);
      }
    }
    return (this.#private.get(symbolKey(name)) ?? []).filter((page) => {
      const { key } = this.site.symbolIndex.namingOf(page);
      return page.privateNames?.some((own) => key(own) === key(name));
    });
  }

  #filesByName(): Table<string> {
    this.#files ??= groupBy(listProject(this.site.settings), (path) => looseKey(stemOf(path)));
    return this.#files;
  }
}
