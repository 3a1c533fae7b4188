import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { eachElement } from '../../../integration/base/hast.ts';
import { Excerpt, SourceFile } from '../../../integration/model/index.ts';
import { markdown, mdx } from '../../../integration/readers/markdown/index.ts';
import { read } from './support.ts';

const excerptOf = (text) => new Excerpt(new SourceFile('/page.mdx', 'page.mdx', text));
const textsOf = (pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 30, size: 'max' }).map((parts) => parts.join(''));

describe('large input is read', () => {
  test.each([
    ['unclosed brackets', '[a '.repeat(10_000)],
    ['unclosed asterisks', '*a '.repeat(10_000)],
    ['unclosed backticks', Array.from({ length: 150 }, (_, index) => `${'`'.repeat(index + 1)}a`).join('')],
    ['unpaired marks', '*a_ '.repeat(5000)],
    ['stray brackets', 'a] '.repeat(5000)],
    ['a megabyte on one line', 'word '.repeat(210_000)],
  ])('%s', async (_, source) => {
    const { html, reported } = await read(source);
    expect(reported).toEqual([]);
    expect(html === `<p>${source.trim()}</p>`).toBe(true);
  });

  test('unmarked lines of a quote', async () => {
    const { html } = await read(`> a${'\nb'.repeat(16_000)}`);
    expect(html === `<blockquote><p>a${'\nb'.repeat(16_000)}</p></blockquote>`).toBe(true);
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
    ['emphasis in emphasis', `${'*'.repeat(4000)}a${'*'.repeat(4000)}`],
    ['emphasis that overflows the stack of the parser', `${'*'.repeat(2_000_000)}a${'*'.repeat(2_000_000)}`],
    ['quotes in quotes', `${'>'.repeat(5000)} a`],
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

  test('JavaScript in MDX that overflows the stack of the parser', async () => {
    const source = `[x](a.md)\n\n{${'('.repeat(15_000)}}\n\n[y](b.md)`;
    const { reported, spans } = await read(source, { name: 'page.mdx' });
    expect([reported, spans]).toEqual([['3:1 limit-exceeded'], ['a.md', 'b.md']]);
  });

  test.each([400, 5000])('%i levels of raw HTML', async (depth) => {
    const { html, reported } = await read(`[x](a.md)\n\n${'<div>'.repeat(depth)}`);
    expect(reported).toEqual(['3:1 limit-exceeded']);
    expect(html).toBe(`<p><a to="url:a.md">x</a></p>\n${'&lt;div>'.repeat(depth)}`);
  });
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
      const context = {
        root: '/',
        file: excerptOf(text).file,
        source: { path: '/' },
        report: ({ span }) => spans.push(span),
        isFile: () => false,
        list: () => [],
        read: () => undefined,
        once: (_key, create) => create(context),
      };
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
