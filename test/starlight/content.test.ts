import { expect, test } from 'vitest';
import { withLinks } from '../../src/starlight/bracketed-names.ts';
import { forStarlight } from '../../src/starlight/content.ts';
import { siteOf } from '../support/site.ts';

const idsIn = (html) => [...html.matchAll(/ id="([^"]*)"/g)].map(([, id]) => id).sort();

test("each symbol's id moves to its heading, and no id is lost or doubled", async () => {
  const module = `type Cup* = object
  size*: int
proc fill*(cup: Cup) = discard
proc fill*(cup: Cup, level: int) = discard
proc \`<\`*(a, b: Cup): bool = discard
proc \`%\`*(a: set[char]): bool = discard
proc \`&\`*(a, b: Cup): Cup = discard
`;
  const rendered = await (await siteOf({ 'cup.nim': module })).html('cup');
  const { html, headings } = forStarlight(rendered);
  expect(idsIn(html)).toEqual(idsIn(rendered));
  expect(
    headings
      .filter(({ depth }) => depth === 3)
      .map(({ slug, text }) => `${text} ${decodeURIComponent(slug)}`),
  ).toEqual(['Cup Cup', '% %,set[char]', '& &,Cup,Cup', '< <,Cup,Cup', 'fill fill-procs-all']);
});

test("a guide's title is left to Starlight, and its id stays", async () => {
  const { html, headings } = forStarlight(
    await (await siteOf({ 'a.md': '# Tea\n\n## Milk & `sugar`\n' })).html('a'),
  );
  expect(html).toMatch(/^<span id="tea"><\/span>\s*<h2/);
  expect(headings).toEqual([{ depth: 2, slug: 'milk--sugar', text: 'Milk & sugar' }]);
});

const hrefOf = (name) =>
  new Map([
    ['fill', '/f'],
    ['fill proc', '/p'],
    ['[]', '/i'],
    ['<', '/l&'],
  ]).get(name);

test.each([
  ['[fill] or [fill\nproc]', '<a href="/f">fill</a> or <a href="/p">fill\nproc</a>'],
  ['[<em>pour</em>][fill proc]', '<a href="/p"><em>pour</em></a>'],
  ['[<code dir="auto">[]</code>]', '<a href="/i"><code dir="auto">[]</code></a>'],
  ['[<code>&#x3C;</code>]', '<a href="/l&amp;"><code>&#x3C;</code></a>'],
])('the reference in %j becomes a link', (html, linked) => {
  expect(withLinks(html, hrefOf)).toBe(linked);
});

test.each([
  '[empty] and cups[fill]',
  '<code>[fill]</code><pre><span>[fill]</span></pre>',
  '<a href="/x">[fill]</a><h2>[fill]</h2>',
  '<img alt="a > [fill]">',
])('%j stays as it is', (html) => {
  expect(withLinks(html, hrefOf)).toBe(html);
});
