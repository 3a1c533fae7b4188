/** Where a term of the question stands in a text. */
export interface Occurrence {
  term: number;
  place: number;
}

/** Words further apart than this are seldom about the same thing. */
const windowWords = 28;

/** Those in the first stretch of a text that has the most different terms. They must be in the text's order. */
export function densest<Found extends Occurrence>(all: Found[]): Found[] {
  let best: Found[] = [];
  let mostTerms = 0;
  let end = 0;
  for (const [start, { place }] of all.entries()) {
    while ((all[end]?.place ?? Number.POSITIVE_INFINITY) < place + windowWords) end++;
    if (end - start <= mostTerms) continue;
    const inside = all.slice(start, end);
    const terms = termsOf(inside).size;
    if (terms > mostTerms) [best, mostTerms] = [inside, terms];
  }
  return best;
}

export function termsOf(all: Occurrence[]): Set<number> {
  return new Set(all.map(({ term }) => term));
}
