import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Excerpt } from '../../integration/model/excerpt.ts';
import { locate, SourceFile, textOf } from '../../integration/model/source-file.ts';

const file = new SourceFile('/a.nim', 'a.nim', '## one\n## two three\n');
const comment = new Excerpt(file, [file.span(3, 7), file.span(10, 20)]);

test('an excerpt finds its words in the file', () => {
  expect(comment.text).toBe('one\ntwo three\n');
  const span = comment.spanOf(8, 13);
  expect(textOf(span)).toBe('three');
  expect(locate(span)).toEqual({ file: 'a.nim', line: 2, column: 8 });
});

test('a span that ends with a piece does not reach into the gap after it', () => {
  expect(textOf(comment.spanOf(0, 4))).toBe('one\n');
});

test('a slice has the text and the places of the stretch that it was cut from', () => {
  const offset = fc.integer({ min: 0, max: comment.text.length });
  fc.assert(
    fc.property(offset, offset, (a, b) => {
      const [start, end] = [Math.min(a, b), Math.max(a, b)];
      const slice = comment.slice(start, end);
      expect(slice.text).toBe(comment.text.slice(start, end));
      if (end > start) expect(slice.spanOf(0, end - start)).toEqual(comment.spanOf(start, end));
    }),
    { seed: 1 },
  );
});
