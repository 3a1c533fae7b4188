import type { LinkedPage } from '../../links/linked.ts';
import type { Anchor } from '../../model/page.ts';

/** A page, or a place on one. */
export interface Destination {
  page: LinkedPage;
  anchor?: Anchor;
}

export interface AnchoredPlace extends Destination {
  anchor: Anchor;
}

/** What a broken reference may have meant. */
export interface Guess<T = Destination> {
  /** Best first. */
  likely: T[];
  /** The first is right beyond reasonable doubt. */
  isClear: boolean;
  /** Why the reference fails, as a sentence, where more is known than that it does. */
  reason?: string;
  hint?: string;
}

export const noGuess: Guess<never> = { likely: [], isClear: false };

/** A guess that is clear if nothing rivals it and `isSound` holds. */
export function guessOf<T>(likely: T[], isSound = true): Guess<T> {
  return { likely, isClear: isSound && likely.length === 1 };
}

/** The guess of the first rule that has anything to say. */
export function firstGuess<T>(...rules: (() => Guess<T>)[]): Guess<T> {
  for (const rule of rules) {
    const guess = rule();
    if (guess.likely.length > 0 || guess.reason) return guess;
  }
  return noGuess;
}

/** Those that score highest. */
export function best<T>(values: readonly T[], score: (value: T) => number): T[] {
  const scores = values.map(score);
  const highest = scores.reduce((a, b) => Math.max(a, b), -Infinity);
  return values.filter((_, index) => scores[index] === highest);
}
