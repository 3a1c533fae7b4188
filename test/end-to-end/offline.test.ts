import { once } from 'node:events';
import { readFileSync, renameSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import sirv from 'sirv';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { many } from '../site/support.ts';
import { launchBrowser } from '../support/browser.ts';
import { docmoor, repositoryRoot } from '../support/cli.ts';
import { createHost } from '../support/host.ts';
import { contentsOf, createFolder, removeFolder, writeFiles } from '../support/project.ts';
import { commitAll, git } from '../support/repository.ts';
import { desktop, eventually, expectWithinBudgets, overflowOf, phone, violationsOn } from './visitor.ts';

const picture = '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"/>';
const root = createHost(
  `base: '/built/for', trailingSlash: 'never', security: { csp: true }, build: { assetsPrefix: 'https://cdn.invalid' },
  integrations: [preact(), docmoor({
    sources: ['doc', 'lib'], locale: ['en', 'de'], versions: 'v1', redirects: { former: 'lib/loom' },
    components: { Layout: './Routed.astro' },
  })]`,
  {
    '.gitignore': 'node_modules',
    'Routed.astro': `---
import { ClientRouter } from 'astro:transitions';
import Layout from '${join(repositoryRoot, 'src/components/Layout.astro')}';
---
<Layout {...Astro.props}><ClientRouter slot="head" /><slot /></Layout>`,
    'src/pages/about.astro': `<html lang="en"><head><meta charset="utf-8" /><title>About</title></head>
      <a href="/built/for/lib/loom">The loom</a><output />
      <script>document.querySelector('output').value = await (await fetch('/built/for/maker.json')).json();</script></html>`,
    'public/maker.json': '"Müller"',
    'doc/de/guide.md': '# Anleitung\n\nMit [weave] weben.\n',
    'doc/cloth.svg': picture,
    'doc/Rows.jsx': `import { useState } from 'preact/hooks';
      export default function Rows() {
        const [rows, setRows] = useState(0);
        return <button type="button" onClick={() => setRows(rows + 1)}>{rows} rows</button>;
      }`,
    'doc/guide.mdx': `import Rows from './Rows.jsx';

# Guide

Dye the yarn with indigo, and [weave] it. ![Cloth](cloth.svg)

<Tabs><TabItem label="Wool">Warm</TabItem><TabItem label="Linen">Cool</TabItem></Tabs>

<Rows client:load />

\`\`\`sh
loom --start
\`\`\`
`,
    'lib/loom.nim': 'proc weave*(threads: int): string = ## Makes cloth.\n  discard\nproc spin*()\n',
    'lib/wheel.nim': 'proc oil*()\n',
  },
  { preact: '@astrojs/preact' },
);
const elsewhere = createFolder();
const site = join(elsewhere, 'a copy ü');
let browser;
let server;

beforeAll(async () => {
  git(root, 'init');
  commitAll(root, 'v1');
  writeFiles(root, {
    'lib/loom.nim': 'proc weave*(threads: int): string = ## Makes cloth.\n  discard\n',
    'lib/wheel.nim': 'proc oil*()\nproc spin*()\n',
    ...many(70, (n) => [`lib/parts/part${n}.nim`, 'const size* = 1']),
  });
  const { status, stderr } = await docmoor(root, ['build', '--offline', '--strict']);
  expect(status, stderr).toBe(0);
  renameSync(join(root, 'dist'), site);
  server = createServer(sirv(elsewhere, { dev: true })).listen(0, '127.0.0.1');
  [browser] = await Promise.all([launchBrowser(), once(server, 'listening')]);
});

afterAll(async () => {
  await browser?.close();
  server?.close();
  for (const folder of [root, elsewhere]) removeFolder(folder);
});

const places = {
  'the disk': () => `${pathToFileURL(site)}/`,
  'a server': () => `http://127.0.0.1:${server.address().port}/${encodeURI('a copy ü')}/`,
};

/** The test fails on any request that does, or that leaves the site, and on any error in the console. */
async function open(top, path, options = desktop) {
  const context = await browser.newContext({ ...options, permissions: ['clipboard-write'] });
  const page = await context.newPage();
  const [errors, responses] = [[], []];
  await page.route(
    ({ protocol, href }) => protocol.startsWith('http') && !href.startsWith(top),
    (route) => route.abort(),
  );
  page.on('pageerror', ({ message }) => errors.push(message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  page.on('response', (response) => responses.push(response));
  page.on('requestfailed', (request) => {
    // Leaving a page ends its requests.
    if (request.failure().errorText !== 'net::ERR_ABORTED') errors.push(request.url());
  });
  onTestFinished(async () => {
    await context.close();
    expect(errors).toEqual([]);
  });
  await page.goto(top + path);
  const expectAt = (place) => eventually(() => page.url()).toBe(top + place);
  return Object.assign(page, { responses, expectAt });
}

test('every link is relative and names a file', () => {
  const files = contentsOf(site);
  const links = Object.entries(files)
    .filter(([name]) => /\.(html|md|txt)$/.test(name))
    .flatMap(([name, text]) =>
      [...text.matchAll(name.endsWith('.html') ? / (?:href|src)="([^"#]+)/g : /\]\(([^#)]+)/g)].map(
        ([, link]) => new URL(link, `site:/top/${name}`),
      ),
    );
  expect(links.length).toBeGreaterThan(1000);
  const named = new Set(links.map(({ href }) => decodeURI(href).replace('site:/top/', '')));
  expect([...named].filter((name) => !(name in files))).toEqual([]);
});

test('the manifest has the added files, so that the next build may replace them', () => {
  const { files } = JSON.parse(readFileSync(join(site, '.docmoor-site.json'), 'utf8'));
  expect(files).toContain('_docmoor/offline/modules.js');
});

describe.each(Object.entries(places))('moved, and opened from %s', (_, topOf) => {
  const visit = (path, options) => open(topOf(), path, options);

  test.each(['weave', 'int -> string', 'how do I make cloth'])(
    'a search for "%s" leads on',
    async (query) => {
      const page = await visit('lib/parts/part003/index.html');
      await page.keyboard.press('/');
      await page.getByRole('combobox').fill(query);
      await page.getByRole('option', { name: 'weave' }).first().click();
      await eventually(() => page.url()).toContain(`${topOf()}lib/loom/index.html#weave`);
      await page.waitForSelector(':target', { state: 'attached' });
    },
  );

  test('an MDX page has its styles, picture, tabs, island, copy button, preview and theme', async () => {
    const page = await visit('doc/guide/index.html');
    expect(await page.locator('article img').evaluate(({ naturalWidth }) => naturalWidth)).toBe(8);
    await page.getByRole('tab', { name: 'Linen' }).click();
    expect(await page.innerText('[role=tabpanel]:not([hidden])')).toBe('Cool');
    await page.waitForSelector('astro-island:not([ssr])');
    await page.click('text=0 rows');
    await page.waitForSelector('text=1 rows');
    await page.click('.dm-copy');
    await page.waitForSelector('text=Code copied');
    await page.hover('article a[data-symbol]');
    expect(await page.innerText('.dm-preview')).toContain('Makes cloth.');
    await page.click('.dm-theme-switch');
    await page.click('article a[data-symbol]');
    await page.expectAt('lib/loom/index.html#weave,int');
    await eventually(() => page.getAttribute('html', 'data-theme')).toBe('dark');
  });

  test('another language has its own previews and search', async () => {
    const page = await visit('doc/guide/index.html');
    await page.click('.dm-languages summary');
    await page.click('.dm-languages a[lang=de]');
    await page.expectAt('de/doc/guide/index.html');
    await page.waitForLoadState();
    await page.hover('article a[data-symbol]');
    expect(await page.innerText('.dm-preview')).toContain('Makes cloth.');
    await page.goto(`${topOf()}de/index.html?q=oil`);
    await page.getByRole('option').first().click();
    await page.expectAt('de/lib/wheel/index.html#oil');
  });

  test('the sidebar completes a long list', async () => {
    const page = await visit('lib/parts/part000/index.html');
    await page.locator('.dm-sidebar').evaluate((bar) => bar.scrollTo(0, bar.scrollHeight));
    await page.click('.dm-sidebar a:text-is("part069")');
    await page.expectAt('lib/parts/part069/index.html');
  });

  test('redirects, old anchors and the version switcher lead on', async () => {
    const page = await visit('former/index.html#spin');
    await page.expectAt('lib/wheel/index.html#spin');
    await page.waitForLoadState();
    await page.click('.dm-versions:not(.dm-languages) summary');
    await page.click('.dm-versions a:text-is("v1")');
    await page.expectAt('v1/lib/loom/index.html#spin');
    await page.goto(`${topOf()}v1/index.html?q=spin`);
    await page.getByRole('option').first().click();
    await page.expectAt('v1/lib/loom/index.html#spin');
  });
});

test("from the disk, the project's own page runs its script, which fetches data", async () => {
  const page = await open(places['the disk'](), 'about/index.html');
  await eventually(() => page.innerText('output')).toBe('Müller');
  await page.click('text=The loom');
  await page.expectAt('lib/loom/index.html');
});

test('from the disk, text search says that it needs a server', async () => {
  const page = await open(places['the disk'](), 'index.html?q=indigo', phone);
  await eventually(() => page.innerText('dialog [role=status]')).toContain('needs a server');
  expect(await violationsOn(page)).toEqual([]);
  expect(await overflowOf(page)).toBe(0);
});

test('on a server, text search works', async () => {
  const page = await open(places['a server'](), 'index.html?q=indigo');
  await page.getByRole('option').first().click();
  await page.expectAt('doc/guide/index.html');
});

test('on a server, a page keeps to the size budgets', async () => {
  await expectWithinBudgets(await open(places['a server'](), 'lib/loom/index.html'));
});
