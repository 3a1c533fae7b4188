import { setImmediate as nextTurn } from 'node:timers/promises';
import type { LoaderContext } from 'astro/loaders';
import { addedContent, amendedContent, amendPage } from '../site/collection/amend.ts';
import { PageDescriber } from '../site/collection/page-data.ts';
import { definitionsOn } from '../site/collection/symbol-data.ts';
import type { PageContent } from '../site/render/render-page.ts';
import { Snapshot } from '../snapshot.ts';
import { type DataEntry, idOf, pageEntry, parsePage, replaceEntries, symbolEntry } from './entries.ts';
import type { Session } from './session.ts';

/** A collection of pages, as docmoor's loader left it. */
interface Filled {
  store: LoaderContext['store'];
  from: Snapshot;
  /** What the schema made of each page, by its entry's id. */
  contents: Map<string, PageContent>;
}

/**
 * The way from the linked site, through the project's content collections, to the pages that are shown.
 * The loaders fill Astro's store, the project's schema and loader change it, and `shown` reads it back.
 */
export class Collections {
  /** Called when a loader has filled a collection, with the snapshot that it was filled from. */
  onLoad: (from: Snapshot) => void = () => {};
  readonly #session: Session;
  /** By the names that the project gave them. It may split the pages among several. */
  readonly #filled = new Map<string, Filled>();

  constructor(session: Session) {
    this.#session = session;
  }

  async loadPages(context: LoaderContext): Promise<void> {
    const snapshot = await this.#session.linked();
    const { site } = snapshot;
    const describer = new PageDescriber(site.pages);
    const entries: DataEntry[] = [];
    const contents = new Map<string, PageContent>();
    for (const page of site.pages) {
      if (!context.watcher) this.#session.progress('render', entries.length + 1, site.pages.length);
      const id = idOf(page, site);
      const own = await snapshot.contentOf(page);
      const data = await parsePage(id, page, describer.dataOf(page, own), context);
      const content = amendedContent(own, { data });
      contents.set(id, content);
      entries.push(pageEntry({ id, data }, page, content, context));
      // The preview answers requests in between.
      await nextTurn();
    }
    replaceEntries(context, entries);
    this.#filled.set(context.collection, { store: context.store, from: snapshot, contents });
    this.onLoad(snapshot);
  }

  async loadSymbols(context: LoaderContext): Promise<void> {
    const snapshot = await this.#session.linked();
    const entries: DataEntry[] = [];
    for (const page of snapshot.site.pages) {
      await snapshot.highlighter.load([page]);
      for (const definition of definitionsOn(page))
        entries.push(await symbolEntry(definition, snapshot, context));
      await nextTurn();
    }
    replaceEntries(context, entries);
    this.onLoad(snapshot);
  }

  /** The site as its collections have it. It is the linked one if the project declares none, or they lag behind it. */
  async shown(linked: Snapshot): Promise<Snapshot> {
    const filled = [...this.#filled.values()].filter(({ from }) => from === linked);
    if (filled.length === 0) return linked;
    const { site, findings, highlighter } = linked;
    const pagesById = new Map(site.pages.map((page) => [idOf(page, site), page]));
    const shown = new Map<string, PageContent>();
    // Where two collections have the same page, the first is written last.
    for (const { store, contents } of filled.toReversed()) {
      for (const [id, entry] of store.entries()) {
        const [page, content] = [pagesById.get(id), contents.get(id)];
        if (page && content) shown.set(page.route, amendedContent(content, entry));
        else if (entry.rendered) shown.set(id, addedContent(id, entry));
      }
    }
    const pages = site.pages.filter(({ route }) => shown.has(route));
    for (const page of pages) {
      const content = shown.get(page.route);
      amendPage(page, content ?? page);
      const isAsLoaded = filled.some(
        ({ contents }) => contents.get(idOf(page, site))?.html === content?.html,
      );
      if (!content || isAsLoaded || page.compiled) continue;
      const { searchedTextOf } = await import('../site/collection/searched-text.ts');
      page.searchedText = searchedTextOf(content.html, page);
    }
    return new Snapshot({ site: { ...site, pages }, findings }, highlighter, shown);
  }
}
