import type { PageKind } from '#integration/site/search/format';
import type { Filter, Request } from './address.ts';
import type { Hit } from './catalog.ts';
import { isTypeQuery } from './find-by-type.ts';
import type { IndexFiles } from './index-files.ts';
import { leadersOf } from './leaders.ts';
import { type Answer, WordSearch } from './questions/answers.ts';
import { type ProseFilters, searchProse } from './questions/prose.ts';
import { SymbolTopics } from './questions/topics.ts';
import { SymbolSearch } from './symbol-search.ts';

/** Told when an index cannot be loaded. The search goes on with the others. */
export type OnFailure = (index: 'symbols' | 'text', error: unknown) => void;

/** The symbols that a query names, or whose types it gives. */
export interface Named {
  hits: Hit[];
  /** Those that stand above the answers to the query's words. */
  leaders: Hit[];
}

const pageKinds: Partial<Record<Filter, PageKind>> = {
  symbols: 'reference',
  guides: 'guide',
  reference: 'reference',
};

/** A site's search, without its dialog. Each index is fetched when it is first needed. */
export class Search {
  readonly #files: IndexFiles;
  readonly #unsearched: string[];
  readonly #symbols = once(async () => new SymbolSearch(await this.#files.symbols()));
  readonly #words = once(() => this.#files.words());
  readonly #topics = once(async () => {
    const [{ items }, { summaries }] = await Promise.all([this.#symbols(), this.#words()]);
    return SymbolTopics.of(items, summaries);
  });

  /** `unsearched` are the versions of manuals to leave out. */
  constructor(files: IndexFiles, unsearched: string[] = []) {
    this.#unsearched = unsearched;
    this.#files = files;
  }

  /** Fetches what every question needs, while the reader types. A search tries again, and reports a failure. */
  prepare(): void {
    this.#symbols()
      .then(this.#words)
      .catch(() => {});
  }

  async named({ query, filter }: Request, onFailure: OnFailure): Promise<Named> {
    if (filter === 'guides') return { hits: [], leaders: [] };
    const symbols = await this.#symbols().catch((error) => void onFailure('symbols', error));
    const hits = symbols?.find(query) ?? [];
    return { hits, leaders: filter === 'symbols' || isTypeQuery(query) ? hits : leadersOf(hits, query) };
  }

  /** What answers the query's words, in batches. */
  async *answers({ query, filter }: Request, onFailure: OnFailure): AsyncGenerator<Answer[], void> {
    if (!/[\p{L}\p{N}]/u.test(query)) return;
    const search = new WordSearch(query, await this.#words());
    const [topics, prose] = await Promise.all([
      // `named` has reported the failure.
      this.#topics().catch(() => new SymbolTopics()),
      this.#files
        .prose()
        .then((pagefind) => searchProse(pagefind, search.terms, this.#filtersFor(filter)))
        .catch((error) => void onFailure('text', error)),
    ]);
    yield* search.answers(topics, prose, ({ symbol }) => filter !== (symbol ? 'guides' : 'symbols'));
  }

  #filtersFor(filter: Filter): ProseFilters {
    const kind = pageKinds[filter];
    return {
      ...(kind && { kind }),
      ...(this.#unsearched.length > 0 && { version: { none: this.#unsearched } }),
    };
  }
}

/** After a failure, the next call tries again. */
function once<Value>(load: () => Promise<Value>): () => Promise<Value> {
  let loading: Promise<Value> | undefined;
  return () => {
    loading ??= load().catch((error) => {
      loading = undefined;
      throw error;
    });
    return loading;
  };
}
