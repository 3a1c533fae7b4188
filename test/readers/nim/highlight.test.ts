import fc from 'fast-check';
import { expect, test } from 'vitest';
import { highlighting } from '../../../integration/readers/nim/highlight.ts';
import { linesOf } from '../../../integration/site/render/lines.ts';
import { rendered, texts } from '../../site/support.ts';

const styled = (code) =>
  highlighting.tokensOf(code).map(({ start, end, style }) => `${style} ${code.slice(start, end)}`);

test.each([
  ['proc boil*(k: Kettle): int', ['keyword proc', 'name boil', 'type Kettle', 'type int']],
  ['func `==`(a, b: Cup)', ['keyword func', 'name `==`', 'type Cup']],
  ["let cups = [1'u8, 0xFF]", ['keyword let', "constant 1'u8", 'constant 0xFF']],
  ['echo "a # b", \'#\' # hot', ['name echo', 'string "a # b"', "string '#'", 'comment # hot']],
  ['k.pour(nil) ## Docs', ['name pour', 'constant nil', 'comment ## Docs']],
  ['a #[ one\n#[ two ]# ]# b', ['comment #[ one\n#[ two ]# ]#']],
  ['re"\\d" & """x\ny"""', ['name re', 'string "\\d"', 'string """x\ny"""']],
  ['if (open', ['keyword if']],
])('%j has its styles', (code, expected) => {
  expect(styled(code)).toEqual(expected);
});

test('any text keeps every character', () => {
  const piece = fc.constantFrom(...'"\'#[]()`\\\n\r\t .*=é😀', '"""', '##', 'proc', 'r', '1e', 'Tea');
  fc.assert(
    fc.property(fc.string({ unit: piece }), (code) => {
      const lines = linesOf(code, highlighting.tokensOf(code));
      expect(lines.map((line) => line.map(({ text }) => text).join(''))).toEqual(code.split('\n'));
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test("a block in any markup is highlighted, unless a reader of the project's has a grammar for it", async () => {
  const files = { 'a.md': '```Nim\nlet tea = 1\n```' };
  const keywords = async (options) =>
    texts((await (await rendered(files, options)).entry('a')).html, '.tk-keyword');
  const grammar = { name: 'nim', scopeName: 'source.own', patterns: [{ match: 'tea', name: 'keyword' }] };
  const own = { name: 'own', extensions: ['.own'], grammar, read: () => undefined };
  expect(await keywords({})).toEqual(['let']);
  expect(await keywords({ languages: [own] })).toEqual(['tea']);
});
