import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { questionsOf } from './support.ts';

const files = {
  'pantry.nim': `## Keeps the stores.
proc removeJar*(label: string) = discard ## Takes a jar off the shelf.
proc getTempDir*(): string = discard ## Where things wait.
proc toUpperCase*(label: string): string = discard ## Shouts.
proc filename*(): string = discard ## What it is kept as.
proc weigh*(flour: Sack): Grams = discard ## Uses the scales.
proc \`%\`*(a, b: int): int = discard ## Shares a cake.
proc toText*(count: int): string = discard ## Converts.
proc fromText*(digits: string): int = discard ## Converts.
proc stir*() = discard
  ## Mixes well.
  ##
  ## A wooden spoon is best.
proc pickle*() = discard ## Preserves it.
proc pickleOnions*() = discard ## Preserves those.
proc grind*(input: Wheat): Meal = discard ## Works it.
proc regrow*(input: Meal): Wheat = discard ## Works it.
proc sieveA*() = discard ## For the separator.
proc sieveB*() = discard ## For the separating.
type Brine* = object ## Salts it.
proc brined*() = discard ## Salts it.
proc boilerOn*() = discard ## Heats it.
`,
  'bindings.nim': 'proc deleteJarW*(label: cstring) {.importc.}\nconst DELETE_JAR* = 1\n',
  'attic.nim': 'proc polish*() = discard ## Makes silver shine.\n',
  'scullery.nim': 'proc polish*() = discard ## Makes silver shine.\n',
  'cellar.nim': 'when defined(js):\n  proc chill*() = discard ## Cools wine.\n',
  'larder.nim': 'proc chill*() = discard ## Cools wine.\n',
  'kitchen.nim': 'import scullery\n',
  'by-heart.md': '# By heart\n\n## Kneading\n\nPush.\n',
  'cited.md': '# Cited\n\n## Kneading\n\nPush.\n',
  'dates.md': '# Dates\n\nSee [this](cited.md).\n\n## Proving\n\nRest.\n',
  'shown.md': '# Shown\n\n## Proving\n\nRest.\n\n## Try\n\n```\nrise\n```\n',
  'guide.md': [
    '# Guide',
    '## Preserving\n\nHow to pickle the harvest.',
    '## The for loop\n\nRepeats.',
    '## The endless loop\n\nRepeats.',
    '## Shelves\n\nDust each jar now and then.\n',
  ].join('\n\n'),
};
let site: Awaited<ReturnType<typeof questionsOf>>;

beforeAll(async () => {
  site = await questionsOf(files, { synonyms: [['hot water urn', 'boiler']] });
});

afterAll(() => vi.unstubAllGlobals());

test.each([
  ['a word that nothing has', 'remove a jar quickly', 'pantry.removeJar'],
  ['a synonym, before a binding with the very words', 'delete a jar', 'pantry.removeJar'],
  ["the project's own synonym", 'hot water urn', 'pantry.boilerOn'],
  ['abbreviations', 'temporary directory', 'pantry.getTempDir'],
  ['a guess at a name', 'getTempFolder', 'pantry.getTempDir'],
  ['one word for two', 'uppercase', 'pantry.toUpperCase'],
  ['two words for one', 'file name', 'pantry.filename'],
  ['name, sentence and types together', 'grams in a sack on the scales', 'pantry.weigh'],
  ["an operator's sentence", 'sharing cakes', 'pantry.%'],
  ['the direction of a conversion', 'convert text to int', 'pantry.fromText'],
  ['the other direction', 'convert int to text', 'pantry.toText'],
  ['the types of a conversion', 'wheat to meal', 'pantry.grind'],
  ['those types the other way', 'meal to wheat', 'pantry.regrow'],
  ['a form of the word, before a word of its family', 'separated', 'pantry.sieveB'],
  ['a routine, before a type', 'salt', 'pantry.brined'],
  ['the guide that others link to', 'kneading', '/cited/#kneading'],
  ['the guide with examples', 'proving', '/shown/#proving'],
  ['the rest of a comment', 'wooden spoon', 'pantry.stir'],
  ['the module that others import', 'shine silver', 'scullery.polish'],
  ['what a default build has', 'cool wine', 'larder.chill'],
  ['a keyword that is otherwise a filler', 'for loop', '/guide/#the-for-loop'],
  ['a half-typed word', 'dust the shel', '/guide/#shelves'],
])('%s: %s', async (_, query, first) => {
  expect((await site.found(query))[0]).toBe(first);
});

test('fillers are neither weighed nor marked', async () => {
  expect(await site.found('how do I remove a jar')).toEqual(await site.found('remove jar'));
  expect(await site.shown('how do I remove a jar')).toBe('[remove][Jar]: Takes a [jar] off the shelf.');
});

test('a symbol is quoted by its first sentence, unless the words are further on', async () => {
  expect(await site.shown('stirring')).toBe('[stir]: Mixes well.');
  expect(await site.shown('spoon')).toBe('stir: Mixes well. A wooden [spoon] is best.');
});

test('a query of nothing but fillers still finds them', async () => {
  expect(await site.found('how')).toEqual(['/guide/#preserving']);
});

test('a passage stands above or below a symbol, as it deserves', async () => {
  expect((await site.found('preserving')).slice(0, 2)).toEqual(['/guide/#preserving', 'pantry.pickle']);
  expect(await site.found('pickling')).toEqual([
    'pantry.pickle',
    'pantry.pickleOnions',
    '/guide/#preserving',
  ]);
});

test('filters keep one kind', async () => {
  expect(await site.found('pickling', 'guides')).toEqual(['/guide/#preserving']);
  expect(await site.found('pickling', 'symbols')).toEqual(['pantry.pickle', 'pantry.pickleOnions']);
});

describe('the symbols that lead', () => {
  test.each([
    ['a half-typed name', 'pic', ['pantry.pickle', 'pantry.pickleOnions']],
    ['a plain word', 'pickle', ['pantry.pickle']],
    ['a name in words', 'pickle onions', ['pantry.pickleOnions']],
    ['a word inside names', 'onions', []],
    ['a word that is one letter from a name', 'star', []],
    ['a mistyped name', 'removeJra', ['pantry.removeJar']],
    ['a question', 'how to pickle', []],
  ])('%s', async (_, query, leaders) => {
    expect(await site.leaders(query)).toEqual(leaders);
  });
});
