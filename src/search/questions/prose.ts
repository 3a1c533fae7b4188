// Pagefind finds the records that may answer a question. Their sections are then ranked with the symbols.

import type { PageKind, PageRank } from '#integration/site/search/format';
import { densest, type Occurrence, termsOf } from './densest.ts';
import { closeness } from './matcher.ts';
import type { ProseData } from './passages.ts';
import type { Term } from './question.ts';
import { rarity } from './relevance.ts';
import { spaced } from './words.ts';

/** Pagefind's browser library, as far as it is used here. */
export interface Pagefind {
  options(options: { ranking: typeof ranking }): Promise<void>;
  filters(): Promise<{ rank?: Partial<Record<PageRank, number>> }>;
  search(query: string, options: { filters: ProseFilters }): Promise<{ results: ProseResult[] }>;
}

/** Which records Pagefind looks at. */
export interface ProseFilters {
  kind?: PageKind;
  version?: { none: string[] };
}

interface ProseResult {
  id: string;
  score: number;
  /** The places of the words that matched. */
  words: number[];
  data(): Promise<ProseData>;
}

/** A record that has some of the terms. */
interface Candidate extends Pick<ProseResult, 'data'> {
  /** For each term. */
  scores: number[];
  found: Occurrence[];
}

export interface ProseFinds {
  /** For each term, how rare it and its synonyms are in the site's prose. */
  rarities: number[];
  /** Likeliest first. A record is fetched when its `data` is asked for. */
  records: Pick<ProseResult, 'data'>[];
}

/** So that `add` finds "add" well before "address". */
const ranking = { termSimilarity: 6 };

/** Pagefind demands every word of a query. So each is sought alone, and a record's scores are added up, as in BM25. */
export async function searchProse(
  pagefind: Pagefind,
  terms: Term[],
  filters: ProseFilters,
): Promise<ProseFinds> {
  await pagefind.options({ ranking });
  const [{ rank = {} }, ...byTerm] = await Promise.all([
    pagefind.filters(),
    ...terms.map(({ wordings }) =>
      Promise.all(
        wordings.filter(({ kind }) => kind !== 'respelt').map(({ text }) => seek(pagefind, text, filters)),
      ),
    ),
  ]);
  const total = (rank.major ?? 0) + (rank.minor ?? 0);
  return {
    rarities: byTerm.map((results) => rarity(new Set(results.flat().map(({ id }) => id)).size, total)),
    records: candidatesOf(byTerm)
      .map((record) => ({ data: record.data, promise: promiseOf(record) }))
      .sort((a, b) => b.promise - a.promise),
  };
}

/** Several words must be a phrase. Pagefind does not score phrases, so it is also asked without the quotes. */
async function seek(pagefind: Pagefind, text: string, filters: ProseFilters): Promise<ProseResult[]> {
  const ask = async (query: string): Promise<ProseResult[]> => {
    const { results } = await pagefind.search(query, { filters });
    // The later parts of a long page also match by its title alone.
    return results.filter(({ words }) => words.length > 0);
  };
  const query = spaced(text);
  if (!query.includes(' ')) return ask(query);
  const [scored, exact] = await Promise.all([ask(query), ask(`"${query}"`)]);
  const ids = new Set(exact.map(({ id }) => id));
  return scored.filter(({ id }) => ids.has(id));
}

/** From the results of each wording of each term. */
function candidatesOf(byTerm: ProseResult[][][]): Candidate[] {
  const records = new Map<string, Candidate>();
  for (const [term, byWording] of byTerm.entries()) {
    for (const [wording, results] of byWording.entries()) {
      for (const { id, score, words, data } of results) {
        const record = records.get(id) ?? { data, scores: byTerm.map(() => 0), found: [] };
        const worth = score * (wording === 0 ? closeness.same : closeness.synonym);
        record.scores[term] = Math.max(worth, record.scores[term] ?? 0);
        for (const place of words) record.found.push({ term, place });
        records.set(id, record);
      }
    }
  }
  return [...records.values()];
}

/** A record promises more if it has the terms close together, as they may then be in one section. */
function promiseOf({ scores, found }: Candidate): number {
  const together = termsOf(densest(found.toSorted((a, b) => a.place - b.place)));
  return together.size * scores.reduce((sum, score) => sum + score);
}
