import { type SearchWords, say } from '../words.ts';
import { addressOf, type Request } from './address.ts';
import type { Hit, Item } from './catalog.ts';
import { isTypeQuery } from './find-by-type.ts';
import { NeedsServer } from './index-files.ts';
import { mostLeaders } from './leaders.ts';
import type { Listbox } from './listbox.ts';
import { allSymbolsOption, answerOption, symbolOption } from './options.ts';
import type { Answer } from './questions/answers.ts';
import type { OnFailure, Search } from './search.ts';

const symbolsPerBatch = 20;
/** Prose is fetched from the site, so it waits for a pause in the typing. */
const pauseMilliseconds = 100;

/**
 * The results of one request. It fills the list as far as the reader scrolls, until it is cancelled.
 * Results are only ever added at the end, so none moves from under the reader's hand.
 */
export class Results {
  readonly #request: Request;
  readonly #search: Search;
  readonly #list: Listbox;
  readonly #words: SearchWords;
  readonly #symbols = new Set<Item>();
  readonly #passages = new Set<string>();
  readonly #failures: string[] = [];
  readonly #batches = this.#addBatches();
  /** The symbols that the query names, in the list or not. */
  #named: Hit[] = [];
  /** More may be found than is counted. */
  #isOpenEnded = false;
  #isComplete = false;
  #isCancelled = false;
  #filling: Promise<void> | undefined;

  constructor(request: Request, search: Search, list: Listbox, words: SearchWords) {
    this.#request = request;
    this.#search = search;
    this.#list = list;
    this.#words = words;
  }

  get summary(): string {
    const symbols = this.#symbols.size + this.#unlisted().length;
    const passages = this.#passages.size;
    const soFar = this.#isOpenEnded ? 'SoFar' : '';
    const found = [
      symbols > 0 && say(this.#words, `symbolCount${soFar}`, { count: symbols }),
      passages > 0 && say(this.#words, `passageCount${soFar}`, { count: passages }),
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
    const { hits, leaders } = await this.#search.named(this.#request, this.#onFailure);
    this.#named = hits;
    yield* this.#addHits(leaders);
    if (isTypeQuery(this.#request.query) && hits.length > 0) return;

    await new Promise((resume) => setTimeout(resume, pauseMilliseconds));
    if (this.#isCancelled) return;
    this.#isOpenEnded = true;
    try {
      for await (const batch of this.#search.answers(this.#request, this.#onFailure)) {
        // If nothing has the word, it was probably a mistyped name.
        if (!this.#list.active && batch[0]?.isGuess) yield* this.#addHits(hits.slice(0, mostLeaders));
        for (const answer of batch) this.#addAnswer(answer);
        yield;
      }
    } catch (error) {
      this.#onFailure('text', error);
    }
    this.#isOpenEnded = false;
    yield* this.#addHits(this.#unlisted());
  }

  *#addHits(hits: Hit[]): Generator<void, void> {
    for (const [count, hit] of hits.entries()) {
      if (count > 0 && count % symbolsPerBatch === 0) yield;
      this.#symbols.add(hit.item);
      this.#add(symbolOption(hit, this.#words));
      this.#offerAllSymbols();
    }
  }

  /** A symbol is listed once, for its best overload. */
  #addAnswer(answer: Answer): void {
    const { symbol, passage } = answer;
    if (symbol ? this.#symbols.has(symbol.item) : this.#passages.has(passage.href)) return;
    if (symbol) this.#symbols.add(symbol.item);
    else this.#passages.add(passage.href);
    this.#add(answerOption(answer, this.#words));
    this.#offerAllSymbols();
  }

  /** Below the first few results, if more symbols than those have the name. */
  #offerAllSymbols(): void {
    const isDue = this.#symbols.size + this.#passages.size === mostLeaders;
    const listsAll = this.#request.filter === 'symbols' || isTypeQuery(this.#request.query);
    if (!isDue || listsAll || this.#named.length <= mostLeaders) return;
    const all = addressOf({ ...this.#request, filter: 'symbols' }, location.href);
    this.#add(allSymbolsOption(all, this.#named.length, this.#words));
  }

  #unlisted(): Hit[] {
    return this.#named.filter(({ item }) => !this.#symbols.has(item));
  }

  #add(option: HTMLAnchorElement): void {
    if (!this.#isCancelled) this.#list.add(option);
  }

  readonly #onFailure: OnFailure = (index, error) => {
    const isExpected = error instanceof NeedsServer;
    if (!isExpected) console.error(error);
    this.#failures.push(this.#words[isExpected ? 'textNeedsServer' : (`${index}Failed` as const)]);
  };
}
