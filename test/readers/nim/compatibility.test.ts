import { expect, test } from 'vitest';
import { brief, type Case, changesBetween } from '../../history/support.ts';

const cases: Case[] = [
  [
    'proc f*(a, b: int): seq[int]',
    'proc f*(\n    a: int;\n    b : int,\n): seq[ int ] {.inline.}\n  ## New words.',
  ],
  ['proc to_list*(my_pot: var Tea_pot)', 'proc toList*(myPot: var pots.TeaPot)'],
  ['proc f*[T: int or char](a: T): seq[T]', 'proc f*[Item: int | char](a: Item): seq[Item]'],
  [
    'proc f*(a: string, g: proc (x, y: int))',
    'proc f*(a: sink string, g: proc (p: int; q: int) {.closure.})',
  ],
  ['type P* = tuple[x, y: int]', 'type P* = tuple\n  x: int\n  y: int'],
  ['type B*[T] = object\n  v*: T', 'type B*[U] = object\n  v*: U\n  hidden: int'],

  ['proc f*(a: int)', 'proc f*(a: int, b = 1)', 'changed f'],
  ['proc f*(a: int)', 'proc f*(a: int, rest: varargs[int])', 'changed f'],
  ['proc f*(a: int)', 'proc f*(a = 1)', 'changed f'],
  ['proc f*(a = 1)', 'proc f*(a = 2)', 'changed f'],
  ['proc f*(a: int): int', 'func f*(a: int): int', 'changed f'],
  ['proc f*(a: int): int', 'template f*(a: untyped): untyped = a', 'changed f'],
  ['proc f*(a: seq[int], s: string)', 'proc f*(a: openArray[int], s: openArray[char])', 'changed f'],
  ['proc f*(a: var int)', 'proc f*(a: int | float)', 'changed f'],
  ['proc f*(a: int): int', 'proc f*[T: SomeInteger](a: T): T', 'changed f'],
  ['proc f*(a: var seq[int])', 'proc f*[T](a: var openArray[T])', 'changed f'],
  ['type P* = ref object of RootObj', 'type\n  O = object of RootObj\n  P* = ref O', 'changed P'],
  ['proc f*()', 'proc f*(): int {.discardable.}', 'changed f'],
  ['proc `+`*(a, b: char): char', 'proc `+`*(x, y: char): char', 'changed +'],
  ['proc f*(a: int)', 'type Id* = int\nproc f*(a: Id)', 'changed f', 'added Id'],
  ['type P* = object of Exception', 'type P* = object of ValueError', 'changed P'],
  ['const c* = 1', 'const c* = 2', 'changed c'],
  ['const c* = 1', 'template c*: int = 1', 'changed c'],
  ['proc f*()', 'proc f*() {.deprecated: "use g".}', 'deprecated f'],

  ['proc f*()', 'proc f() = discard', 'removed f: removed'],
  ['proc f*(a: int)', 'proc f*(a: string)', 'changed f: parameterTypeChanged'],
  ['proc f*(a: int)', 'proc f*(a: var int)', 'changed f: parameterTypeChanged'],
  ['proc f*(a: int | float)', 'proc f*(a: int)', 'changed f: parameterTypeChanged'],
  ['proc f*(a = 1)', 'proc f*(a = "1")', 'changed f: parameterTypeChanged'],
  ['proc f*(a: int)', 'proc f*(a: int, b: int)', 'changed f: parameterAdded'],
  ['proc f*(a, b: int, c: char)', 'proc f*(a: int, c: char)', 'changed f: parameterRemoved'],
  ['proc f*(a: int)', 'proc f*(n: int)', 'changed f: parameterRenamed'],
  ['proc f*(a, b: int)', 'proc f*(b, a: int)', 'changed f: parameterMoved'],
  ['proc f*(a: int, c = 1)', 'proc f*(a: int, b = 1, c = 1)', 'changed f: parameterMoved'],
  ['proc f*(a: int = 1)', 'proc f*(a: int)', 'changed f: defaultRemoved'],
  ['proc f*(): int', 'proc f*(): string', 'changed f: resultChanged'],
  ['proc f*()', 'proc f*(): int', 'changed f: resultChanged'],
  ['proc f*()', 'proc f*() {.async.} = discard', 'changed f: resultChanged'],
  ['proc f*(): int {.discardable.}', 'proc f*(): int', 'changed f: resultNeeded'],
  ['proc f*() {.raises: [].}', 'proc f*() {.raises: [IOError].}', 'changed f: raisesMore'],
  ['proc f*(): int', 'iterator f*(): int = discard', 'changed f: kindChanged'],
  ['proc f*()', 'proc f*() {.error.}', 'changed f: kindChanged'],
  ['proc f*[T](a: T)', 'proc f*[T: SomeFloat](a: T)', 'changed f: genericsChanged'],
  ['proc f*[A, B](a: A, b: B)', 'proc f*[A, B](a: B, b: A)', 'changed f: parameterTypeChanged'],
  ['var v*: int', 'let v*: int = 1', 'changed v: madeReadOnly'],
  ['const c* = 1', 'const c* = "1"', 'changed c: typeChanged'],

  ['proc f*(a: int)', 'proc f*(a: char)\nproc f*(a: int)', 'added f'],
  ['proc f*(a: int)\nproc f*(a: char)', 'proc f*(a: char)', 'removed f: removed'],
  ['proc f*(a: int)\nproc f*(a: char)', 'proc f*(a: char)\nproc f*(a: int, b = 1)', 'changed f'],
  ['proc f*(a: int)\nproc f*(a: char)', 'proc f*(a: int)\nproc f*(a: bool)', 'removed f: removed', 'added f'],
  ['proc f*(a: int)\nproc f*(a, b: int)', 'proc f*(a: int, b: int = 1)', 'changed f', 'changed f'],
  ['proc f*(a: int)\nproc f*(a: char)', 'proc f*(a: int | char)', 'changed f', 'changed f'],

  ['type P* = object\n  a*: int', 'type P* = object\n  a*, b*: int', 'added P.b'],
  ['type P* = object\n  a*, b*: int', 'type P* = object\n  a*, b: int', 'removed P.b: removed'],
  ['type P* = object\n  a*: int', 'type P* = object\n  a*: float', 'changed P.a: typeChanged'],
  ['type P* = object\n  a*: int', 'const other* = 1', 'removed P: removed', 'added other'],
  ['type E* = enum a, b', 'type E* = enum a, b, c', 'added E.c'],
  ['type E* = enum a, b', 'type E* = enum a', 'removed E.b: removed'],
  ['type P* = object', 'type P* = ref object', 'changed P: definitionChanged'],
  ['type P* = int', 'type P* = distinct int', 'changed P: definitionChanged'],
  ['type P* = tuple[x, y: int]', 'type P* = tuple[y, x: int]', 'changed P: definitionChanged'],
  ['type P* = object', 'type P*[T] = object', 'changed P: genericsChanged'],
  ['type P* = object of IOError', 'type P* = object of OSError', 'changed P: baseRemoved'],
  [
    'type P* = object of RootObj\n  a*: int',
    'type\n  B* = object of RootObj\n    a*: int\n  P* = object of B',
    'changed P',
    'added B',
  ],
];

test.each(cases)('%j becomes %j', async (before, after, ...expected) => {
  const changes = await changesBetween({ 'm.nim': `${before}\n` }, { 'm.nim': `${after}\n` });
  expect(changes.map(brief)).toEqual(expected);
});
