import type { LinkedPage } from '../../links/linked.ts';
import type { Anchor } from '../../model/page.ts';

/** A page, or a place on one. */
export interface Destination {
  page: LinkedPage;
  anchor?: Anchor;
  /** A link that the new one should resemble, where the broken one is no good example. */
  model?: string;
}

export type PageAnchor = Destination & { anchor: Anchor };

/** What a broken reference may have meant. */
export interface Guess<T = Destination> {
  /** Best first. */
  likely: T[];
  /** The first is right beyond reasonable doubt, so it may be written as a repair. */
  isCertain: boolean;
  /** Why the reference fails, as a sentence, where more is known than that it does. */
  reason?: string;
  hint?: string;
}

export type Rule<Lost, T> = (lost: Lost) => Guess<T>;

export const noGuess: Guess<never> = { likely: [], isCertain: false };

/** Certain, if there is just one answer and the condition holds. */
export function certain<T>(likely: T[], condition = true): Guess<T> {
  return { likely, isCertain: condition && likely.length === 1 };
}

export function suggest<T>(likely: T[]): Guess<T> {
  return { likely, isCertain: false };
}

export function isAnswer({ likely, reason }: Guess<unknown>): boolean {
  return likely.length > 0 || reason !== undefined;
}

export function firstAnswer<Lost, T>(rules: Rule<Lost, T>[], lost: Lost): Guess<T> {
  for (const rule of rules) {
    const guess = rule(lost);
    if (isAnswer(guess)) return guess;
  }
  return noGuess;
}

/** Makes one rule of several that have an equal say. */
export function agreed<Lost>(...rules: Rule<Lost, Destination>[]): Rule<Lost, Destination> {
  return (lost) => {
    const guesses = rules.map((rule) => rule(lost));
    const sure = guesses.filter(({ isCertain }) => isCertain);
    const likely = [...sure, ...guesses].flatMap((guess) => guess.likely);
    return { likely, isCertain: new Set(sure.map((guess) => guess.likely[0]?.anchor)).size === 1 };
  };
}

/** Those that score highest. For a test, those that pass it, or all if none does. */
export function best<T>(values: T[], score: (value: T) => number | boolean | undefined): T[] {
  const scores = values.map((value) => Number(score(value) ?? 0));
  const highest = scores.reduce((a, b) => Math.max(a, b), -Infinity);
  return values.filter((_, index) => scores[index] === highest);
}
