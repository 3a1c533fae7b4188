import type { PageKind, PageRank, SearchPaths } from '#integration/site/search/format';
import { type Passage, type ProseData, passagesOf } from './passages.ts';
import { SymbolSearch } from './symbol-search.ts';

interface Pagefind {
  options(options: { ranking: typeof ranking }): Promise<void>;
  search(
    query: string,
    options: { filters: { kind?: PageKind; rank: PageRank } },
  ): Promise<{ results: ProseResult[] }>;
}

interface ProseResult {
  words: number[];
  data(): Promise<ProseData>;
}

const paths: SearchPaths = { symbols: 'search/symbols.json', prose: 'search/prose/' };
const recordsPerBatch = 10;
/** So that `add` finds "add" well before "address". */
const ranking = { termSimilarity: 6 };

/** The site's two indexes, each fetched when it is first needed. */
export class Indexes {
  readonly #folder: URL;
  #symbols: Promise<SymbolSearch> | undefined;

  constructor(folder: string) {
    this.#folder = new URL(folder, location.href);
  }

  /** After a failure, the next call tries again. */
  symbols(): Promise<SymbolSearch> {
    this.#symbols ??= this.#fetchSymbols().catch((error) => {
      this.#symbols = undefined;
      throw error;
    });
    return this.#symbols;
  }

  /** Passages in batches, best first. A batch's text is fetched when it is asked for. */
  async *passages(query: string, kind: PageKind | undefined): AsyncGenerator<Passage[], void> {
    const library = new URL(`${paths.prose}pagefind.js`, this.#folder).href;
    const pagefind: Pagefind = await import(/* @vite-ignore */ library);
    await pagefind.options({ ranking });
    for (const rank of ['major', 'minor'] as const) {
      const { results } = await pagefind.search(query, { filters: kind ? { kind, rank } : { rank } });
      yield* inBatches(results, query);
    }
  }

  async #fetchSymbols(): Promise<SymbolSearch> {
    // Its name stays the same from build to build, so a cached copy is checked first.
    const response = await fetch(new URL(paths.symbols, this.#folder), { cache: 'no-cache' });
    if (!response.ok) throw new Error(`${response.url} answered ${response.status}.`);
    return new SymbolSearch(await response.json());
  }
}

async function* inBatches(results: ProseResult[], query: string): AsyncGenerator<Passage[], void> {
  // The later parts of a long page also match by its title alone.
  const records = results.filter(({ words }) => words.length > 0);
  while (records.length > 0) {
    const batch = records.splice(0, recordsPerBatch);
    const passages = passagesOf(await Promise.all(batch.map((record) => record.data())), query);
    // Pagefind falls back to matching single letters. If this batch has no real match, later ones have none.
    if (passages.length === 0) return;
    yield passages;
  }
}
