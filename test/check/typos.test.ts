import { expect, test } from 'vitest';
import { Lookup } from '../../integration/check/advice/lookup.ts';
import { typoOf } from '../../integration/check/advice/words.ts';

const typos = [
  ['ketlte', 'kettle', 'slip'],
  ['ketle', 'kettle', 'slip'],
  ['kettlee', 'kettle', 'slip'],
  ['ketxtle', 'kettle', 'slip'],
  ['kittle', 'kettle', 'wrong letter'],
  ['settle', 'kettle', 'end'],
  ['kettles', 'kettle', 'end'],
];

test.each([
  ...typos,
  ['base32', 'base23', undefined],
  ['puor', 'pour', undefined],
  ['cattle', 'kettle', undefined],
])('%s for %s is: %s', (written, meant, typo) => {
  expect(typoOf(written, meant)).toBe(typo);
});

test.each(typos)('%s finds %s, and nothing far from it', (written, meant) => {
  expect(new Lookup([meant, 'saucer'], (name) => [name]).near(written)).toEqual([meant]);
});
