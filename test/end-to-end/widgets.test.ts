import { afterAll, expect, test } from 'vitest';
import { createFolder, removeFolder } from '../support/project.ts';
import { desktop, overflowOf, phone, violationsOn, visitorOf } from './visitor.ts';

const teas = (green, black) => `[tabs%sync]\n====\nGreen:: ${green}\nBlack:: ${black}\n====\n`;

const root = createFolder({
  'brew.adoc': `= Brew

${teas('Two minutes.', '[[four]]Four minutes.')}
${teas('No milk.', 'Milk.')}
A long latexmath:[\\overline{x} ${'+ a_1 b^2 '.repeat(20)}] in a sentence.

[latexmath]
++++
${'\\frac{a}{b} + '.repeat(40)} 1
++++

[mermaid]
....
graph LR
  a[Fill the kettle] --> b{Is it hot?} --> c[Pour it on the leaves] --> d[Wait a while]
....
`,
  'serve.adoc': `= Serve\n\n${teas('A bowl.', 'A mug.')}`,
  'book/book.toml': '',
  'book/src/code.md':
    '# Code\n\n```rust {2} ins={3} del={4}\n# use tea::Pot;\nfill("pot"); // First.\nboil(100);\nwait();\n# rinse();\n```',
  'parts.mdx': `import { Badge, Card, CardGrid, FileTree, LinkButton, LinkCard, Steps } from '@astrojs/starlight/components';

# Parts <Badge text="New" variant="success" />

<CardGrid>
  <Card title="Pots">Of clay, iron or glass.</Card>
  <LinkCard title="Brew" href="brew.adoc" description="How long, and how hot." />
</CardGrid>

<LinkButton href="serve.adoc">Serve</LinkButton>

<Steps>
1. Boil.
2. Pour.
</Steps>

<FileTree>
- shelf
  - **green.tin**
  - black.tin
</FileTree>
`,
});
const visit = visitorOf(root);
afterAll(() => removeFolder(root));

const openTabs = (page) => page.getByRole('tab', { selected: true }).allInnerTexts();

test.each(
  ['light', 'dark'].flatMap((theme) => ['brew/', 'book/src/code/', 'parts/'].map((path) => [path, theme])),
)('%s meets WCAG 2.2 AA in the %s theme, and fits a phone', async (path, colorScheme) => {
  const page = await visit(path, { ...phone, colorScheme });
  expect(page.responses[0].status()).toBe(200);
  expect(await violationsOn(page)).toEqual([]);
  expect(await overflowOf(page)).toBe(0);
});

test('a choice of tab holds for its group, also on the next page', async () => {
  const page = await visit('brew/');
  expect(await openTabs(page)).toEqual(['Green', 'Green']);
  await page.getByRole('tab').first().press('End');
  expect(await openTabs(page)).toEqual(['Black', 'Black']);
  await page.goto('serve/');
  expect(await openTabs(page)).toEqual(['Black']);
});

test.each(['four', '_tabs_1_black'])('a link to #%s opens its tab', async (id) => {
  expect(await openTabs(await visit(`brew/#${id}`))).toEqual(['Black', 'Green']);
});

test('print shows every tab under its label', async () => {
  const page = await visit('serve/');
  await page.emulateMedia({ media: 'print' });
  expect(await page.innerText('dm-tabs')).toMatch(/^Green\s+A bowl\.\s+Black\s+A mug\.$/);
});

test('what Chromium does not draw of a formula, the style sheet does', async () => {
  const page = await visit('brew/');
  expect(await page.locator('.tml-overline').evaluate((node) => getComputedStyle(node).borderTopStyle)).toBe(
    'solid',
  );
});

test('hidden lines are shown on request, without scripts', async () => {
  const page = await visit('book/src/code/', { ...desktop, javaScriptEnabled: false });
  const shown = 'fill("pot"); // First.\nboil(100);\nwait();';
  expect(await page.innerText('pre')).toBe(shown);
  await page.getByLabel('Show 2 hidden lines').check();
  expect(await page.innerText('pre')).toBe(`use tea::Pot;\n${shown}\nrinse();`);
});
