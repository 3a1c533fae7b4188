import { describe, expect, test } from 'vitest';
import { withMembers } from '../../../integration/model/symbol.ts';
import { nim } from '../../../integration/readers/nim/index.ts';
import { parseIndexSignature } from '../../../integration/readers/nim/references/index-signature.ts';
import { naming } from '../../../integration/readers/nim/references/naming.ts';
import { siteOf } from '../../support/site.ts';
import { lines, readModule } from './module.ts';

const code = lines(
  'const limit* = 3',
  'type Strength* = enum weak, strong',
  'type Pot* = object',
  '  litres*: float',
  'proc brew*(leaves: int, water: float): string',
  'func brew*(pot: var Pot, minutes = 4)',
  'iterator brew*(pot: Pot): int',
  'proc pick*[T, K](cups: openArray[T]; key: K; cmp: proc (x: T; y: K): int {.closure.}): int',
  'proc `[]`*[T](cups: seq[T]): T',
  'proc `$`*(pot: ref Pot): string',
  'proc `*`*(a, b: Pot): Pot',
  'proc `lid=`*(pot: Pot)',
  'template `type`*(a: untyped)',
);
const [byWeight, inPot, asIterator] = ['brew,int,float', 'brew,Pot,int', 'brew.i,Pot'];
const pick = 'pick,openArray[T],K,proc(T,K)';

test.each([
  ['limit', ['limit']],
  ['const limit', ['limit']],
  ['var limit', []],
  ['li_MIT', ['limit']],
  ['Limit', []],
  ['Strength enum', ['Strength']],
  ['type Strength', ['Strength']],
  ['object Strength', []],
  ['brew', [byWeight, inPot, asIterator]],
  ['proc brew', [byWeight, inPot]],
  ['brew func', [byWeight, inPot]],
  ['brew(pot: Pot) iterator', [asIterator]],
  ['brew(leaves, water)', [byWeight]],
  ['brew(int, float)', [byWeight]],
  ['proc brew(leaves: int,\n water: float): string', [byWeight]],
  ['brew(leaves: int, water: float): int', []],
  ['brew(Pot, int)', [inPot]],
  ['brew(pot: var Pot; minutes = 4)', [inPot]],
  ['brew(var Pot)', []],
  ['brew()', []],
  ['proc pick*[T; K](cups: openArray[T], key: K, cmp: proc(T, K)): int', [pick]],
  ['pick(openarray[T], K, proc (x: T; y: K): int)', [pick]],
  ['pick[A, B]', []],
  ['[]', ['[],seq[T]']],
  ['func [][T](cups: seq[T]): T', ['[],seq[T]']],
  ['func \\`[]\\`[T](cups: seq[T]): T', ['[],seq[T]']],
  ['`$`(ref Pot)', ['$,ref.Pot']],
  ['proc *', ['*,Pot,Pot']],
  ['*(a, b: Pot) {.inline.}', ['*,Pot,Pot']],
  ['lid=', ['lid=,Pot']],
  ['type', ['type.t,untyped']],
  ['template type', ['type.t,untyped']],
  ['litres field', ['Pot.litres']],
])('%j means %j', async (text, anchors) => {
  const { page } = await readModule(code);
  const query = naming.query(text);
  expect(query).toBeDefined();
  const meant = withMembers(page.symbols).filter(
    (symbol) => naming.key(symbol.name) === naming.key(query?.name ?? '') && query?.accepts?.(symbol),
  );
  expect(meant.map(({ anchor }) => anchor)).toEqual(anchors);
});

test.each([
  ['module std/os', { name: 'std/os', isModule: true }],
  ['os module', { name: 'os', isModule: true }],
  ['std/os', { name: 'std/os', isModule: true }],
  ['module', { name: 'module' }],
  ['strutils.split', { name: 'split', qualifier: 'strutils', hasParameters: false }],
  ['proc std/strutils.`%`(a, b)', { name: '%', qualifier: 'std/strutils', hasParameters: true }],
  ['kettle.Kettle.litres', { name: 'litres', qualifier: 'kettle.Kettle' }],
  ['..<', { name: '..<', qualifier: undefined }],
])('%j asks for %j', (text, query) => {
  expect(nim.naming?.query(text)).toMatchObject(query);
});

test.each([
  '',
  'x, y',
  'two words',
  '1',
  '0..9',
  'f(',
  'a + b',
  'note: this',
  'f(x) and more',
  '"quoted"',
  'x'.repeat(5000),
])('%j can name no symbol', (text) => {
  expect(naming.query(text)).toBeUndefined();
});

test('on a site, a proc wins over an iterator, with a warning, and overloads lead to their group', async () => {
  const { hrefs, reported } = await siteOf({
    'pot.nim': `## [brew], [brew iterator], [Pot.litres], [pot.limit]\n${code}`,
    'README.md': '# Tea',
  });
  expect(hrefs('pot').map((href) => decodeURIComponent(href?.split('#')[1] ?? ''))).toEqual([
    'brew-procs-all',
    asIterator,
    'Pot.litres',
    'limit',
  ]);
  expect(reported).toEqual(['pot.nim:1:5 ambiguous-reference']);
});

describe('a title in an index file', () => {
  test('of a routine gives its shape', () => {
    expect(parseIndexSignature('proc `[]`[T](s: seq[T];\\n     i = 0): T')).toEqual({
      name: '[]',
      kind: 'proc',
      shape: {
        generics: ['T'],
        parameters: [
          { name: 's', type: 'seq[T]' },
          { name: 'i', type: 'int', default: '0' },
        ],
        result: 'T',
      },
    });
  });

  test.each([
    ['object Pot', { name: 'Pot', kind: 'type', shape: { form: 'object' } }],
    ['const limit', { name: 'limit', kind: 'const', shape: {} }],
    ['Strength.weak', { name: 'weak', kind: 'enum value', shape: { result: 'Strength' } }],
    ['Getting started', undefined],
    ['proc', undefined],
  ])('%j', (title, expected) => {
    expect(parseIndexSignature(title)).toEqual(expected);
  });
});
