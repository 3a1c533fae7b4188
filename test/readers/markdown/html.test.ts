import { expect, test } from 'vitest';
import { siteOf } from '../../support/site.ts';
import { read } from './support.ts';

test('Markdown between tags keeps its references and its code', async () => {
  const { html, page } = await read(
    '<details><summary>More</summary>\n\n> [!TIP]\n> [x](a.md)\n\n```js\n1\n```\n\n</details>',
  );
  expect(html).toBe(
    '<details><summary>More</summary><div class="admonition tip" role="note"><p class="admonition-title">Tip</p>' +
      '<p><a to="url:a.md">x</a></p></div><pre><code>1</code></pre></details>',
  );
  expect(page.body.children[0].children.find(({ tagName }) => tagName === 'pre').data.code.language).toBe(
    'js',
  );
});

test('script is left out and reported where it stands', async () => {
  const { html, reported } = await read(
    'Hi\n\n> <script>alert(1)</script>\n\nA <b class="x" onclick="f()">b</b>',
  );
  expect(html).toBe('<p>Hi</p><blockquote></blockquote><p>A <b>b</b></p>');
  expect(reported).toEqual(['3:3 unsafe-content', '5:3 unsafe-content']);
});

test.each([
  '[x](javascript:alert(1))',
  '[x][k]\n\n[k]: JaVa&#83;cript:alert(1)',
  '<javascript:alert(1)>',
  '<svg><a xlink:href="javascript:alert(1)">x</a></svg>',
  'a <textarea>\n\n[x](a "</textarea><img src=x onerror=alert(1)>")\n\n</textarea>',
  '<noscript>\n\n`</noscript><img src=x onerror=alert(1)>`',
  '```js title="<img src=x onerror=alert(1)>"\n```',
  '<form action="javascript:alert(1)"><button>x</button></form>',
])('%j puts no script in the page', async (source) => {
  const html = await (await siteOf({ 'a.md': source })).html('a');
  expect(html.replace(/ title="[^"]*"/, '')).not.toMatch(/<[^>]*(javascript:|onerror)/i);
});

test('trusted HTML is kept', async () => {
  const { html, reported } = await read('<iframe src="x" class="y"></iframe>', {
    options: { rawHtml: 'trust' },
  });
  expect([html, reported]).toEqual(['<iframe src="x" class="y"></iframe>', []]);
});

test('placeholders and type parameters are not taken for tags', async () => {
  const { html } = await read('List<T>, Pair<A>, <your name> and<BR><font>x</font>');
  expect(html).toBe('<p>List&lt;T>, Pair&lt;A>, &lt;your name> and<br>x</p>');
});

test('an address within a raw link is no second link', async () => {
  expect((await read('See <a href="a.md">https://b.example</a>')).html).toBe(
    '<p>See <a to="url:a.md">https://b.example</a></p>',
  );
});
