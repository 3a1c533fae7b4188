import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '../support/browser.ts';
import { docmoor, serve } from '../support/cli.ts';
import { createFolder, project, removeFolder, writeFiles } from '../support/project.ts';

const prose = `
## Same *everywhere*

[Boil] it, [see](api.ts#boil), [dead](gone.md), [prose] and \`import.meta.env.X\`.[^1] ![plan](plan.png)

> [!TIP]
> - a "quoted" item

\`\`\`js title="a.js"
if (a < b) { go(); }
\`\`\`

[^1]: A note.
`;

const files = {
  'api.ts': '/** Heats the **water**. */\nexport function boil(litres: number): void {}',
  'plan.png': 'PNG',
  'twin.md': prose,
  'twins.mdx': prose,
  'Card.astro': '<section><b>{Astro.props.title}</b><slot name="foot" /><slot /></section>',
  'Quote.astro': '<blockquote class="own"><slot /></blockquote>',
  'guide.mdx': `---
title: Guide
layout: from-another-tool
---

import { Symbol, TabItem, Tabs } from 'docmoor/components';
import Card from './Card.astro';
import Quote from './Quote.astro';
export const components = { blockquote: Quote };

<Card title="A &amp; B">
  [inner](api.ts) x<kbd>{1 + 1}</kbd>y {frontmatter.title} <u>z</u>

  <i slot="foot">foot</i>
</Card>

> Quoted <a href="api.ts" style={{ color: 'teal' }}>link</a>

<Symbol name="boil" />

<Aside type="tip">Not imported.</Aside>

<Tabs>
  <TabItem label="One">First panel</TabItem>
  <TabItem label="Two">
    ## Hidden heading
  </TabItem>
</Tabs>
`,
  'Odd Name.MDX': Buffer.from('\uFEFF# Größe\r\n\r\n{6 * 7}', 'utf16le'),
  'unclosed.mdx': '# Unclosed\n\n<Aside>',
  'imports.mdx': "import Broken from './unclosed.mdx';\n\n<Broken />",
  'throws.mdx': '# Throws\n\nKept {[].a.b}',
  'aliased.mdx': "import Cup from '~/Cup.astro';\n\n<Cup />\n",
  'site/docusaurus.config.js': 'export default {};',
  'site/_shared/note.mdx': 'Shared {2 + 3}',
  'site/docs/partial.mdx': "import Content from '@site/_shared/note.mdx';\n\n# Partial\n\n<Content />\n",
  'needs.mdx': "import Box from '@not/installed';\n\n<Box>Kept</Box>",
};

describe('a site with MDX, built in a folder with no packages', () => {
  let root;
  let result;
  const html = (route) => {
    const page = readFileSync(join(root, '_site', route, 'index.html'), 'utf8');
    return page.slice(page.indexOf('</h1>'), page.indexOf('</article>'));
  };

  beforeAll(async () => {
    root = createFolder(files);
    result = await docmoor(root, ['build']);
  });
  afterAll(() => removeFolder(root));

  test('renders Markdown exactly as in a Markdown page', () => {
    expect(html('twin')).toContain('href="/api/#boil"');
    expect(html('twins').replaceAll('/twins/', '/twin/').replace('&#46;', '.')).toBe(html('twin'));
  });

  test("runs the author's components and expressions", () => {
    expect(html('guide')).toContain(
      '<b>A &amp; B</b><i>foot</i><p><a href="/api/">inner</a> x<kbd>2</kbd>y Guide <u>z</u></p>',
    );
    expect(html('guide')).toMatch(
      /<blockquote class="own">\s*<p>Quoted <a style="color:teal" href="\/api\/">link/,
    );
    expect(html('Odd Name')).toContain('42');
  });

  test("shows a part that is imported by its generator's alias, under a name that Astro uses too", () => {
    expect(html('site/docs/partial')).toContain('Shared 5');
  });

  test('embeds a symbol without its ids, and shows an aside', () => {
    expect(html('guide')).toMatch(
      /boil<\/span>\(litres.*Heats the <strong>water<\/strong>.*href="\/api\/#boil"/s,
    );
    expect(html('guide')).not.toContain('id="boil"');
    expect(html('guide')).toMatch(/class="admonition tip".*Not imported/s);
  });

  test('reports broken pages, and builds them without their code', () => {
    expect(result.status).toBe(0);
    expect(result.stderr).toMatch(/unclosed\.mdx:3:1 .*closing tag/);
    expect(result.stderr).toMatch(/throws\.mdx:1:1 .*Cannot read properties of undefined/);
    expect(result.stderr).toMatch(/needs\.mdx:1:18 .*"@not\/installed", which is not installed/);
    expect(result.stderr).toMatch(/aliased\.mdx:1:18 .*"~\/Cup\.astro", an alias/);
    expect(html('throws')).toContain('Kept');
    expect(html('needs')).toContain('Kept');
    expect(html('imports')).toContain('Unclosed');
  });

  test('has tabs that work by keyboard, by link and without scripts', async () => {
    const server = await serve(root, ['preview']);
    onTestFinished(async () => void (await server.stop()));
    const browser = await launchBrowser();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    const selected = () => page.getByRole('tab', { selected: true }).textContent();
    const heading = page.locator('#hidden-heading');

    await page.goto(`${server.url}guide/`);
    expect([await selected(), await heading.isVisible()]).toEqual(['One', false]);
    await page.getByRole('tab', { name: 'One' }).press('ArrowLeft');
    expect([await selected(), await heading.isVisible()]).toEqual(['Two', true]);

    await page.addScriptTag({ path: createRequire(import.meta.url).resolve('axe-core') });
    expect(
      await page.evaluate('axe.run("article").then(({ violations }) => violations.map(({ id }) => id))'),
    ).toEqual([]);

    await page.goto(`${server.url}twin/`);
    await page.goto(`${server.url}guide/#hidden-heading`);
    expect(await selected()).toBe('Two');

    const plain = await (await browser.newContext({ javaScriptEnabled: false })).newPage();
    await plain.goto(`${server.url}guide/`);
    expect(await plain.locator('dm-tabs').innerText()).toMatch(/One\s+First panel\s+Two\s+Hidden heading/);
  });
});

test('the preview shows an edit to an MDX page, a change in where its links lead, and a failure of its code', async () => {
  const root = project({ 'guide.mdx': '<Aside>First [later](later.md)</Aside>' });
  const server = await serve(root, ['dev']);
  onTestFinished(async () => void (await server.stop()));
  const guide = () =>
    expect.poll(async () => (await fetch(`${server.url}guide/`)).text(), { timeout: 60_000 });

  await guide().toContain('First <span class="dm-unresolved">later');
  writeFiles(root, { 'later.md': '# Later' });
  await guide().toContain('First <a href="/later/">later');
  writeFiles(root, { 'guide.mdx': '<Aside>Second {1 + 1}</Aside>' });
  await guide().toContain('Second 2');

  writeFiles(root, {
    'guide.mdx': "import Lid from './Lid.astro';\n\nThird <Lid />",
    'Lid.astro': '---\nlet = ;\n---',
  });
  await guide().toMatch(/its code cannot run.*Lid\.astro.*Third/s);
  await expect
    .poll(() => server.output.stderr)
    .toMatch(/guide\.mdx:1:1 error unreadable-file: .* Lid\.astro/);
  writeFiles(root, { 'Lid.astro': '<b>lid</b>' });
  await guide().toMatch(/Third <b[^>]*>lid/);
});
