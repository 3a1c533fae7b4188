import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, expect, test } from 'vitest';
import { repositoryRoot } from '../support/cli.ts';
import { createFolder, removeFolder } from '../support/project.ts';
import { repository } from '../support/repository.ts';
import { eventually, overflowOf, phone, violationsOn, visitorOf } from './visitor.ts';

const brewing = 'Warm the pot first, then add one spoon of leaves for each cup.';
const old = {
  'guide.md': `# Guide\n\n## Brewing\n\n${brewing}\n\n## Größe\n\nOne litre.\n`,
  'pot.nim':
    'proc pour*(cups: int)\nproc fill*(litres: int)\nproc fill*(name: string)\nproc `<`*(a, b: char)\n',
  'cup.nim': 'proc sip*(amount: int)\nproc crack*()\nproc chip*()\n',
};
const present = {
  'manual/guide.md': `# Guide\n\n## Making tea\n\n${brewing}\n\n## Größe\n\nOne litre.\n`,
  'pot.nim':
    'proc pour*(cups: int, withPlentyOfWarmMilk: bool = false)\nproc fill*(litres: int)\nproc sip*(amount: int)\n',
  'astro.config.mjs': `import docmoor from '${pathToFileURL(join(repositoryRoot, 'integration/index.ts'))}';
    export default {
      base: '/tea/',
      integrations: [docmoor({ history: 'v*', strict: true, redirects: { 'faq.html': 'manual/guide#making-tea' } })],
    };`,
};
const root = repository({ 'v1.0': old, 'v2.0': present }, undefined, createFolder());
symlinkSync(join(repositoryRoot, 'node_modules'), join(root, 'node_modules'));
afterAll(() => removeFolder(root));
const visit = visitorOf(root);

const placeOf = (page) => decodeURIComponent(page.url().replace(/.*\/tea\//, ''));
const tablesLoadedBy = (page) => page.responses.filter((response) => response.url().includes('old-anchors'));

test.each([
  ['guide/#größe', 'manual/guide/#größe'],
  ['guide/#brewing', 'manual/guide/#making-tea'],
  ['pot/#pour%2Cint', 'pot/#pour,int,bool'],
  ['cup/#sip,int', 'pot/#sip,int'],
  ['faq.html', 'manual/guide/#making-tea'],
])('the bookmark %s leads to %s', async (bookmark, place) => {
  const page = await visit(bookmark);
  await eventually(() => placeOf(page)).toBe(place);
  await page.waitForSelector(':target', { state: 'attached' });
});

test.each([
  ['pot/#fill,string', 'fill'],
  ['pot/#<,char,char', '<'],
  ['cup/#crack', 'crack'],
  ['cup/', 'cup'],
])('the bookmark %s shows one notice', async (bookmark, name) => {
  const notice = (await visit(bookmark)).locator('[data-removed]');
  await eventually(() => notice.allInnerTexts()).toEqual([
    expect.stringMatching(`“${name}” was removed or replaced in v2.0.*v1.0`),
  ]);
});

test('the table of old anchors is loaded only when a fragment misses', async () => {
  const page = await visit('pot/#fill,int');
  expect(tablesLoadedBy(page)).toHaveLength(0);
  await page.evaluate(() => location.assign('#pour,int'));
  await eventually(() => placeOf(page)).toBe('pot/#pour,int,bool');
  expect(tablesLoadedBy(page)).toHaveLength(1);
});

test('the page of changes is in the sidebar, fits a phone and is accessible', async () => {
  const page = await visit('api-changes/', { ...phone, colorScheme: 'dark' });
  expect(await page.locator('.dm-sidebar [aria-current]').textContent()).toBe('API changes');
  expect(await page.locator('main').innerText()).toMatch(
    /v2\.0.*Breaking changes.*cup \(removed module\)\s+chip, crack/s,
  );
  expect(await overflowOf(page)).toBe(0);
  expect(await violationsOn(page)).toEqual([]);
});
