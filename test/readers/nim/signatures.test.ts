import { expect, test } from 'vitest';
import { siteOf } from '../../support/site.ts';
import { lines, readModule } from './module.ts';

test.each([
  [
    'proc f*( a,b:int ,\n  # why\n  c = "x" ) :int{.inline.}= 1',
    'proc f(a, b: int; c = "x"): int {.inline.}',
  ],
  ['template f*: untyped = 1', 'template f(): untyped'],
  ['proc f*(): proc (a: int) {.closure.} {.inline.}', 'proc f(): proc (a: int) {.closure.} {.inline.}'],
  ['proc f*() {.deprecated: "no", inline.}', 'proc f() {.inline.}'],
  [
    'proc f*(aLongParameterName: seq[string], anotherLongParameterName: seq[string], last = 1): int',
    'proc f(\n  aLongParameterName: seq[string];\n  anotherLongParameterName: seq[string];\n  last = 1\n): int',
  ],
  ['var f* {.threadvar.}: int', 'var f {.threadvar.}: int'],
  ['let (e*, f*) = (1, "two")', 'let f = "two"'],
  [
    'type f*[T] = ref object of Base ## doc\n  a*, b: T ## doc\n  c: int',
    'type f[T] = ref object of Base\n  a: T',
  ],
  [
    'type f* {.pure.} = enum\n  a = (1, "A"), b ## doc\n  c',
    'type f {.pure.} = enum\n  a = (1, "A")\n  b\n  c',
  ],
  ['const\n  f* = a &\n  b', 'const f = a &\n  b'],
  ['type f* = tuple[a, b: int]', 'type f = tuple[a, b: int]'],
  ['type f* = tuple\n  a: int', 'type f = tuple\n  a: int'],
  ['type f* = object | tuple', 'type f = object | tuple'],
  ['type f* = concept x\n    ## doc\n    x.len is int', 'type f = concept x\n  x.len is int'],
  [
    'type f* = object\n  case secret: bool\n  of true: a*: int\n  of false: b: int',
    'type f = object\n  case _: bool\n  of true:\n    a: int\n  of false: discard',
  ],
  ['type f* = object\n  case secret: bool\n  of true: a: int\n  else: nil', 'type f = object'],
])('%j', async (code, expected) => {
  expect((await readModule(code)).signature('f')).toBe(expected);
});

test('long pragma lists and long values are folded', async () => {
  const { symbol } = await readModule(
    lines(
      'proc a*() {.inline.}',
      'proc b*() {.raises: [IOError, OSError], tags: [], gcsafe.}',
      'const c* = block:',
      '  1',
    ),
  );
  const folded = (name: string) =>
    symbol(name)
      .signature.map((part) => (part.folded ? part.text : ''))
      .join('');
  expect(['a', 'b', 'c'].map(folded)).toEqual([
    '',
    '{.raises: [IOError, OSError], tags: [], gcsafe.}',
    'block:\n  1',
  ]);
});

test('types and values are references, but generic parameters and private types are not', async () => {
  const { symbol } = await readModule(
    lines(
      'type Hidden = object',
      'proc f*[T: Drink](a: sink Cup[T]; b: Hidden; c: proc (x: Spoon); d: pots.Lid = Shut): tuple[y: Tea]',
    ),
  );
  const linked = symbol('f').signature.filter(({ reference }) => reference);
  expect(linked.map(({ reference, position }) => [reference?.target, position])).toEqual([
    [{ kind: 'type', name: 'Drink' }, undefined],
    [{ kind: 'type', name: 'Cup' }, 'parameter'],
    [{ kind: 'type', name: 'Spoon' }, undefined],
    [{ kind: 'type', name: 'Lid', module: 'pots' }, 'parameter'],
    [{ kind: 'type', name: 'Shut', value: {}, routine: {} }, undefined],
    [{ kind: 'type', name: 'Tea' }, 'result'],
  ]);
  expect(linked.every(({ reference }) => reference?.optional)).toBe(true);
});

test('the shape has what search and references need', async () => {
  const { symbol } = await readModule('proc f*[T: Drink](a, b: var T; hot = true): seq[T] {.inline.}');
  expect(symbol('f').shape).toEqual({
    generics: ['T'],
    constraints: new Map([['T', 'Drink']]),
    parameters: [
      { name: 'a', type: 'var T' },
      { name: 'b', type: 'var T' },
      { name: 'hot', type: 'bool', default: 'true' },
    ],
    result: 'seq[T]',
    pragmas: ['inline'],
  });
});

test('spaces at the ends of the lines of a long string are not shown', async () => {
  const site = await siteOf({ 'a.nim': 'const s* = """ \na\t\n"""\n' });
  expect(site.page('a').symbols[0].signature.at(-1).text).toBe('"""\na\n"""');
});

test.each(['when x:\n    1\n  else:\n    2', 'case x\n  of 1: 1\n  else: 2', 'try: 1\n  except: 2'])(
  'the branches of the value %j may stand under its name',
  async (value) => {
    const site = await siteOf({ 'a.nim': `const\n  a* = ${value}\n  b* = 3\n` });
    expect(site.reported).toEqual([]);
    expect(site.page('a').symbols.map(({ signature }) => signature.at(-1).text.at(-1))).toEqual(['2', '3']);
  },
);
