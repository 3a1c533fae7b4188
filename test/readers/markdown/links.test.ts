import { describe, expect, test } from 'vitest';
import { eachElement } from '../../../integration/base/hast.ts';
import { Excerpt, SourceFile } from '../../../integration/model/index.ts';
import { textOf } from '../../../integration/model/source-file.ts';
import { markdown } from '../../../integration/readers/markdown/index.ts';
import { siteOf } from '../../support/site.ts';
import { htmlOf, read } from './support.ts';

describe("a link's span is its target", () => {
  test.each([
    ['[a.md](a.md "a.md")', ['a.md'], 7],
    ['[x](<a b.md#c>)', ['a b.md#c'], 5],
    ['[![x](i.png)](a.md)', ['a.md', 'i.png'], 14],
    ['> - [x](\n>   a.md)', ['a.md'], 13],
    ['😀 é [x](ü.md)', ['ü.md'], 9],
    ['[x](a\\(1\\)&amp;.md)', ['a\\(1\\)&amp;.md'], 4],
    ['[`](`](a.md "b](c")', ['a.md'], 7],
    ['![a [b](c)](i.png)', ['i.png'], 12],
    ['[x]()', [''], 4],
    ['|a|\n|-|\n|\\| [x](a.md)|', ['a.md'], 16],
    ['> [k\\]]:\n> <a b.md> "t"\n\n[k\\]]', ['a b.md'], 12],
    ['[see https://a.example] &amp; b@c.example', ['https://a.example', 'b@c.example'], 5],
    ['[x][k] ![k]\n\n[K]: a.png', ['a.png', 'a.png'], 18],
    ['<https://a.example> www.b.example.', ['https://a.example', 'www.b.example'], 1],
    ['> <p>\n> <img alt="x" src="i.png"> <a href=a.md>x</a>', ['i.png', 'a.md'], 26],
  ])('%j', async (source, spans, start) => {
    const result = await read(source);
    expect(result.spans).toEqual(spans);
    expect(result.page.references[0].span.start).toBe(start);
  });

  test('also after front matter', async () => {
    expect((await read('---\ntitle: T\n---\n[x](a.md) <a href="b.md">y</a> [name]')).spans).toEqual([
      'a.md',
      'b.md',
      'name',
    ]);
  });
});

describe("JSDoc's link tags", () => {
  test.each([
    ['{@link a_b_ | *c*}', '<p><a to="name:a_b_">*c*</a></p>', ['a_b_']],
    [
      '**{@link a}** {@linkplain b}',
      '<p><strong><a to="name:a"><code>a</code></a></strong> <a to="name:b">b</a></p>',
      ['a', 'b'],
    ],
    ['{@link https://a.example x}', '<p><a to="url:https://a.example">x</a></p>', ['https://a.example']],
    ['> {@link\n> a two\n> words}', '<blockquote><p><a to="name:a">two words</a></p></blockquote>', ['a']],
    ['`{@link a}` \\{@link b} {@link c\n\n}', '<p><code>{@link a}</code> {@link b} {@link c</p><p>}</p>', []],
  ])('%j', async (text, html, targets) => {
    const comment = new Excerpt(new SourceFile('/a.ts', 'a.ts', text));
    const [tree] = await markdown.readComments([comment], {}, 'jsdoc');
    const spans = [];
    eachElement(tree, ({ data }) => data?.reference && spans.push(textOf(data.reference.span)));
    expect([htmlOf(tree), spans]).toEqual([html, targets]);
  });
});

test('spans in a comment that is cut from several lines lead into its file', async () => {
  const file = new SourceFile('/a.mo', 'a.mo', '/// é [x](\n/// a.md)');
  const [tree] = await markdown.readComments([new Excerpt(file, [file.span(4, 11), file.span(15, 20)])], {});
  expect(tree.children[0].children[1].data.reference.span).toMatchObject({ start: 15, end: 19 });
});

describe('concise references', () => {
  test.each([
    ['See [walkDir iterator].', 'walkDir iterator', 'walkDir iterator', ']'],
    ['[`split`]', 'split', 'split', ']'],
    ['[`[]=`]', '[]=', '[]=', ']'],
    ['[`$` proc]', '`$` proc', '`$` proc', ']'],
    ['[the *text*][os.sleep]', 'os.sleep', 'os.sleep', '][os.sleep]'],
    ['[sleep][]', 'sleep', 'sleep', '][]'],
    ['[sum(a: seq[int])]', 'sum(a: seq[int])', 'sum(a: seq[int])', ']'],
    ['> [two\n> words]', 'two words', 'two\n> words', ']'],
    ['\\[ &#93; \\\\[name]', 'name', 'name', ']'],
    ['**[name]**', 'name', 'name', ']'],
    ['_[name]_', 'name', 'name', ']'],
  ])('%j', async (source, name, span, after) => {
    const { page, spans } = await read(source);
    expect(page.references).toMatchObject([
      { target: { kind: 'name', name }, optional: true, delimiters: ['[', after] },
    ]);
    expect(spans).toEqual([span]);
  });

  test.each([
    'a[i] m[row][col] f(x)[key] `a`[i] next_[i]',
    '\\[name] [name\\] &#91;name&#93;',
    '[r]etry [1] [...] [ ] [x] [^gone] [ spaced ]',
    '[not a link](with spaces)',
    '`[name]` <code>[name]</code>',
    '## [Unreleased]',
  ])('%j has none', async (source) => {
    expect((await read(source)).page.references).toEqual([]);
  });

  test('a definition wins', async () => {
    expect((await read('[name]\n\n[name]: a.md')).html).toBe('<p><a to="url:a.md">name</a></p>');
  });

  test('they link when they name something, and otherwise read as typed with no finding', async () => {
    const { html, reported } = await siteOf({
      'a.md': '[Set-up], [*no* such][thing] and [sic].\n\n## Set-up',
    });
    expect(await html('a')).toContain('#set-up">Set-up</a>, [<em>no</em> such][thing] and [sic].');
    expect(reported).toEqual([]);
  });
});

test('links that work on GitHub work under a base, and images are published or reported', async () => {
  const { hrefs, reported } = await siteOf(
    {
      'notes/a.md': '[set-up](../guide/setup.md#keys) ![plan](img/plan.png) ![gone](img/gone.png)',
      'notes/img/plan.png': 'PNG',
      'guide/setup.md': '## Keys',
    },
    {},
    { base: '/docs/' },
  );
  expect(hrefs('notes/a')).toEqual([
    '/docs/guide/setup/#keys',
    expect.stringMatching(/^\/docs\/.*plan\.png$/),
    undefined,
  ]);
  expect(reported).toEqual(['notes/a.md:1:64 missing-image']);
});
