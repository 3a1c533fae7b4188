import type { Occurrence } from './densest.ts';
import type { Term, Wording } from './question.ts';
import type { Word } from './words.ts';

/** How far a word of a text can be taken for a word of the question. */
export const closeness = {
  /** "sorted" for "sorting". */
  same: 1,
  /** "upper case" for "uppercase". */
  respelt: 0.9,
  /** "executable" for "execute". */
  related: 0.8,
  synonym: 0.65,
  /** In a language other than English, a word that may be another form of it. */
  otherEnding: 0.5,
  /** In a name: `heapqueue` for "queue", or `calc` for "calculate". */
  part: 0.3,
  /** "whistle" for a last word "whist", which may be half typed. */
  beginning: 0.2,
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
  following: Word[];
  closeness: number;
}

const shortestPart = 3;
/** The stemmer is English. In other languages, the forms of a word may differ by this many last letters. */
const longestEnding = 3;

/** Whether it is a whole word for the term, and not only some of its letters. */
export function isWhole(match: Match): boolean {
  return match.closeness > closeness.otherEnding;
}

/** Finds the terms of one question in texts. */
export class Matcher {
  readonly #asked: Word[];
  /** For a site that is not in English: each word of the question, without what may be its ending. */
  readonly #roots: string[];
  /** By their first word's stem. */
  readonly #wordings = new Map<string, (Wording & { term: number })[]>();
  readonly #candidates = new Map<Word, Candidate[]>();

  constructor(terms: Term[], language: string) {
    this.#asked = terms.map(({ word }) => word);
    this.#roots = /^en\b/i.test(language) ? [] : this.#asked.map(rootOf);
    for (const [term, { wordings }] of terms.entries()) {
      for (const wording of wordings) {
        const stem = wording.words[0]?.stem ?? '';
        this.#wordings.set(stem, [...(this.#wordings.get(stem) ?? []), { ...wording, term }]);
      }
    }
  }

  /** A word is at most one match for each term: the closest. */
  matchesIn(words: Word[], isName = false): Match[] {
    const matches: Match[] = [];
    for (const [place, word] of words.entries()) {
      let matched: number | undefined;
      for (const { term, following, closeness: value } of this.#candidatesOf(word)) {
        if (term === matched || (value === closeness.part && !isName)) continue;
        if (!following.every(({ stem }, step) => words[place + 1 + step]?.stem === stem)) continue;
        matches.push({ term, place, length: 1 + following.length, closeness: value });
        matched = term;
      }
    }
    return matches;
  }

  /** Whether a match could start with this word. */
  knows(word: Word): boolean {
    return this.#candidatesOf(word).length > 0;
  }

  /** By term, closest first. */
  #candidatesOf(word: Word): Candidate[] {
    let candidates = this.#candidates.get(word);
    if (!candidates) {
      candidates = (this.#wordings.get(word.stem) ?? []).map(
        ({ term, kind, words: [first, ...following] }) => ({
          term,
          following,
          closeness: closeness[kind] * (word.base === first?.base ? 1 : closeness.related),
        }),
      );
      for (const [term, asked] of this.#asked.entries()) {
        const partial = this.#partialCloseness(word, asked, term);
        if (partial) candidates.push({ term, following: [], closeness: partial });
      }
      candidates.sort((a, b) => a.term - b.term || b.closeness - a.closeness);
      this.#candidates.set(word, candidates);
    }
    return candidates;
  }

  #partialCloseness(word: Word, asked: Word, term: number): number | undefined {
    const root = this.#roots[term];
    if (root && word.text.startsWith(root)) return closeness.otherEnding;
    if (term === this.#asked.length - 1 && word.text.startsWith(asked.text)) return closeness.beginning;
    return isAbbreviation(word, asked) || isCompound(word, asked) ? closeness.part : undefined;
  }
}

function rootOf({ text }: Word): string {
  return text.slice(0, Math.max(shortestPart, text.length - longestEnding));
}

function isAbbreviation({ stem }: Word, of: Word): boolean {
  return stem.length >= shortestPart && of.text.startsWith(stem);
}

function isCompound({ text, stem }: Word, of: Word): boolean {
  return of.stem.length >= shortestPart && (text.startsWith(of.text) || stem.endsWith(of.stem));
}
