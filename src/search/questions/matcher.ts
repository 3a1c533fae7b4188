import type { Occurrence } from './densest.ts';
import type { Term } from './question.ts';
import { stemOf } from './words.ts';

/** How far a word of a text can be taken for a word of the question. */
export const closeness = {
  same: 1,
  /** `dir` for "directory", in a name. */
  abbreviation: 0.75,
  synonym: 0.6,
  /** `heapqueue` for "queue", in a name. */
  compound: 0.5,
  /** In a language other than English, a word that may be another form of it. */
  otherEnding: 0.5,
  /** "whistle" for "whist", which may be half typed. */
  beginning: 0.3,
};

/** A word of the question, found among the words of a text. */
export interface Match extends Occurrence {
  /** How many words it takes. */
  length: number;
  closeness: number;
}

/** What a word is a match for, if these words follow it. */
interface Candidate {
  term: number;
  following: string[];
  closeness: number;
  isForNames?: boolean;
}

const shortestPart = 3;
/** The stemmer is English. In other languages, the forms of a word may differ by this many last letters. */
const longestEnding = 3;

/** Whether it is the word itself or a synonym, and not a part of it. */
export function isWhole(match: Match): boolean {
  return match.closeness === closeness.same || match.closeness === closeness.synonym;
}

/** Finds the terms of one question in texts. */
export class Matcher {
  readonly #terms: Term[];
  readonly #isEnglish: boolean;
  /** By first stem. */
  readonly #whole = new Map<string, Candidate[]>();
  /** Those, and the partial matches, of each stem that has been seen. */
  readonly #seen = new Map<string, Candidate[]>();

  constructor(terms: Term[], language: string) {
    this.#terms = terms;
    this.#isEnglish = /^en\b/i.test(language);
    for (const [term, { wordings, spellings }] of terms.entries()) {
      for (const { stems, isSynonym } of wordings) {
        this.#expect(term, stems, isSynonym ? closeness.synonym : closeness.same);
      }
      for (const stems of spellings) {
        this.#expect(term, stems, closeness.same);
      }
    }
  }

  matchesIn(stems: string[], isName = false): Match[] {
    const matches: Match[] = [];
    for (let place = 0; place < stems.length; place++) {
      for (const { term, following, closeness, isForNames } of this.#candidatesOf(stems[place] ?? '')) {
        if ((isName || !isForNames) && following.every((stem, step) => stems[place + 1 + step] === stem)) {
          matches.push({ term, place, length: 1 + following.length, closeness });
        }
      }
    }
    return matches;
  }

  /** Whether a match could start with this word. */
  knows(stem: string): boolean {
    return this.#candidatesOf(stem).length > 0;
  }

  #expect(term: number, [first = '', ...following]: string[], closeness: number): void {
    this.#whole.set(first, [...(this.#whole.get(first) ?? []), { term, following, closeness }]);
  }

  #candidatesOf(stem: string): Candidate[] {
    let candidates = this.#seen.get(stem);
    if (!candidates) {
      const whole = this.#whole.get(stem) ?? [];
      const partial = this.#terms.flatMap(({ word }, term) => {
        const isSame = whole.some((other) => other.term === term && other.following.length === 0);
        const found = !isSame && this.#partialMatch(stem, word);
        return found ? { term, following: [], ...found } : [];
      });
      candidates = [...whole, ...partial];
      this.#seen.set(stem, candidates);
    }
    return candidates;
  }

  #partialMatch(stem: string, word: string): Pick<Candidate, 'closeness' | 'isForNames'> | undefined {
    const root = word.slice(0, Math.max(shortestPart, word.length - longestEnding));
    if (!this.#isEnglish && stem.startsWith(root)) return { closeness: closeness.otherEnding };
    if (stem.startsWith(word)) return { closeness: closeness.beginning };
    if (stem.length >= shortestPart && word.startsWith(stem)) {
      return { closeness: closeness.abbreviation, isForNames: true };
    }
    const isEnd = word.length > shortestPart && stem.endsWith(stemOf(word));
    return isEnd ? { closeness: closeness.compound, isForNames: true } : undefined;
  }
}
