import { distance } from 'fastest-levenshtein';

/** Something to suggest, under the loose key that it is compared by. */
export type Keyed<T> = [key: string, value: T];

const comparisonsPerRun = 1_000_000;

/**
 * Finds what looks like a name, for suggestions. Each search compares with every choice, so a run may
 * only make so many comparisons. Repairs never depend on it.
 */
export class Nearest {
  #comparisonsLeft = comparisonsPerRun;

  among<T>(choices: readonly Keyed<T>[], key: string): T[] {
    this.#comparisonsLeft -= choices.length;
    if (!key || this.#comparisonsLeft < 0) return [];
    const near: { value: T; gap: number }[] = [];
    for (const [other, value] of choices) {
      const gap = gapBetween(key, other);
      if (gap <= 1 / 3) near.push({ value, gap });
    }
    return [...new Set(near.sort((a, b) => a.gap - b.gap).map(({ value }) => value))];
  }
}

/** From 0 for the same text to 1 for nothing in common. */
function gapBetween(a: string, b: string): number {
  const [short, long] = a.length < b.length ? [a, b] : [b, a];
  const surplus = 1 - short.length / long.length;
  if (short.length >= 4 && surplus < 0.6 && long.includes(short)) return surplus / 2;
  return surplus > 1 / 3 ? surplus : distance(a, b) / long.length;
}
