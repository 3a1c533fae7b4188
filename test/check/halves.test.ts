import { expect, test } from 'vitest';
import { Halves } from '../../integration/check/advice/halves.ts';
import { neighboursOf } from '../../integration/check/advice/words.ts';

test.each(['pour', 'spout', 'kettle', 'boiling2'])('no neighbour of %s is ruled out', (word) => {
  expect(neighboursOf(word).filter((name) => !new Halves([name]).mayBeNear(word))).toEqual([]);
});

test('a word that shares neither end with a name is ruled out', () => {
  expect(new Halves(['kettle', 'spout']).mayBeNear('saucer')).toBe(false);
});
