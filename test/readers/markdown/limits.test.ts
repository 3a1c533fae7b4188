import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { eachElement } from '../../../integration/base/hast.ts';
import { Excerpt, SourceFile } from '../../../integration/model/index.ts';
import { markdown, mdx } from '../../../integration/readers/markdown/index.ts';
import { parse } from '../../../integration/readers/markdown/parse.ts';
import { parseInSlices } from '../../../integration/readers/markdown/slices.ts';
import { read } from './support.ts';

const excerptOf = (text) => new Excerpt(new SourceFile('/page.mdx', 'page.mdx', text));
const textsOf = (pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 30, size: 'max' }).map((parts) => parts.join(''));

describe('large input is read', () => {
  test.each([
    ['unclosed brackets', '[a '.repeat(10_000)],
    ['unclosed asterisks', '*a '.repeat(10_000)],
    ['unclosed backticks', Array.from({ length: 150 }, (_, index) => `${'`'.repeat(index + 1)}a`).join('')],
    ['a megabyte on one line', 'word '.repeat(210_000)],
  ])('%s', async (_, source) => {
    const { html, reported } = await read(source);
    expect(reported).toEqual([]);
    expect(html === `<p>${source.trim()}</p>`).toBe(true);
  });

  test('a run of backticks is not split to find a partner', async () => {
    expect((await read('a ``b` c')).html).toBe('<p>a ``b` c</p>');
  });

  test('a long list with lists in it is one list', async () => {
    const { html } = await read('1. a\n   - b\n'.repeat(2000));
    expect(html.replaceAll('\n', '') === `<ol>${'<li>a<ul><li>b</li></ul></li>'.repeat(2000)}</ol>`).toBe(
      true,
    );
  });

  test('a table of 10,000 rows', async () => {
    const { html } = await read(`|a|\n|-|\n${'|b|\n'.repeat(10_000)}`);
    expect(html.split('<td>').length - 1).toBe(10_000);
  });
});

describe('a block past a limit is shown as typed, and the others are read', () => {
  test.each([
    ['marks', '*a_ '.repeat(5000)],
    ['stray brackets', 'a] '.repeat(5000)],
    ['unclosed comments', 'a <!-- '.repeat(5000)],
    ['addresses in addresses', 'www.a_'.repeat(4000)],
    ['emphasis in emphasis', `${'*'.repeat(4000)}a${'*'.repeat(4000)}`],
    ['quotes in quotes', `${'>'.repeat(5000)} a`],
    ['unmarked lines of a quote', `> a\n${'b\n'.repeat(16_000)}`],
    ['unmarked lines among marked ones', `- a\n${'b\n  c\n'.repeat(8000)}`],
    ['unclosed backticks', 'a \\`` '.repeat(10_000)],
    ['lists on one line', `${'- '.repeat(5000)}a`],
    ['indented lists', Array.from({ length: 110 }, (_, depth) => `${'  '.repeat(depth)}- a`).join('\n')],
    ['cells', `${'|a'.repeat(1000)}\n${'|-'.repeat(1000)}\n${'a\n'.repeat(600)}`],
  ])('%s', async (_, block) => {
    const { page, reported, spans } = await read(`[x](a.md)\n\n${block.trim()}\n\n[y](b.md)`);
    expect(reported).toEqual(['3:1 limit-exceeded']);
    expect(spans).toEqual(['a.md', 'b.md']);
    expect(page.body.children.find(({ tagName }) => tagName === 'pre').children[0].children[0].value).toBe(
      block.trim(),
    );
  });

  test.each([400, 5000])('%i levels of raw HTML', async (depth) => {
    const { html, reported } = await read(`[x](a.md)\n\n${'<div>'.repeat(depth)}`);
    expect(reported).toEqual(['3:1 limit-exceeded']);
    expect(html).toBe(`<p><a to="url:a.md">x</a></p>\n${'&lt;div>'.repeat(depth)}`);
  });
});

test('slices give the tree that one parse does', () => {
  const blocks = [
    '\n',
    '\n\n',
    '- a\n',
    '1. a\n',
    '  b\n',
    '    c\n',
    '> q\n',
    '```\n',
    '<!--\n',
    '-->\n',
    '<pre>\n',
    '===\n',
  ];
  const labels = ['[k] ![k] [^n]\n', '[k]: u\n', '- [k]: v\n', '[^n]: note\n'];
  const filler = 'x'.repeat(8200);
  const long = [`${filler}\n\n`, `- ${filler}\n`, `2. ${filler}\n`];
  const offsetsOnly = (tree) =>
    JSON.stringify(tree.children, (key, value) =>
      key === 'position' ? [value.start.offset, value.end.offset] : value,
    );
  fc.assert(
    fc.property(textsOf([...blocks, ...labels, ...long]), (text) => {
      expect(offsetsOnly(parseInSlices(excerptOf(text), {}))).toBe(offsetsOnly(parse(text, [])));
    }),
    { seed: 1, numRuns: 150 },
  );
});

test('no text makes a reader throw, or puts a span outside the file', async () => {
  const pieces = [
    ...'[]()<>{}*_`\\!|#&"\t\n ',
    '\n\n',
    '> ',
    '- ',
    '```',
    'a',
    'é',
    '[^a]',
    '[a]: b',
    '<a href="b">',
    '</a>',
    '<td>',
    '<Tabs>',
    '</Tabs>',
    '{@link a',
    '[!TIP]',
  ];
  await fc.assert(
    fc.asyncProperty(textsOf(pieces), async (text) => {
      const spans = [];
      const context = { report: ({ span }) => spans.push(span), isFile: () => false };
      const trees = [
        (await markdown.read(excerptOf(text), context)).body,
        (await mdx.read(excerptOf(text), context)).body,
        ...(await markdown.readComments([excerptOf(text)], context, 'jsdoc')),
      ];
      for (const tree of trees)
        eachElement(tree, ({ data }) => spans.push(data?.reference?.span, data?.anchor?.span));
      expect(
        spans.filter(
          (span) => span && !(span.start >= 0 && span.start <= span.end && span.end <= text.length),
        ),
      ).toEqual([]);
    }),
    { seed: 1, numRuns: 600 },
  );
});
