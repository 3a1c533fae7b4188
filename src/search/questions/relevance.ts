// One measure for symbols and passages alike: BM25F (Robertson and Zaragoza, "The Probabilistic Relevance
// Framework", 2009), with some corrections that short questions and short texts call for.

import { densest, termsOf } from './densest.ts';
import { closeness, type Match, type Matcher } from './matcher.ts';
import { isFiller, type Word, wordsIn } from './words.ts';

/** What can answer a question, as the stems of its parts. */
export interface Fields {
  /** A symbol's name, or a section's heading. */
  title: Word[];
  /** Its first sentence. */
  summary: Word[];
  /** What follows a symbol's name: its parameters and their types, then its result. */
  signature: Word[];
  /** What it is part of: its module and its parents, or its page and the headings above it. */
  context: Word[];
  /** All its text, the summary included, as a phrase may run on past that. */
  body: Word[];
}

interface FieldRule {
  /** What a word there is worth. */
  weight: number;
  /** In words. A word in a longer text counts for less. */
  usualLength: number;
  /** Names shorten their words, and run them together. */
  isName: boolean;
}

const rules: Record<keyof Fields, FieldRule> = {
  title: { weight: 1.5, usualLength: 3, isName: true },
  summary: { weight: 0.8, usualLength: 14, isName: false },
  signature: { weight: 0.9, usualLength: 8, isName: true },
  context: { weight: 1.3, usualLength: 3, isName: true },
  body: { weight: 0.18, usualLength: 120, isName: false },
};
const fieldNames = Object.keys(rules) as (keyof Fields)[];

/** BM25's k1: how slowly more of the same word stops helping. */
const saturation = 1.2;
/** BM25's b: how much a text's length counts against it. */
const lengthPenalty = 0.5;
/** The most that is added for a title that says nothing but what was asked. */
const titleBonus = 0.25;
/** What each further word of a title leaves, as it narrows the subject: `sort`, but `sortKeys`. */
const perUnaskedWord = 0.85;
const mostUnaskedWords = 3;
/** The most that is added for words that follow each other as they do in the question. */
const orderBonus = 0.2;

export type Matches = Record<keyof Fields, Match[]>;

export function fieldsOf(texts: Partial<Record<keyof Fields, string>>): Fields {
  return eachField((name) => wordsIn(texts[name] ?? ''));
}

export function matchesOf(fields: Fields, matcher: Matcher): Matches {
  const matches = eachField((name) => matcher.matchesIn(fields[name], rules[name].isName));
  const rest = matches.body.filter(({ place, length }) => place + length > fields.summary.length);
  // A long text has most words somewhere. Only those that it has close together count.
  const together = termsOf(densest(rest));
  return { ...matches, body: rest.filter(({ term }) => together.has(term)) };
}

export function allOf(matches: Matches): Match[] {
  return fieldNames.flatMap((name) => matches[name]);
}

/** BM25's inverse document frequency. */
export function rarity(having: number, total: number): number {
  return Math.log(1 + (total - having + 0.5) / (having + 0.5));
}

/** `shares` has each term's part of the question's weight. They add up to 1. */
export function relevance(fields: Fields, matches: Matches, shares: number[]): number {
  let bm25 = 0;
  let coverage = 0;
  for (const [term, share] of shares.entries()) {
    const { frequency, closest } = evidenceOf(term, fields, matches);
    // However often a synonym is said, it stays worth less than the word itself.
    bm25 += (share * Math.sqrt(closest) * frequency) / (saturation + frequency);
    coverage += share * Math.min(1, closest / closeness.synonym);
  }
  const order = 1 + orderBonus * orderedPart(matches, shares.length);
  return bm25 * Math.sqrt(coverage) * titleFit(fields.title, matches.title) * order;
}

/** How often a term is said, weighed by where, and the closeness of its best match. */
function evidenceOf(term: number, fields: Fields, matches: Matches): { frequency: number; closest: number } {
  let frequency = 0;
  let closest = 0;
  for (const name of fieldNames) {
    const { weight, usualLength } = rules[name];
    let [sum, best] = [0, 0];
    for (const match of matches[name]) {
      if (match.term === term) [sum, best] = [sum + match.closeness, Math.max(best, match.closeness)];
    }
    // Only a long text says more by saying a word again. `(a, b: string): string` does not.
    const count = name === 'body' ? sum : best;
    frequency += (weight * count) / (1 - lengthPenalty + (lengthPenalty * fields[name].length) / usualLength);
    closest = Math.max(closest, best);
  }
  return { frequency, closest };
}

function titleFit(title: Word[], matches: Match[]): number {
  const asked = title.map(() => 0);
  for (const match of matches.toSorted((a, b) => a.closeness - b.closeness)) {
    asked.fill(match.closeness, match.place, match.place + match.length);
  }
  const unasked = title.filter(({ text }, at) => asked[at] === 0 && !isFiller(text)).length;
  const telling = asked.filter(Boolean).length + unasked;
  const askedPart = asked.reduce((sum, value) => sum + value, 0) / Math.max(1, telling);
  return (1 + titleBonus * askedPart) * perUnaskedWord ** Math.min(unasked, mostUnaskedWords);
}

/** The part of the question's pairs of neighbours that are neighbours in some field too. */
function orderedPart(matches: Matches, termCount: number): number {
  const pairs = new Set<number>();
  for (const found of Object.values(matches)) {
    for (const first of found) {
      const follows = ({ term, place }: Match): boolean =>
        term === first.term + 1 && place >= first.place && place <= first.place + first.length;
      if (!pairs.has(first.term) && found.some(follows)) pairs.add(first.term);
    }
  }
  return pairs.size / Math.max(1, termCount - 1);
}

function eachField<Value>(make: (name: keyof Fields) => Value): Record<keyof Fields, Value> {
  return {
    title: make('title'),
    summary: make('summary'),
    signature: make('signature'),
    context: make('context'),
    body: make('body'),
  };
}
