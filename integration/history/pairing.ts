import { append, groupBy } from '../base/collections.ts';
import { wordsOf } from '../base/text.ts';

/** Something old, something new, and how much speaks for their being the same. */
export interface Candidate<T> {
  was: T;
  is: T;
  score: number;
}

/** The share of their text that two must have in common to be taken for the same. */
export const alike = 0.5;
/** The share that is enough if their names agree. */
export const somewhatAlike = 0.2;
/** By how much the best candidate must beat the next. */
const clearLead = 0.15;

/** The candidates that are clearly the best for both their sides. A wrong successor is worse than none. */
export function clearPairs<T>(candidates: readonly Candidate<T>[]): Candidate<T>[] {
  const [byOld, byNew] = [groupBy(candidates, ({ was }) => was), groupBy(candidates, ({ is }) => is)];
  const leads = (best: Candidate<T>, rivals: Candidate<T>[] = []): boolean =>
    rivals.every((rival) => rival === best || rival.score <= best.score - clearLead);
  return candidates.filter((each) => leads(each, byOld.get(each.was)) && leads(each, byNew.get(each.is)));
}

/** Pairs those that have the same key, where no other has it. */
export function pairsByKey<T>(
  olds: readonly T[],
  news: readonly T[],
  keyOf: (item: T) => string,
): Candidate<T>[] {
  const byKey = groupBy(news, keyOf);
  return [...groupBy(olds, keyOf)].flatMap(([key, [was, ...others]]) => {
    const [is, ...rivals] = byKey.get(key) ?? [];
    return was && is && others.length + rivals.length === 0 ? { was, is, score: 1 } : [];
  });
}

/** Every pair whose texts have at least this share of their phrases in common. */
export function pairsByText<T>(
  olds: readonly T[],
  news: readonly T[],
  textOf: (item: T) => string,
  least: number,
): Candidate<T>[] {
  if (olds.length === 0) return [];
  const holders = new Map<string, { is: T; size: number }[]>();
  for (const is of news) {
    const phrases = phrasesOf(textOf(is));
    const holder = { is, size: phrases.size };
    for (const phrase of phrases) append(holders, phrase, holder);
  }
  return olds.flatMap((was) => {
    const phrases = [...phrasesOf(textOf(was))];
    const shared = groupBy(
      phrases.flatMap((phrase) => holders.get(phrase) ?? []),
      (holder) => holder,
    );
    return [...shared]
      .map(([{ is, size }, hits]) => ({ was, is, score: (2 * hits.length) / (size + phrases.length) }))
      .filter(({ score }) => score >= least);
  });
}

/** Each word with the one before it. Chinese and Japanese have no spaces, so each sign counts as a word. */
function phrasesOf(text: string): Set<string> {
  const words = wordsOf(text.replace(/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/gu, ' $& '));
  return new Set(words.map((word, index) => `${words[index - 1] ?? ''} ${word}`));
}

/** Who succeeds whom, and who is still without. */
export class Successors<T> extends Map<T, T> {
  readonly #taken = new Set<T>();

  add(pairs: Iterable<Pick<Candidate<T>, 'was' | 'is'>>): void {
    for (const { was, is } of pairs) {
      this.set(was, is);
      this.#taken.add(is);
    }
  }

  /** The old ones that have no successor yet, and the new ones that succeed nothing yet. */
  unpaired(olds: readonly T[], news: readonly T[]): [olds: T[], news: T[]] {
    return [olds.filter((was) => !this.has(was)), news.filter((is) => !this.#taken.has(is))];
  }
}
