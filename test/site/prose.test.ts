import { describe, expect, test } from 'vitest';
import { headingNodes, renderToc } from '../../integration/site/render/toc.ts';
import { Tokenizer } from '../../integration/site/render/tokenizer.ts';
import { all, links, outline, rendered, textOf, texts } from './support.ts';

const guide = async (text, name = 'guide.md') => (await rendered({ [name]: text })).entry('guide');

test('marked words keep their colours and every character, also where they cut a token or overlap', async () => {
  const page = '```js "nst te" del="tea =" ins="1"\nconst tea = 1;\n```';
  const { html } = await (
    await rendered({ 'a.md': page }, { sources: [{ path: '.', flavour: 'starlight' }] })
  ).entry('a');
  const shown = ['mark', 'del', 'ins', '.tk-keyword'].map((selector) => texts(html, selector).slice(0, 2));
  expect(shown).toEqual([['nst te'], ['a ='], ['1'], ['co', 'nst']]);
  expect(texts(html, 'pre')).toEqual(['const tea = 1;']);
});

describe('a guide', () => {
  test('has one title, whether or not its text has one', async () => {
    expect(texts((await guide('# Own\n\nText.')).html, 'h1')).toEqual(['Own']);
    expect(texts((await guide('---\ntitle: Given\n---\nText.')).html, 'h1')).toEqual(['Given']);
    expect(texts((await guide('<h1 align="center">Raw</h1>\n\nText.')).html, 'h1')).toEqual(['Raw']);
  });

  test('gives each section a permalink that adds no words', async () => {
    const [heading] = all((await guide('# T\n\n## First steps')).html, 'h2');
    expect([textOf(heading), links(heading)]).toEqual(['First steps', [' -> #first-steps']]);
  });

  test('nests its contents by level, without the title', async () => {
    const { tocHtml } = await guide('# T\n## A\n#### B\n### C\n## D');
    expect(outline(tocHtml)).toEqual([['A', ['B', 'C']], 'D']);
  });

  test('lists its top headings when there are several', () => {
    const headings = [
      [1, 'A'],
      [2, 'B'],
      [1, 'C'],
    ].map(([depth, text]) => ({ depth, text, slug: text }));
    expect(outline(renderToc(headingNodes(headings)))).toEqual([['A', ['B']], 'C']);
  });

  test('has no contents for a single section', async () => {
    expect((await guide('# T\n## A')).tocHtml).toBe('');
  });

  test('shows a broken link as text', async () => {
    const { html } = await guide('See [the plan](gone.md).');
    expect([links(html), texts(html, 'p')]).toEqual([[], ['See the plan.']]);
  });

  test.each([
    [
      'Boils the water in a kettle, e.g. For tea. Then it stops.',
      'Boils the water in a kettle, e.g. For tea.',
    ],
    ['![badge](https://example.org/b.svg)\n\nWords[^1] here.\n\n[^1]: Note.', 'Words here.'],
    [`${'word '.repeat(60)}end.`, `${'word '.repeat(40).trim()}…`],
  ])('is described by its first sentence', async (text, description) => {
    expect((await guide(text)).description).toBe(description);
  });
});

describe('code', () => {
  test('keeps its text, with its title and line numbers outside it', async () => {
    const { html } = await guide('```js title="Start" number-lines=7\nlet a = "<b>";\n\na++;\n```');
    expect(texts(html, 'pre')).toEqual(['let a = "<b>";\n\na++;']);
    expect(texts(html, 'figcaption')).toEqual(['Start']);
    expect(all(html, 'pre')[0].properties.style).toBe('counter-reset:line 6');
    expect(texts(html, '.tk-string')).toEqual(['"<b>"']);
  });

  test('shows callouts at the ends of their lines', async () => {
    const { html } = await guide('[source,js]\n----\nboil() // <1>\npour()\n----\n<1> First.', 'guide.adoc');
    expect(texts(html, 'pre')).toEqual(['boil()(1)\npour()']);
  });

  test.each([
    [
      'C++',
      'template <class T> T* f() { return new T(R"(" new)"); } // new',
      ['template', 'class', 'return', 'new'],
    ],
    ['Nim', 'proc f() = discard', ['proc', 'discard']],
    ['constructor', 'if x', []],
    ['c', `if ${'['.repeat(101)}`, []],
  ])('marks the keywords of %s', async (language, code, keywords) => {
    const [tokens] = await new Tokenizer([]).linesOf({ code, language });
    expect(tokens.filter(({ style }) => style === 'keyword').map(({ text }) => text.trim())).toEqual(
      keywords,
    );
  });
});

test('code is highlighted the same whichever languages came before it', async () => {
  const snippet = { code: '```js\nlet tea;\n```', language: 'md' };
  const used = new Tokenizer([]);
  await used.linesOf({ code: 'let milk;', language: 'js' });
  expect(await used.linesOf(snippet)).toEqual(await new Tokenizer([]).linesOf(snippet));
});
