import { expect, test } from 'vitest';
import { lines, readModule } from './module.ts';

test.each([
  ['proc f*()', 'f'],
  ['func f*(a, b: int; c: var string)', 'f,int,int,string'],
  ['iterator f*[T](a: seq[T]): T', 'f.i,seq[T]'],
  ['method f*(a: Pot)', 'f.e,Pot'],
  ['converter f*(a: Pot): int', 'f.c,Pot'],
  ['macro f*(a: static int; b: static[bool])', 'f.m,staticint,static[bool]'],
  ['template f*(a, b; c = 1)', 'f.t,,,int'],
  [
    'proc f*(a: ref Pot; b: ptr UncheckedArray[int]; c: ref; d: ref object)',
    'f,ref.Pot,ptr.UncheckedArray[int],ref,ref.',
  ],
  ['proc f*(a: sink seq[Pot]; b: type int; c: type[int])', 'f,sinkseq[Pot],typeint,type[int]'],
  ['proc f*(a: int | float; b: (int, int); c: typeof(1); d: pots.Pot; e: distinct int)', 'f,,,,,'],
  [
    'proc f*(a: array[0..3, int]; b: range[0..3]; c: varargs[string, `$`])',
    'f,array[,int],range[],varargs[string,]',
  ],
  ['proc f*(a: tables.Table[int, system.int]; b: tuple[x, y: int])', 'f,Table[int,int],tuple[int,int]'],
  ['proc f*(a: proc (); b: proc (x, y: var int): int {.closure.}; c: proc)', 'f,proc),proc(int,int),proc'],
  [
    "proc f*(a = 1; b = -1.5; c = \"\"; d = 'x'; e = 0xFF'u8; g = 1f; h = 5_000_000_000)",
    'f,int,float,string,char,uint8,float32,int64',
  ],
  ['proc f*(a = true; b = @[1]; c = 1 + 2; d = (1, "a"); e: int | float = 1)', 'f,(int, string),int'],
  ['proc f*(a: (proc ()) = nil)', 'f,typeof(nil)'],
  ['proc f*[T](a = default(T))', 'f,typeof(default(T))'],
  ['proc f*(a: openarray[cString])', 'f,openArray[cstring]'],
  ['proc f*[T: SomeFloat; N: static int](a: Grid[N, T]; b: seq[T])', 'f,Grid[N,T: SomeFloat],seq[T]'],
  ['proc f*[T: SomeFloat | char](a: Grid[T])', 'f,Grid[T: float or float32 or float64 or char]'],
  ['proc `[]=`*(a: Pot)', '[]=,Pot'],
  ['proc `=destroy`*(a: var Pot)', '=destroy,Pot'],
  ["proc `'cups`*(a: string): int", "'cups,string"],
  ['const Boiling* = 100', 'Boiling'],
])('%s is #%s', async (code, anchor) => {
  expect((await readModule(code)).anchors).toEqual([anchor]);
});

test('an alias of an object gives way to it, and the written name still lands', async () => {
  const { symbol } = await readModule(
    lines('type', '  Pot* = object', '  Pan* = Pot', '  Count* = int', 'proc fill*(a: Pan; b: Count)'),
  );
  expect(symbol('fill')).toMatchObject({ anchor: 'fill,Pot,Count', aliases: ['fill,Pan,Count', 'fill'] });
});

test('a `using` parameter has no type in the anchor, but has one in an alias and in the signature', async () => {
  const { symbol, signature } = await readModule('using\n  pot: var Pot\nproc stir*(pot; turns: int)');
  expect(symbol('stir')).toMatchObject({ anchor: 'stir,,int', aliases: ['stir,Pot,int', 'stir'] });
  expect(signature('stir')).toBe('proc stir(pot: var Pot; turns: int)');
});

test('numbering ignores letter case, and the bare name still lands', async () => {
  const { anchors, symbol } = await readModule('type Timer* = object\nvar timer*: Timer');
  expect(anchors).toEqual(['Timer', 'timer_2']);
  expect(symbol('timer').aliases).toEqual(['timer']);
});

test('the branch that nim doc takes gets the unnumbered anchor', async () => {
  const { page } = await readModule(
    lines(
      'const onWindows = defined(windows) and not defined(nimdoc)',
      'when onWindows:',
      '  proc ring*(a: int | char)',
      'else:',
      '  proc ring*(a: int | bool)',
    ),
  );
  expect(page.symbols).toMatchObject([
    { anchor: 'ring_2', conditions: ['when onWindows'] },
    { anchor: 'ring', conditions: ['when not onWindows'] },
  ]);
});

test('brackets in the body of a hygienic template are not spelt', async () => {
  const code = (pragma: string) => `template mk() ${pragma} =\n  proc top*(a: seq[int]) = discard\nmk()`;
  expect((await readModule(code(''))).symbol('top').aliases).toContain('top,seq[int]');
  expect((await readModule(code(''))).anchors).toEqual(['top']);
  expect((await readModule(code('{.dirty.}'))).anchors).toEqual(['top,seq[int]']);
});

test('groups and sections have the ids of nim doc', async () => {
  const { page } = await readModule('func pour*(a: int)\nproc pour*()\niterator pour*(): int\nlet cups* = 2');
  expect(
    page.symbols.map(({ groupAnchor, section }) => [groupAnchor, section?.title, section?.aliases]),
  ).toEqual([
    ['pour-procs-all', 'Procs', ['12']],
    ['pour-procs-all', 'Procs', ['12']],
    ['pour-iterators-all', 'Iterators', ['15']],
    [undefined, 'Lets', ['9']],
  ]);
});
