import { expect, test } from 'vitest';
import { parseTypes, type TypeTree } from '../../../src/search/type-tree.ts';
import { routines, searchOf } from './support.ts';

function outline({ name, args }: TypeTree): string {
  return args.length > 0 ? `${name}<${args.map(outline).join(' ')}>` : name;
}

test.each([
  ['Table[string, seq[int]]', 'Table<string seq<int>>'],
  ['Map<string, number[]>', 'Map<string [<number>>'],
  ['var openArray[T], sink json.Node', 'openArray<T> Node'],
  ['ref Exception', 'ref<Exception>'],
  ['?[Nat]', '?<[<Nat>>'],
  ['int | float or char', '|<int float char>'],
  ['tuple[x: int, y: char]', 'tuple<int char>'],
  ['seq[seq[str', 'seq<seq<str>>'],
  ['], ,', ''],
])('the type %s', (text, expected) => {
  expect(parseTypes(text).map(outline).join(' ')).toBe(expected);
});

test('deep nesting is cut short', () => {
  expect(parseTypes('seq['.repeat(100_000))).toHaveLength(1);
});

const files = {
  'm.nim': `type Note* = object\nconst tuning*: Note = Note()\n${routines(
    'proc first*[T](items: openArray[T]): T',
    'proc same*[T](value: T): T',
    'proc cut*(text: string; at: char): seq[string]',
    'proc cutAt*(at: char; text: string): seq[string]',
    'proc lines*(text: string; keepEnds = false): seq[string]',
    'proc codes*(text: string): seq[int]',
    'proc total*(items: seq[int]): int',
    'proc parseNote*(text: string): Note',
    'proc rest*(): Note',
    'proc play*(note: var Note)',
    'proc half*(number: int | float): float',
  )}`,
};

test.each([
  ['string -> seq[string]', ['lines', 'cut', 'cutAt']],
  ['string, char -> seq[string]', ['cut', 'cutAt']],
  ['char, string -> seq[string]', ['cutAt', 'cut']],
  ['(char, string) -> seq[string]', ['cutAt', 'cut']],
  ['char -> string → seq[string]', ['cutAt', 'cut']],
  ['string, bool -> seq[string]', ['lines']],
  ['string -> seq', ['lines', 'codes', 'cut', 'cutAt']],
  ['-> Note', ['parseNote', 'rest']],
  ['->note', ['parseNote', 'rest']],
  ['-> No', ['parseNote', 'rest']],
  ['Note ->', ['play']],
  ['Note -> void', ['play']],
  ['float -> float', ['half']],
  ['seq[int] -> int', ['total', 'first']],
  ['seq[int] -> char', []],
  ['seq[A] -> A', ['first']],
  ['A -> A', ['same']],
  ['string, string -> Note', []],
  ['-> Missing', []],
])('%s', async (query, expected) => {
  expect((await searchOf(files)).names(query)).toEqual(expected.map((name) => `m.${name}`));
});

test('only the overloads that fit are shown, the closest first', async () => {
  const { hits } = await searchOf({
    'm.nim': routines(
      'proc show*(a: int; b: char): string',
      'proc show*(a: char): string',
      'proc show*(a: int): string',
    ),
  });
  expect(hits('int -> string').map(({ overloads }) => overloads.map(({ href }) => href))).toEqual([
    ['/m/#show,int', '/m/#show,int,char'],
  ]);
});

test("other languages' types are read too", async () => {
  const { names } = await searchOf({
    'm.mo':
      'module { public func head<T>(items : [T]) : ?T { null }; public func words(text : Text) : [Text] { [] } }',
  });
  expect(names('[Nat] -> ?Nat')).toEqual(['m.head']);
  expect(names('Text -> [Text]')).toEqual(['m.words']);
});
