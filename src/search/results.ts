import type { PageKind } from '#integration/site/search/format';
import { type SearchWords, say } from '../words.ts';
import { addressOf, type Filter, type Request } from './address.ts';
import type { Hit } from './catalog.ts';
import { isTypeQuery } from './find-by-type.ts';
import type { Indexes } from './indexes.ts';
import type { Listbox } from './listbox.ts';
import { allSymbolsOption, passageOption, symbolOption } from './options.ts';
import type { Passage } from './passages.ts';

/** When passages follow, only this many symbols are shown, so that the passages are in view too. */
const symbolsAboveProse = 6;
const symbolsPerBatch = 20;
/** Prose is fetched from the site, so it waits for a pause in the typing. */
const pauseMilliseconds = 100;

const pageKinds: Partial<Record<Filter, PageKind>> = { guides: 'guide', reference: 'reference' };

/** The results of one request. It fills the list as far as the reader scrolls, until it is cancelled. */
export class Results {
  readonly #request: Request;
  readonly #indexes: Indexes;
  readonly #list: Listbox;
  readonly #words: SearchWords;
  /** The addresses of the symbols in the list, and the keys of its passages. */
  readonly #shown = new Set<string>();
  readonly #failures: string[] = [];
  readonly #batches = this.#addBatches();
  #symbolCount = 0;
  #passageCount = 0;
  #isComplete = false;
  #isCancelled = false;
  #filling: Promise<void> | undefined;

  constructor(request: Request, indexes: Indexes, list: Listbox, words: SearchWords) {
    this.#request = request;
    this.#indexes = indexes;
    this.#list = list;
    this.#words = words;
  }

  get summary(): string {
    const passages = this.#isComplete ? 'passageCount' : 'passageCountSoFar';
    const found = [
      this.#symbolCount > 0 && say(this.#words, 'symbolCount', { count: this.#symbolCount }),
      this.#passageCount > 0 && say(this.#words, passages, { count: this.#passageCount }),
    ].filter(Boolean);
    if (found.length > 0) return [`${found.join(', ')}.`, ...this.#failures].join(' ');
    return this.#failures.join(' ') || say(this.#words, 'nothingMatches', { query: this.#request.query });
  }

  cancel(): void {
    this.#isCancelled = true;
  }

  /** Adds results until there are some out of sight below, or no more. */
  fill(): Promise<void> {
    this.#filling ??= this.#fill().finally(() => {
      this.#filling = undefined;
    });
    return this.#filling;
  }

  async #fill(): Promise<void> {
    while (!this.#isComplete && !this.#isCancelled && this.#list.isNearEnd) {
      this.#isComplete = (await this.#batches.next()).done === true;
    }
  }

  async *#addBatches(): AsyncGenerator<void, void> {
    const { query, filter } = this.#request;
    const hits = filter === 'guides' ? [] : await this.#findSymbols();
    this.#symbolCount = hits.length;
    if (filter === 'symbols' || (isTypeQuery(query) && hits.length > 0)) {
      while (hits.length > 0) yield this.#addSymbols(hits.splice(0, symbolsPerBatch));
      return;
    }
    const isCut = hits.length > symbolsAboveProse + 1;
    this.#addSymbols(isCut ? hits.slice(0, symbolsAboveProse) : hits);
    const all = addressOf({ query, filter: 'symbols' }, location.href);
    if (isCut) this.#add(this.#words.symbols, [allSymbolsOption(all, hits.length, this.#words)]);

    await new Promise((resume) => setTimeout(resume, pauseMilliseconds));
    if (this.#isCancelled || !/[\p{L}\p{N}]/u.test(query)) return;
    try {
      for await (const batch of this.#indexes.passages(query, pageKinds[filter]))
        yield this.#addPassages(batch);
    } catch (error) {
      this.#fail(this.#words.textFailed, error);
    }
  }

  async #findSymbols(): Promise<Hit[]> {
    const search = await this.#indexes
      .symbols()
      .catch((error) => this.#fail(this.#words.symbolsFailed, error));
    return search && !this.#isCancelled ? search.find(this.#request.query) : [];
  }

  #addSymbols(hits: Hit[]): void {
    for (const { href } of hits.flatMap(({ item }) => item.overloads)) this.#shown.add(href);
    this.#add(
      this.#words.symbols,
      hits.map((hit) => symbolOption(hit, this.#words)),
    );
  }

  /** Leaves out what is listed as a symbol, and overloads that say what another has said. */
  #addPassages(passages: Passage[]): void {
    for (const passage of passages) {
      const { href, heading, excerpt } = passage;
      const key = JSON.stringify([href.replace(/#.*/, ''), heading, excerpt.slice(0, 4)]);
      if (this.#shown.has(href) || this.#shown.has(key)) continue;
      this.#shown.add(key);
      this.#passageCount++;
      this.#add(this.#words.text, [passageOption(passage)]);
    }
  }

  #add(label: string, options: HTMLAnchorElement[]): void {
    if (!this.#isCancelled) this.#list.add(label, options);
  }

  #fail(message: string, error: unknown): undefined {
    console.error(error);
    this.#failures.push(message);
  }
}
