import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { lengthMeant } from '../../../src/search/spelling.ts';
import { procsNamed, routines, searchOf } from './support.ts';

describe('order', () => {
  test('exact names, then prefixes, then later words, then near misses', async () => {
    const { names } = await searchOf({
      'a.nim': procsNamed('ladder', 'odd', 'quickAdd', 'addAll', 'other'),
      'b.nim': procsNamed('add'),
    });
    expect(names('add')).toEqual(['b.add', 'a.addAll', 'a.quickAdd', 'a.odd', 'a.ladder']);
  });

  test("an internal symbol's exact name beats other names, but not a public namesake", async () => {
    const { names } = await searchOf({
      'kiln.nimble': '',
      'kiln.nim': procsNamed('maxHeat', 'fire'),
      'kiln/private/parts.nim': procsNamed('heat', 'fire', 'heater'),
    });
    expect(names('heat')).toEqual(['parts.heat', 'kiln.maxHeat', 'parts.heater']);
    expect(names('fire')).toEqual(['kiln.fire', 'parts.fire']);
  });

  test('an exact name beats a prefix, even if it is a deprecated member', async () => {
    const { names } = await searchOf({
      'm.nim': `${procsNamed('sizeHint')}type Box* = object\n  size* {.deprecated.}: int\n`,
    });
    expect(names('size')).toEqual(['m.Box.size', 'm.sizeHint']);
  });

  test('among equals: what the site uses, then the rest, then members, then the deprecated', async () => {
    const { names } = await searchOf({
      'a.nim': routines('proc pour*() {.deprecated.}'),
      'b.nim': 'type Jug* = object\n  pour*: bool\n',
      'c.nim': procsNamed('pour'),
      'd.nim': procsNamed('pour'),
      'e.nim': 'import d\n',
    });
    expect(names('pour')).toEqual(['d.pour', 'c.pour', 'b.Jug.pour', 'a.pour']);
  });

  test('the kind that the language prefers in a reference comes first', async () => {
    const { hits } = await searchOf({ 'm.nim': routines('iterator cut*(): int', 'proc cut*()') });
    expect(hits('cut').map(({ item }) => item.kind)).toEqual(['proc', 'iterator']);
  });

  test("a prefix prefers the first letter's case", async () => {
    const { names } = await searchOf({ 'm.nim': `type Kettle* = int\n${procsNamed('kettleOn')}` });
    expect(names('Ket')).toEqual(['m.Kettle', 'm.kettleOn']);
    expect(names('ket')).toEqual(['m.kettleOn', 'm.Kettle']);
  });
});

describe('identifier equality', () => {
  test("Nim overlooks underscores and case, but not the first letter's", async () => {
    const { names } = await searchOf({
      'a.nim': 'type ToLower* = int\n',
      'b.nim': procsNamed('toLower'),
      'c.nim': procsNamed('to_lower'),
    });
    expect(names('to_lower')).toEqual(['c.to_lower', 'b.toLower', 'a.ToLower']);
    expect(names('tolower')).toEqual(['b.toLower', 'c.to_lower', 'a.ToLower']);
    expect(names('To_LOWER')[0]).toBe('a.ToLower');
  });

  test('in a language that overlooks nothing, another spelling ranks below a Nim name that is the same', async () => {
    const { names } = await searchOf({
      'a.mo': 'module { public func toLower() {} }',
      'b.nim': procsNamed('toLower'),
    });
    expect(names('toLower')).toEqual(['a.toLower', 'b.toLower']);
    expect(names('to_lower')).toEqual(['b.toLower', 'a.toLower']);
  });

  test('marks the letters that were typed', async () => {
    const { hits } = await searchOf({ 'm.nim': procsNamed('read_all_lines') });
    expect(hits('allLi')[0]?.marked).toEqual([5, 11]);
  });
});

test.each(['[]=', '[]', '..<', '..', '$', '->', '.', '/', '&'])('the operator %s', async (operator) => {
  const all = ['[]=', '[]', '..<', '..', '$', '->', '.', '/', '&', '&='];
  const { names } = await searchOf({ 'm.nim': procsNamed(...all.map((name) => `\`${name}\``)) });
  for (const query of [operator, `\`${operator}\``, `m.${operator}`, `m.\`${operator}\``]) {
    expect(names(query)[0], query).toBe(`m.${operator}`);
  }
});

test('names that objects inherit are ordinary', async () => {
  const { names } = await searchOf({ 'm.nim': procsNamed('constructor', 'toString') });
  expect(names('constructor')).toEqual(['m.constructor']);
  expect(names('__proto__')).toEqual([]);
});

describe('qualified names', () => {
  const files = {
    'text/words.nim': `## Cuts text up.\n${routines('proc split*(s: string)', 'iterator split*(s: string): char')}`,
    'wood/logs.nim': `${procsNamed('split', 'stack')}type LogObj* = object\n  length*: int\n`,
    'wood/words.nim': procsNamed('split'),
    'yard.nim': 'import wood/logs\nexport split, LogObj\n',
  };

  test.each([
    ['logs.split', ['logs.split']],
    ['logs.sp', ['logs.split']],
    ['logs split', ['logs.split']],
    ['pkg/logs.split', ['logs.split']],
    ['logs.split(wood)', ['logs.split']],
    ['iterator split', ['words.split']],
    ['logs.LogObj.length', ['logs.LogObj.length']],
    ['Log.length', ['logs.LogObj.length']],
    ['logs.LogObj.', ['logs.LogObj.length']],
    ['nowhere.split', []],
    ['how to split logs', []],
  ])('%s', async (query, expected) => {
    expect((await searchOf(files)).names(query)).toEqual(expected);
  });

  test('a folder tells two modules of one name apart', async () => {
    const { hits } = await searchOf(files);
    expect(hits('wood/words.split')[0]?.item.module.path).toBe('wood/words');
    expect(hits('text/words.split')[0]?.item.module.path).toBe('text/words');
  });

  test('a module is a result, with its summary', async () => {
    const [hit] = (await searchOf(files)).hits('text/words');
    expect(hit?.item).toMatchObject({ kind: 'module', href: '/text/words/' });
    expect(hit?.overloads[0]?.signature).toBe('Cuts text up.');
  });

  test('a re-export is found through its module, and leads to the definition', async () => {
    const { hits, names } = await searchOf(files);
    const [hit, ...others] = hits('yard.split');
    expect([hit?.via?.name, hit?.item.href, others]).toEqual(['yard', '/wood/logs/#split', []]);
    expect(names('yard.length')).toEqual(['logs.LogObj.length']);
    expect(names('yard.stack')).toEqual([]);
  });
});

describe('typos', () => {
  test.each(['flaten', 'flattten', 'fletten', 'flatetn', 'lfatten', 'flatten_al'])('%s', async (query) => {
    const { names } = await searchOf({ 'm.nim': procsNamed('flattenAll', 'other') });
    expect(names(query)).toEqual(['m.flattenAll']);
  });

  test('two are too many, and short names and operators get none', async () => {
    const { names } = await searchOf({ 'm.nim': procsNamed('flatten', 'to', '`..<`') });
    expect(['fleten', 'ta', '..^'].flatMap(names)).toEqual([]);
  });

  test('every single slip is forgiven, wherever it is', () => {
    const word = fc.string({ unit: fc.constantFrom('a', 'b', 'c'), minLength: 3, maxLength: 8 });
    const property = fc.property(word, fc.nat(), (name, number) => {
      const at = number % (name.length - 1);
      const [before, letter, next, after] = [name.slice(0, at), name[at], name[at + 1], name.slice(at + 2)];
      const slips = [`${next}`, `x${next}`, `x${letter}${next}`, `${next}${letter}`];
      return slips.every((slip) => lengthMeant(before + slip + after, name) > 0);
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });
});

describe('results', () => {
  test('overloads are one result, which leads to their group under the base', async () => {
    const source = routines(
      'proc mix*(a: int)',
      'proc mix*(a: string; b = 2): bool',
      'template mix*(a: char)',
    );
    const { hits } = await searchOf({ 'm.nim': source }, { base: '/docs' });
    const shown = hits('mix').map(({ item, overloads }) => [
      item.href,
      overloads.map(({ signature }) => signature),
    ]);
    expect(shown).toEqual([
      ['/docs/m/#mix-procs-all', ['proc mix(a: int)', 'proc mix(a: string; b = 2): bool']],
      ['/docs/m/#mix.t,char', ['template mix(a: char)']],
    ]);
  });

  test("a signature is one short line, without a type's members", async () => {
    const parameters = Array.from({ length: 30 }, (_, count) => `p${count}: int`).join('; ');
    const { hits } = await searchOf({
      'm.nim': `type Tide* = enum\n  ebb, flood\n${routines(`proc wide*(${parameters})`)}`,
    });
    expect(hits('Tide')[0]?.overloads[0]?.signature).toBe('type Tide = enum');
    expect(hits('flood')[0]?.item).toMatchObject({ kind: 'enum value', href: '/m/#Tide.flood' });
    expect(hits('wide')[0]?.overloads[0]?.signature).toMatch(/^proc wide\(p0: int; p1.{100,130}…$/);
  });

  test('no query throws', async () => {
    const { hits } = await searchOf({ 'm.nim': routines('proc f*[T](a: seq[T]; b: int | char): ref T') });
    const unit = fc.constantFrom(...'[]()<>{}|,.:/`_?* \\', '->', 'seq', 'T', 'or', 'ref', 'é', '😀');
    fc.assert(
      fc.property(fc.string({ unit, maxLength: 30 }), (query) => Array.isArray(hits(query))),
      { seed: 1, numRuns: 2000 },
    );
  });
});
