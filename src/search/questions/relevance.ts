// One measure for symbols and passages alike: BM25F (Robertson and Zaragoza, "The Probabilistic Relevance
// Framework", 2009), with some corrections that short questions and short texts call for.

import { densest, termsOf } from './densest.ts';
import type { Match, Matcher } from './matcher.ts';
import type { Term } from './question.ts';
import { isFillerStem, stemsIn } from './words.ts';

/** What can answer a question, as the stems of its parts. */
export interface Fields {
  /** A symbol's name, or a section's heading. */
  title: string[];
  /** Its first sentence. */
  summary: string[];
  /** What follows a symbol's name: its parameters and their types, then its result. */
  signature: string[];
  /** What it is part of: its module and its parents, or its page and the headings above it. */
  context: string[];
  /** All its text, the summary included, as a phrase may run on past that. */
  body: string[];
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
  title: { weight: 4, usualLength: 3, isName: true },
  summary: { weight: 1.5, usualLength: 14, isName: false },
  signature: { weight: 0.7, usualLength: 8, isName: true },
  context: { weight: 1, usualLength: 3, isName: true },
  body: { weight: 0.5, usualLength: 120, isName: false },
};
const fieldNames = Object.keys(rules) as (keyof Fields)[];

/** BM25's k1: how slowly more of the same word stops helping. */
const saturation = 1.2;
/** BM25's b: how much a text's length counts against it. */
const lengthPenalty = 0.5;
/** The most that is added for a title that says nothing but what was asked. */
const titleBonus = 0.5;
/** The most that is added for words that follow each other as they do in the question. */
const orderBonus = 0.15;
/** What is left for a title that converts the other way: `toText` for "text to number". */
const oppositeDiscount = 0.5;
/** Words follow each other if they are this near, as in "reads a whole file". */
const neighbourhood = 3;

export type Matches = Record<keyof Fields, Match[]>;

export function fieldsOf(texts: Partial<Record<keyof Fields, string>>): Fields {
  return eachField((name) => stemsIn(texts[name] ?? ''));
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
export function relevance(fields: Fields, matches: Matches, terms: Term[], shares: number[]): number {
  let bm25 = 0;
  let coverage = 0;
  for (const [term, share] of shares.entries()) {
    const strength = strengthOf(term, fields, matches);
    bm25 += share * strength;
    if (strength > 0) coverage += share;
  }
  const titleFit = 1 + titleBonus * askedPart(fields.title, matches.title);
  const order = 1 + orderBonus * orderedPart(matches, shares.length);
  const direction = isOpposite(fields.title, matches.title, terms) ? oppositeDiscount : 1;
  return bm25 * coverage * titleFit * order * direction;
}

/** From 0 to 1. However often a synonym is said, it stays worth less than the word itself. */
function strengthOf(term: number, fields: Fields, matches: Matches): number {
  let frequency = 0;
  let closest = 0;
  for (const name of fieldNames) {
    const { weight, usualLength } = rules[name];
    const length = 1 - lengthPenalty + (lengthPenalty * fields[name].length) / usualLength;
    for (const match of matches[name]) {
      if (match.term !== term) continue;
      frequency += (weight * match.closeness) / length;
      closest = Math.max(closest, match.closeness);
    }
  }
  return (Math.sqrt(closest) * frequency) / (saturation + frequency);
}

/** How much of a title is words of the question: all of `sort`, but half of `sortedKeys`. */
function askedPart(title: string[], matches: Match[]): number {
  const asked = title.map((_, at) =>
    Math.max(
      0,
      ...matches.map(({ place, length, closeness }) => (at >= place && at < place + length ? closeness : 0)),
    ),
  );
  const telling = asked.filter((closeness, at) => closeness > 0 || !isFillerStem(title[at] ?? ''));
  return telling.reduce((sum, closeness) => sum + closeness, 0) / Math.max(1, telling.length);
}

/** The part of the question's pairs of neighbours that are neighbours in some field too. */
function orderedPart(matches: Matches, termCount: number): number {
  const pairs = new Set<number>();
  for (const found of Object.values(matches)) {
    for (const first of found) {
      const follows = ({ term, place }: Match): boolean =>
        term === first.term + 1 && place >= first.place && place < first.place + first.length + neighbourhood;
      if (!pairs.has(first.term) && found.some(follows)) pairs.add(first.term);
    }
  }
  return pairs.size / Math.max(1, termCount - 1);
}

function isOpposite(title: string[], matches: Match[], terms: Term[]): boolean {
  return matches.some(({ term, place }) => {
    const direction = terms[term]?.direction;
    return direction !== undefined && title[place - 1] === (direction === 'to' ? 'from' : 'to');
  });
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
