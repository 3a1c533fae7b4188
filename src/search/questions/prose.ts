// Pagefind finds the records that may answer a question. Their sections are ranked here, with the symbols.

import type { PageKind, PageRank } from '#integration/site/search/format';
import { densest, type Occurrence, termsOf } from './densest.ts';
import { closeness } from './matcher.ts';
import { type Passage, type ProseData, passagesOf } from './passages.ts';
import type { Question, Term } from './question.ts';
import { rarity } from './relevance.ts';
import { unspacedCharacter, wordsIn } from './words.ts';

/** Pagefind's browser library, as far as it is used here. */
export interface Pagefind {
  options(options: { ranking: typeof ranking }): Promise<void>;
  filters(): Promise<{ rank?: Partial<Record<PageRank, number>> }>;
  search(query: string, options: { filters: { kind?: PageKind } }): Promise<{ results: ProseResult[] }>;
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
  /** For each term, how rare it is in the site's prose. */
  rarities: number[];
  /** Likeliest first. Each fetches one record. */
  records: (() => Promise<Passage[]>)[];
}

/** So that `add` finds "add" well before "address". */
const ranking = { termSimilarity: 6 };

/** Pagefind demands every word of a query. So each is sought alone, and a record's scores are added up, as in BM25. */
export async function searchProse(
  pagefind: Pagefind,
  question: Question,
  kind?: PageKind,
): Promise<ProseFinds> {
  await pagefind.options({ ranking });
  const seek = async (text: string): Promise<ProseResult[]> => {
    const { results } = await pagefind.search(spelledOut(text), { filters: kind ? { kind } : {} });
    // The later parts of a long page also match by its title alone.
    return results.filter(({ words }) => words.length > 0);
  };
  const { terms, phrase } = question;
  const [{ rank = {} }, ...found] = await Promise.all([
    pagefind.filters(),
    ...(phrase ? [seek(phrase).then((results) => [results])] : terms.map((term) => seekTerm(term, seek))),
  ]);
  const total = (rank.major ?? 0) + (rank.minor ?? 0);
  const rarities = found.map(([own = []]) => rarity(own.length, total));
  return { rarities: phrase ? terms.map(() => 1) : rarities, records: merged(found) };
}

/** The results of each wording. */
function seekTerm(
  { wordings }: Term,
  seek: (text: string) => Promise<ProseResult[]>,
): Promise<ProseResult[][]> {
  return Promise.all(wordings.map(({ text }) => seek(text)));
}

/** Each character of Chinese or Japanese is a word of the index, so a word of those is sought as a phrase. */
function spelledOut(text: string): string {
  if (!unspacedCharacter.test(text)) return text;
  return `"${wordsIn(text)
    .map(([word]) => word)
    .join(' ')}"`;
}

function merged(byTerm: ProseResult[][][]): ProseFinds['records'] {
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
  return [...records.values()]
    .map((record) => ({ ...record, promise: promiseOf(record) }))
    .sort((a, b) => b.promise - a.promise)
    .map(
      ({ data, found }) =>
        async () =>
          passagesOf(
            await data(),
            found.map(({ place }) => place),
          ),
    );
}

/** A record promises more if it has the terms close together, as they may then be in one section. */
function promiseOf({ scores, found }: Candidate): number {
  const together = termsOf(densest(found.toSorted((a, b) => a.place - b.place)));
  return together.size * scores.reduce((sum, score) => sum + score);
}
