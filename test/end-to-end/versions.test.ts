import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, expect, test } from 'vitest';
import { component } from '../support/antora.ts';
import { repositoryRoot } from '../support/cli.ts';
import { createFolder, removeFolder } from '../support/project.ts';
import { repository } from '../support/repository.ts';
import { eventually, overflowOf, phone, violationsOn, visitorOf } from './visitor.ts';

const old = {
  'guide.md': '# Guide\n\nUse a samovar, as [the pot](pot.nim) says. [Lost](nowhere.md)\n',
  'demo.mdx': "export const boom = (() => { throw new Error('ran'); })();\n\n# Demo\n\nPlain words. {boom}\n",
  'pot.nim': 'proc pour*(cups: int)\nproc crack*()\n',
  'cup.nim': 'proc sip*(amount: int)\nproc hold*()\n',
};
const present = {
  'guide.md': '# Guide\n\nUse a kettle, as [the pot](pot.nim) says.\n',
  'pot.nim': 'proc pour*(cups: int, milk: bool = false)\nproc sip*(amount: int)\nproc warm*()\n',
  'cup.nim': 'proc hold*()\n',
  ...component('urn', '1', { tap: '= Tap\n\nTurn the spigot.' }),
  ...component('urn', '2', { tap: '= Tap\n\nPress the spigot.' }),
  'Routed.astro': `---
import { ClientRouter } from 'astro:transitions';
import Layout from '${join(repositoryRoot, 'src/components/Layout.astro')}';
---
<Layout {...Astro.props}><ClientRouter slot="head" /><slot /></Layout>`,
  'astro.config.mjs': `import docmoor from '${pathToFileURL(join(repositoryRoot, 'integration/index.ts'))}';
    export default {
      base: '/tea/',
      site: 'https://example.org',
      security: { csp: true },
      integrations: [
        docmoor({ versions: 'v*', routes: 'flat', strict: true, components: { Layout: './Routed.astro' } }),
      ],
    };`,
};
const root = repository({ 'v1.0': old }, present, createFolder());
symlinkSync(join(repositoryRoot, 'node_modules'), join(root, 'node_modules'));
afterAll(() => removeFolder(root));
const visit = visitorOf(root);

const placeOf = (page) => decodeURIComponent(page.url().replace(/.*\/tea\//, ''));

async function switchTo(page, version) {
  await page.click('.dm-versions summary');
  await page.click(`.dm-versions a:text-is("${version}")`);
}

test.each([
  ['pot.html#pour,int,bool', 'v1.0/pot.html#pour,int'],
  ['pot.html#sip,int', 'v1.0/cup.html#sip,int'],
  ['cup.html#hold', 'v1.0/cup.html#hold'],
])('the switcher leads from %s to %s, and back', async (from, to) => {
  const page = await visit(from);
  await switchTo(page, 'v1.0');
  await eventually(() => placeOf(page)).toBe(to);
  await page.waitForLoadState();
  await page.waitForSelector(':target', { state: 'attached' });
  await switchTo(page, 'Current');
  await eventually(() => placeOf(page)).toBe(from);
});

test('a symbol that a version lacks leads to its page there', async () => {
  const page = await visit('pot.html#warm');
  await switchTo(page, 'v1.0');
  await eventually(() => placeOf(page)).toBe('v1.0/pot.html');
});

test('the banner leads from a removed symbol to its notice, and that leads back', async () => {
  const page = await visit('v1.0/pot.html#crack');
  await page.click('.dm-version-banner a');
  await page.click('[data-removed] a');
  await eventually(() => placeOf(page)).toBe('v1.0/pot.html#crack');
});

test('an old version has a home page and a canonical link, and fits a phone', async () => {
  const page = await visit('v1.0/', phone);
  expect(await page.getAttribute('link[rel=canonical]', 'href')).toBe('https://example.org/tea/v1.0/');
  await page.click('.dm-versions summary');
  expect(await overflowOf(page)).toBe(0);
  expect(await violationsOn(page)).toEqual([]);
});

test('search stays in the version of the page', async () => {
  const page = await visit('v1.0/pot.html?q=samovar');
  expect(await page.getAttribute('[role=option]', 'href')).toMatch(/\/tea\/v1\.0\/guide\.html/);
});

test.each([
  ['urn/1/tap.html', 'Tap 1 Turn the spigot.'],
  ['guide.html', 'Tap 2 Press the spigot.'],
])('from %s, search finds one version of an Antora page, and names it', async (path, shown) => {
  const options = (await visit(`${path}?q=spigot`)).locator('[role=option]');
  const texts = async () => (await options.allTextContents()).map((text) => text.replace(/\s+/g, ' ').trim());
  await eventually(texts).toEqual([shown]);
});

test('old MDX is shown and not run', async () => {
  expect(await (await visit('v1.0/demo.html')).innerText('article')).toContain('Plain words.');
});
