import { expect, test } from 'vitest';
import { all, texts } from '../../site/support.ts';
import { siteOf } from '../../support/site.ts';

const outcomes = ({ findings }, file) =>
  findings.filter((finding) => finding.file === file).map(({ severity, code }) => `${severity} ${code}`);

test.each(['::: kiln.Shelf', '--8<-- "gone.md"', '{{ shelf_table }}', '{% shelves %}'])(
  'an anchor may be in what %j stands for, so it gets a note and no repair',
  async (directive) => {
    const site = await siteOf({
      'mkdocs.yml': 'markdown_extensions: [pymdownx.snippets]',
      'docs/a.md': '[Load it](b.md#loadng)',
      'docs/b.md': `# B\n\n## Loading\n\n${directive}\n`,
    });
    expect(outcomes(site, 'docs/a.md')).toEqual(['info generated-target']);
    expect([site.findings[0].repair, site.hrefs('docs/a')]).toEqual([undefined, ['/docs/b/']]);
  },
);

test('an icon hides no anchor', async () => {
  const site = await siteOf({
    'mkdocs.yml': 'markdown_extensions: [pymdownx.emoji]',
    'docs/a.md': '[Load it](b.md#loading)',
    'docs/b.md': '# B\n\n:material-fire: Hot.',
  });
  expect(outcomes(site, 'docs/a.md')).toEqual(['error missing-anchor']);
});

test.each([
  ['', ['info generated-target', 'error missing-page', 'error missing-page']],
  [
    "plugins: ['docusaurus-plugin-typedoc']",
    ['info generated-target', 'info generated-target', 'error missing-page'],
  ],
])('a section that is not read gets a note, given %j', async (settings, expected) => {
  const files = {
    'docusaurus.config.js': `export default { ${settings} };`,
    'blog/2020-01-02-hello.md': 'Hello.',
    'docs/a.md': '[Post](/blog/2020/01/02/hello), [API](/docs/api/kiln), [slip](/docs/b)',
  };
  expect(outcomes(await siteOf(files, { sources: ['docs'] }), 'docs/a.md')).toEqual(expected);
});

test("mkdocstrings' references show their text, without brackets", async () => {
  const site = await siteOf({
    'mkdocs.yml': 'plugins: [mkdocstrings]',
    'docs/a.md': 'A [shelf][kiln.Shelf], a [`kiln.Cone`][] and [prose].',
  });
  expect(texts(await site.html('docs/a'), 'p')).toEqual(['A shelf, a kiln.Cone and [prose].']);
  expect(outcomes(site, 'docs/a.md')).toEqual(['info unknown-syntax']);
});

test("Starlight's banner opens the page, and its links are checked", async () => {
  const site = await siteOf({
    'src/content/docs/a.md': `---\ntitle: A\nbanner:\n  content: 'See <a href="/gone/">the news</a>.'\n---\nText.`,
  });
  expect(texts(await site.html(site.site.pages[0].route), 'aside')).toEqual(['See the news.']);
  expect(site.reported).toEqual(['src/content/docs/a.md:4:26 missing-page']);
});

test("a footnote has MkDocs' id, in the letters that were typed", async () => {
  const site = await siteOf({
    'mkdocs.yml': '',
    'docs/a.md': 'Hot[^Cone.6]. [Why](#fn:Cone.6)\n\n[^Cone.6]: Very.',
  });
  expect(site.reported).toEqual([]);
});

test.each([
  ['<video controls><source src="https://example.org/a.mp4"></video>', 'https://example.org/a.mp4', []],
  ['<iframe title="Tour" src="https://example.org/a"></iframe>', 'Tour', ['warning unsafe-content']],
])('the player %s becomes a link', async (html, label, expected) => {
  const site = await siteOf({ 'a.md': html });
  expect([texts(await site.html('a'), 'a'), outcomes(site, 'a.md')]).toEqual([[label], expected]);
});

test.each([
  ['<p><a :href="home">Home</a></p>', 'warning unknown-syntax'],
  ['<p>Home<svg><path d="M0 0"/></svg></p>', 'info unknown-syntax'],
  ['<div><template #lead><p v-if="isHot">Home</p></template></div>', 'warning unknown-syntax'],
])('%s keeps its words, and its loss is reported', async (html, outcome) => {
  const site = await siteOf({ 'a.md': html });
  expect([texts(await site.html('a'), 'p'), outcomes(site, 'a.md')]).toEqual([['Home'], [outcome]]);
});

test('a link to a version that is not among the sources gets a note', async () => {
  const files = {
    'docusaurus.config.js': 'export default {};',
    'versions.json': '["1.0"]',
    'versioned_docs/version-1.0/Old.md': '---\nid: fire\n---\nOld.',
    'docs/a.md': '[Released](/docs/fire), [slip](./fire.md)',
  };
  expect(outcomes(await siteOf(files, { sources: ['docs'] }), 'docs/a.md')).toEqual([
    'info generated-target',
    'error missing-page',
  ]);
});

test("the HTML in a card's title is read, and other brackets are text", async () => {
  const site = await siteOf({
    'src/content/docs/a.mdx': `import { Card } from '@astrojs/starlight/components';\n\n<Card title="<a href='/gone/'>Kilns</a>" />\n\n<Card title="List<T>" />`,
  });
  expect(texts(await site.html(site.site.pages[0].route), '.block-title')).toEqual(['Kilns', 'List<T>']);
  expect(site.reported).toEqual(['src/content/docs/a.mdx:3:23 missing-page']);
});

test.each(['{ .sh #fire }', '{ .sh id="fire" }'])('a link leads to the fence %s', async (info) => {
  const site = await siteOf({ 'mkdocs.yml': '', 'docs/a.md': `[Run](#fire)\n\n~~~ ${info}\nfire\n~~~` });
  expect(site.reported).toEqual([]);
  expect(all(await site.html('docs/a'), 'pre')[0].properties).toMatchObject({
    id: 'fire',
    dataLanguage: 'sh',
  });
});

test.each(['md', 'mdx'])('an anchor may be in a page that an .%s file imports', async (extension) => {
  const site = await siteOf({
    'docusaurus.config.js': 'export default {};',
    'docs/a.md': `[Cool it](b.${extension}#cooling)`,
    [`docs/b.${extension}`]: 'import Steps from \'./_steps.mdx\';\n\n<Steps cone="6" />',
    'docs/_steps.mdx': '## Cooling',
  });
  expect(outcomes(site, 'docs/a.md')).toEqual(['info generated-target']);
});
