import { describe, expect, test } from 'vitest';
import { textOf } from '../../../integration/model/source-file.ts';
import { read } from './support.ts';

describe('headings', () => {
  test("have GitHub's ids", async () => {
    const { page } = await read(
      "# What's *new* in `v2.0`?\n## Größe & Maß\n## FAQ\n## FAQ\n## ???\n<h3>Raw one</h3>\n",
    );
    expect([...page.anchors.keys()]).toEqual([
      'whats-new-in-v20',
      'größe--maß',
      'faq',
      'faq-1',
      'section',
      'raw-one',
    ]);
    expect(page.title).toBe("What's new in v2.0?");
  });

  test('go down a level from where `#` starts a section', async () => {
    const { page } = await read('# Title\n## Intro\n# Usage\n## Flags\n');
    expect([...page.anchors.values()].map(({ depth }) => depth)).toEqual([1, 2, 2, 3]);
  });

  test('keep an id that their author gave them', async () => {
    const { html } = await read('<h2 id="old">New name</h2>');
    expect(html).toBe('<h2 id="new-name"><span id="old"></span>New name</h2>');
  });

  test.each(['<a name="usage"></a>\n## Usage', '## <a id="usage"></a>Usage'])(
    'do not clash with a hand-made anchor of the same name: %j',
    async (source) => {
      const { page, reported } = await read(source);
      expect([...page.anchors.values()].map(({ id, kind }) => [id, kind])).toEqual([['usage', 'heading']]);
      expect(reported).toEqual([]);
    },
  );
});

describe('alerts', () => {
  test.each([
    ['> [!NOTE]\n> Mind *it*.', 'note', 'Note', '<p>Mind <em>it</em>.</p>'],
    ['> [!caution]  \n> Hot.', 'danger', 'Caution', '<p>Hot.</p>'],
    ['> [!TIP]\n>\n> - a', 'tip', 'Tip', '<ul><li>a</li></ul>'],
  ])('%j', async (source, tone, title, content) => {
    expect((await read(source)).html).toBe(
      `<div class="admonition ${tone}" role="note"><p class="admonition-title">${title}</p>${content}</div>`,
    );
  });

  test.each(['> [!NOTE] Same line', '> [!OTHER]\n> x', '> \\[!NOTE]\n> x'])(
    '%j is a quote',
    async (source) => {
      expect((await read(source)).html).toMatch(/^<blockquote><p>\[!/);
    },
  );
});

test('footnotes are numbered by first use, and an unused one is kept', async () => {
  const { html } = await read('x[^b] y[^a] z[^b]\n\n[^a]: First.\n[^b]: Second.\n[^c]: Unused.\n');
  expect(html).toBe(
    [
      '<p>x<sup class="footnote-ref" id="fnref-b"><a to="url:#fn-b">1</a></sup>',
      ' y<sup class="footnote-ref" id="fnref-a"><a to="url:#fn-a">2</a></sup>',
      ' z<sup class="footnote-ref"><a to="url:#fn-b">1</a></sup></p>',
      '<div class="footnote" id="fn-b"><span class="footnote-label"><a to="url:#fnref-b">1</a></span><p>Second.</p></div>',
      '<div class="footnote" id="fn-a"><span class="footnote-label"><a to="url:#fnref-a">2</a></span><p>First.</p></div>',
      '<div class="footnote" id="fn-c"><span class="footnote-label">3</span><p>Unused.</p></div>',
    ].join(''),
  );
});

test('tables, task lists and strike-through', async () => {
  const { html } = await read('| a |\n| -: |\n| ~~b~~ |\n\n- [x] done\n');
  expect(html).toContain('<td align="right"><del>b</del></td>');
  expect(html).toContain('<input type="checkbox" checked disabled aria-label="Done"> done');
});

describe('fences', () => {
  const codeOf = async (source) => (await read(source)).page.body.children[0].data.code;

  test.each([
    ['js title="a b.js"', { language: 'js', title: 'a b.js' }],
    ['js filename="a.js" copy', { language: 'js', title: 'a.js' }],
    ['rust,ignore', { language: 'rust' }],
    ['C++ {1,3}', { language: 'c++', markedLines: new Map([[0, 'marked']]) }],
    ['title=notes', { title: 'notes' }],
    ['sh title="a test"', { language: 'sh', title: 'a test' }],
    ['nim number-lines=7', { language: 'nim', firstLine: 7 }],
  ])('%s', async (info, code) => {
    expect(await codeOf(`\`\`\`${info}\nx\n\`\`\``)).toEqual(code);
  });

  test('a test keeps its command and the places of its lines', async () => {
    const { page } = await read('> ```nim test = "nim c $1" status=1\n> if true:\n>   quit 1\n> ```');
    const { example } = page.body.children[0].children.find(({ data }) => data).data.code;
    expect(example).toMatchObject({ kind: 'block', command: 'nim c $1', status: 1 });
    expect(example.code.text).toBe('if true:\n  quit 1');
    const span = example.code.spanOf(11, 15);
    expect([textOf(span), span.file.locate(span.start).line]).toEqual(['quit', 3]);
  });
});

test('the form that a file was saved in makes no difference', async () => {
  const source = '---\ntitle: Größe\n---\n## Maß\n\n- [a](b.md)\n\n```\nx\n```\n';
  const { html } = await read(source);
  const saved = [
    `\uFEFF${source.replaceAll('\n', '\r\n')}`,
    source.replaceAll('\n', '\r').trimEnd(),
    Buffer.from(`\uFEFF${source}`, 'utf16le'),
    Buffer.from(source, 'latin1'),
  ];
  for (const form of saved) {
    expect(await read(form, { name: 'Mein Text.MD' })).toMatchObject({
      html,
      spans: ['b.md'],
      page: { title: 'Größe' },
    });
  }
});
