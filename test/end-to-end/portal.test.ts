import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { repositoryRoot } from '../support/cli.ts';
import { desktop, expectWithinBudgets, overflowOf, phone, violationsOn, visitorOf } from './visitor.ts';

const visit = visitorOf(repositoryRoot);

const kinds = {
  'the home page': './',
  'a guide': 'docs/theming/',
  'a module': 'examples/kettle/src/kettle/#Kettle',
  'the index': 'theindex/',
  'the list of all pages': '_docmoor/all-pages/',
  'the 404 page': 'nothing/here/',
};

describe.each([
  ['light', desktop],
  ['dark', phone],
])('in the %s theme', (colorScheme, screen) => {
  test.each(Object.entries(kinds))('%s meets WCAG 2.2 AA', async (_, path) => {
    const page = await visit(path, { ...screen, colorScheme });
    expect(await page.locator('h1').count()).toBe(1);
    expect(page.responses[0].status()).toBe(path === kinds['the 404 page'] ? 404 : 200);
    expect(await violationsOn(page)).toEqual([]);
  });

  test('the search dialog, opened from the 404 page, meets WCAG 2.2 AA', async () => {
    const page = await visit(kinds['the 404 page'], { ...screen, colorScheme });
    await page.locator('main').getByRole('button', { name: 'Search' }).click();
    await page.getByRole('combobox').fill('kettle');
    await page.getByRole('option').first().waitFor();
    expect(await violationsOn(page)).toEqual([]);
    expect(await overflowOf(page)).toBe(0);
  });
});

test('the home page shows the comment that its entry is made from, and leads to the tutorial', async () => {
  const page = await visit(kinds['the home page']);
  const source = readFileSync(`${repositoryRoot}content/examples/kettle/src/kettle.nim`, 'utf8');
  expect(source).toContain(await page.locator('main pre').first().innerText());
  expect(await page.getByRole('link', { name: 'idealHeat' }).getAttribute('href')).toContain('#idealHeat');
  await page.getByRole('link', { name: 'ten-minute tutorial' }).click();
  expect(await page.locator('h1').innerText()).toBe('Tutorial');
});

test('no page scrolls sideways at 360 px', async () => {
  const page = await visit(kinds['the list of all pages'], phone);
  const paths = await page
    .locator('.dm-content a')
    .evaluateAll((links) => links.map(({ pathname }) => pathname));
  expect(paths.length).toBeGreaterThan(10);
  for (const path of new Set([...paths, ...Object.values(kinds)])) {
    await page.goto(path);
    expect(await overflowOf(page), path).toBe(0);
  }
});

test('a page loads at most 15 kB of JavaScript and 12 kB of CSS, gzipped', async () => {
  await expectWithinBudgets(await visit(kinds['a module']));
});
