import { describe, expect, test } from 'vitest';
import { siteOf } from '../../support/site.ts';
import { read } from './support.ts';

const readMdx = (source, files = {}) => read(source, { name: 'page.mdx', files });

test('headings and links are indexed, also within components, and no code is run', async () => {
  const { page, spans, reported } = await readMdx(
    [
      "import Card from './Card.astro';",
      'export const never = process.exit(1);',
      '',
      '<Card id="its-own">',
      '  ## Inside {never}',
      '  [x](a.md) <a href="b.md" id="here">y</a> <img src="i.png" /> <a href={never}>z</a>',
      '</Card>',
    ].join('\n'),
    { 'Card.astro': '<slot />' },
  );
  expect(page.compiled).toBe(true);
  expect([...page.anchors.keys()]).toEqual(['inside-', 'here']);
  expect(spans).toEqual(['a.md', 'b.md', 'i.png']);
  expect(reported).toEqual([]);
});

test("an attribute's span is its own value, whatever comes before it", async () => {
  const source = `<a b={"href='x'"} {...{ href: 'y' }} title='href="z"'\n  href = "é.md">x</a>`;
  expect((await readMdx(source)).spans).toEqual(['é.md']);
});

test("docmoor's components are read as markup", async () => {
  const { html } = await readMdx(
    '<Tabs>\n<TabItem label="One">1</TabItem>\n</Tabs>\n\n<Aside type="caution">Hot</Aside>',
  );
  expect(html).toBe(
    '<div class="tabs"><div class="tab"><p class="block-title">One</p>1</div></div>' +
      '<div class="admonition warning" role="note"><p class="admonition-title">Caution</p>Hot</div>',
  );
});

test("an embedded symbol's name is checked like a link, under any local name", async () => {
  const { reported } = await siteOf({
    'a.mdx':
      'import { Symbol as Api } from \'docmoor/components\';\n\n<Api name="gone" />\n\n<Symbol name={1} />',
  });
  expect(reported).toEqual(['a.mdx:3:12 unresolved-reference', 'a.mdx:5:1 bad-markup']);
});

describe('a broken page is reported at the right place, and keeps its text', () => {
  test.each([
    ['<Aside>', '6:1 syntax-error'],
    ['a {1 +} b', '6:7 syntax-error'],
    ['<!-- note -->', '6:1 syntax-error'],
    ['😀 é {1 +}', '6:10 syntax-error'],
    ['import a from', '6:14 syntax-error'],
    ['export const a = 1;\nlet b;', '7:1 syntax-error'],
    ['> a <a\n> href="b.md">c</a>', '6:5 syntax-error'],
    ['Hello {name}', '6:8 syntax-error'],
    ['<Card />', '6:2 syntax-error'],
    ["import { Steps } from 'docmoor/components';", '6:10 syntax-error'],
    ["import Card from './Gone.astro';", '6:19 missing-include'],
  ])('%s', async (line, finding) => {
    const { page, reported } = await readMdx(`---\ntitle: T\n---\n## Kept\n\n${line}\n`);
    expect(reported).toEqual([finding]);
    expect(page.compiled).toBeFalsy();
    expect([...page.anchors.keys()]).toEqual(['kept']);
  });
});

test('front matter cannot turn a Markdown file into code', async () => {
  const { page, reported, html } = await read('---\nmarkup: mdx\n---\n{1 + 1}');
  expect([page.compiled, reported, html]).toEqual([undefined, ['1:1 unsafe-content'], '<p>{1 + 1}</p>']);
});

test('names that the page or Astro defines are no findings', async () => {
  const source =
    "export const { a, b: [c] } = {};\nexport function D() {}\nimport * as ui from 'ui';\n\n{a} {c} {frontmatter.title} {Math.PI} {null} <D /> <ui.box /> <my-element />";
  expect((await readMdx(source)).reported).toEqual([]);
});

test("an export between a component's tags is the page's", async () => {
  const { page, reported } = await readMdx('<Aside>\n\nexport const cups = 2;\n\n{cups}\n\n</Aside>');
  expect([page.body.data.mdx.statements, reported]).toEqual([['export const cups = 2;'], []]);
});
