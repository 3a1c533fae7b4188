import { expect, test } from 'vitest';
import { readPage } from './support.ts';

test.each([
  [
    'emphasis',
    '*a* _b_ `c` #d# ^e^ ~f~',
    '<p><strong>a</strong> <em>b</em> <code>c</code> <mark>d</mark> <sup>e</sup> <sub>f</sub></p>',
  ],
  ['typography', '"`a`" (C) 1 < 2 & 3', '<p>“a” © 1 &lt; 2 &amp; 3</p>'],
  ['roles', '[.lead]\n[.underline]#a#', '<p data-role="lead"><u data-role="underline">a</u></p>'],
  ['line breaks', 'a +\nb', '<p>a<br>\nb</p>'],
  [
    'keys and menus',
    ':experimental:\n\nkbd:[Ctrl+T] menu:File[Save]',
    '<p><kbd>Ctrl</kbd>+<kbd>T</kbd> <b data-role="menu">File\u00a0› Save</b></p>',
  ],
  [
    'sections',
    '= Top\n\n== First steps\n\n[#own]\n=== Next',
    '<h1>Top</h1><h2 id="_first_steps">First steps</h2><h3 id="own">Next</h3>',
  ],
  [
    'numbered sections',
    ':sectnums:\n\n== A\n\n=== B\n\n[appendix]\n== C',
    '<h2 id="_a">1. A</h2><h3 id="_b">1.1. B</h3><h2 id="_c">Appendix A: C</h2>',
  ],
  [
    'the parts of a book',
    '= B\n:doctype: book\n\n= Part\n\n== One\n\nx',
    '<h1>B</h1><h2 id="_part">Part</h2><h3 id="_one">One</h3><p>x</p>',
  ],
  ['ids that objects inherit', ':idprefix:\n\n== Constructor', '<h2 id="constructor">Constructor</h2>'],
  [
    'a man page',
    '= tea(1)\n:doctype: manpage\n\n== Name\n\ntea - brews',
    '<h1>tea(1)</h1><h2 id="_name">Name</h2><p>tea - brews</p>',
  ],
  ['a revision', '= T\n:revnumber: 2', '<h1>T</h1><dl class="field-list"><dt>Version</dt><dd>2</dd></dl>'],
  [
    'admonitions',
    '.Hot\nCAUTION: Steam.',
    '<div class="admonition warning" role="note"><p class="admonition-title">Caution: Hot</p><p>Steam.</p></div>',
  ],
  [
    'examples',
    '.One\n====\nx\n====',
    '<div class="example"><p class="block-title">Example 1. One</p><p>x</p></div>',
  ],
  [
    'collapsible blocks',
    '.More\n[%collapsible]\n====\nx\n====',
    '<details><summary>More</summary><p>x</p></details>',
  ],
  ['sidebars', '****\nx\n****', '<aside class="sidebar"><p>x</p></aside>'],
  ['open blocks', '[#outer]\n--\n[#inner]\nx\n--', '<div id="outer"><p id="inner">x</p></div>'],
  [
    'quotations',
    '[quote,A guest,The menu]\nGood.',
    '<blockquote><p>Good.</p><p class="attribution">— A guest, <cite>The menu</cite></p></blockquote>',
  ],
  ['verse', '[verse]\na\nb', '<blockquote><div class="line-block">a<br>\nb</div></blockquote>'],
  ['nested lists', '* a\n** b\n* c\n+\nd', '<ul><li>a<ul><li>b</li></ul></li><li><p>c</p><p>d</p></li></ul>'],
  ['ordered lists', '[loweralpha,start=3]\n. a', '<ol type="a" start="3"><li>a</li></ol>'],
  [
    'checklists',
    '* [x] a',
    '<ul class="contains-task-list"><li class="task-list-item"><input type="checkbox" checked disabled aria-label="Done"> a</li></ul>',
  ],
  ['description lists', 'a::\nb:: c', '<dl><dt>a</dt><dt>b</dt><dd>c</dd></dl>'],
  [
    'horizontal lists',
    '[horizontal]\na:: b',
    '<table><tbody><tr><th scope="row">a</th><td>b</td></tr></tbody></table>',
  ],
  ['questions', '[qanda]\nWhy?:: So.', '<ol><li><p><em>Why?</em></p>So.</li></ol>'],
  [
    'tables',
    '.T\n[cols="m,>1"]\n|===\n|A |B\n\n|c |d\n2+|e\n|===',
    '<table><caption>Table 1. T</caption><thead><tr><th>A</th><th align="right">B</th></tr></thead><tbody><tr><td><code>c</code></td><td align="right">d</td></tr><tr><td colspan="2"><code>e</code></td></tr></tbody></table>',
  ],
  [
    'blocks in cells',
    '|===\na|* x\n|===',
    '<table><tbody><tr><td><ul><li>x</li></ul></td></tr></tbody></table>',
  ],
  [
    'figures',
    '.Plan\nimage::a.png[The plan,40]',
    '<figure><img alt="The plan" width="40"><figcaption>Figure 1. Plan</figcaption></figure>',
  ],
  ['formulas', 'stem:[a<b]', '<p><code data-role="math">a&lt;b</code></p>'],
  [
    'markup in listings',
    '[subs=+quotes]\n----\n*a* <b>\n----',
    '<pre><code><strong>a</strong> &lt;b></code></pre>',
  ],
  [
    'counters in reading order',
    '{counter:n}\n\n* {counter:n}\n\n{counter:n}',
    '<p>1</p><ul><li>2</li></ul><p>3</p>',
  ],
  ['attributes that change', ':a: 1\n\n{a}\n\n:a: 2\n\n* {a}', '<p>1</p><ul><li>2</li></ul>'],
])('%s', async (_name, source, expected) => {
  const { html, reported } = await readPage(source);
  expect(html).toBe(expected);
  expect(reported).toEqual([]);
});

test('a source block is code to highlight, with its callouts apart', async () => {
  const { page, html } = await readPage(
    '[source,Nim,linenums,start=5]\n----\nif a < b: # <1> <2>\n  echo "&"\nquit() # <3>\n----\n<1> A\n<2> B\n<3> C',
  );
  expect(html).toBe(
    '<pre><code>if a &lt; b:\n  echo "&amp;"\nquit()</code></pre><ol class="callout-list"><li>A</li><li>B</li><li>C</li></ol>',
  );
  const callouts = new Map([
    [0, ['1', '2']],
    [2, ['3']],
  ]);
  expect(page.body.children[0].data).toEqual({ code: { language: 'nim', firstLine: 5, callouts } });
});

test('footnotes are numbered in reading order, and a named one is shared', async () => {
  const { html, reported } = await readPage('a footnote:n[First.]\n\n* b footnote:[Second.] footnote:n[]');
  expect([...html.matchAll(/footnote-ref"[^>]*><a>(\d)/g)].map((match) => match[1])).toEqual(['1', '2', '1']);
  expect(html).toContain(
    '<div class="footnote" id="_footnotedef_2"><span class="footnote-label"><a>2.</a></span><p>Second.</p></div>',
  );
  expect(reported).toEqual([]);
});

test('the header gives the title, the label and the description', async () => {
  const { page } = await readPage('= The `tea` & more\n:navtitle: Tea\n:description: Hot & wet');
  expect(page).toMatchObject({ title: 'The tea & more', label: 'Tea', description: 'Hot & wet' });
});

test('a visible index term is an entry of the index', async () => {
  const { page } = await readPage('Try ((oolong)).');
  expect([...page.anchors.values()]).toMatchObject([{ kind: 'term', text: 'oolong' }]);
});
