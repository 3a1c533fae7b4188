import { describe, expect, test } from 'vitest';
import { siteOf } from '../../support/site.ts';
import { read } from './support.ts';

describe("a link's span is its target", () => {
  test.each([
    ['[a.md](a.md "a.md")', ['a.md'], 7],
    ['[x](<a b.md#c>)', ['a b.md#c'], 5],
    ['[![x](i.png)](a.md)', ['a.md', 'i.png'], 14],
    ['> - [x](\n>   a.md)', ['a.md'], 13],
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
