import { afterAll, describe, expect, test } from 'vitest';
import { removeFolder } from '../support/project.ts';
import { createProject } from './fixture.ts';
import { desktop, eventually, overflowOf, phone, violationsOn, visitorOf } from './visitor.ts';

const root = createProject();
const visit = visitorOf(root);
afterAll(() => removeFolder(root));

const styleOf = (locator, name) => locator.evaluate((node, name) => getComputedStyle(node)[name], name);

describe.each(['light', 'dark'])('with a yellow accent in the %s theme', (colorScheme) => {
  test.each(['./', 'blocks.html', 'pot.html#pour-procs-all', '_docmoor/uses/pot-uses.html'])(
    '%s meets WCAG 2.2 AA, and fits a phone',
    async (path) => {
      const page = await visit(path, { ...phone, colorScheme });
      expect(page.responses[0].status()).toBe(200);
      expect(await violationsOn(page)).toEqual([]);
      expect(await overflowOf(page)).toBe(0);
    },
  );
});

describe('the options', () => {
  test('set the head, the logo, the styles and the components', async () => {
    const page = await visit('use.html');
    expect(await page.title()).toBe('Use | Pots');
    expect(await page.getAttribute('html', 'lang')).toBe('en-GB');
    expect(await page.getAttribute('meta[name=description]', 'content')).toBe('First pour.');
    expect(await page.getAttribute('link[rel=canonical]', 'href')).toBe('https://example.org/docs/use.html');
    expect(await page.locator('head meta[name=own]').count()).toBe(1);
    expect(await page.locator('header img').evaluate((image) => image.naturalWidth)).toBeGreaterThan(0);
    expect(await page.innerText('header')).toContain('v2');
    expect(await page.innerText('footer')).toBe('The foot of Use');
    expect(await styleOf(page.locator('h1'), 'fontSize')).toBe('40px');
    expect(await styleOf(page.locator('.dm-content p a'), 'color')).toMatch(/^oklch\(0\.47 0\.17 109/);
  });

  test("leave the layout to the project's own pages too", async () => {
    const page = await visit('about.html');
    expect(await page.title()).toBe('About | Pots');
    expect(await page.innerText('.dm-sidebar')).toContain('Blocks');
  });
});

test('the chosen theme is there before the scripts of the next page load', async () => {
  const page = await visit('use.html');
  const light = await styleOf(page.locator('body'), 'backgroundColor');
  await page.getByRole('button', { name: 'Dark theme' }).click();
  const dark = await styleOf(page.locator('body'), 'backgroundColor');
  await page.route('**/*.js', (route) => route.abort());
  await page.goto('pot.html');
  expect(dark).not.toBe(light);
  expect(await styleOf(page.locator('body'), 'backgroundColor')).toBe(dark);
});

describe('a symbol', () => {
  test.each([
    ['pour,Pot', ['pour,Pot']],
    ['pour', ['pour,int']],
    ['pour-procs-all', ['pour,int', 'pour,Pot']],
    ['pour,Gone', ['pour,int']],
    ['litres', ['Pot.litres']],
  ])('is marked, below the header, on arrival at #%s', async (id, marked) => {
    const page = await visit(`pot.html#${id}`);
    const heads = await page
      .locator('.dm-head')
      .evaluateAll((all) =>
        all
          .filter((head) => getComputedStyle(head).backgroundColor === 'rgb(255, 246, 214)')
          .map((head) => ({ id: head.parentElement.id, top: head.getBoundingClientRect().top })),
      );
    expect(heads.map(({ id }) => id)).toEqual(marked);
    expect(heads[0].top).toBeGreaterThan(56);
    expect(heads[0].top).toBeLessThan(130);
  });

  test.each(['hover', 'focus'])('is previewed on %s, until Escape', async (action) => {
    const page = await visit('use.html');
    await page.getByRole('link', { name: 'pour' })[action]();
    expect(await page.getByRole('tooltip').innerText()).toMatch(
      /^proc pour\(cups: int\) …\s+Pours some cups\.$/,
    );
    await page.keyboard.press('Escape');
    expect(await page.getByRole('tooltip').count()).toBe(0);
  });

  test('unfolds its pragmas, and loads the rest of its uses in place', async () => {
    const page = await visit('pot.html');
    expect(await page.isVisible('.dm-folded')).toBe(false);
    await page.getByRole('button', { name: 'Detail' }).click();
    expect(await page.isVisible('.dm-folded')).toBe(true);
    await page.getByRole('link', { name: 'and 29 more' }).click();
    const steps = Array.from({ length: 40 }, (_, n) => `step${`${n}`.padStart(3, '0')}`);
    await eventually(() => page.innerText('[id=Pot] .dm-uses dd')).toBe(['pour', ...steps].join(', '));
  });
});

test('code is copied without its callouts, and a permalink as an address', async () => {
  const page = await visit('blocks.html', { ...desktop, permissions: ['clipboard-read', 'clipboard-write'] });
  const copied = () => page.evaluate(() => navigator.clipboard.readText());
  await page.getByRole('button', { name: 'Copy the code' }).click();
  await eventually(copied).toMatch(/^const .* 100\);\npour\(\);$/);
  await page.goto('use.html');
  await page.locator('#risks').getByRole('link').click();
  await eventually(copied).toMatch(/^http.*\/docs\/use\.html#risks$/);
});

test('a name in an example is reached by the keyboard and previewed, and the code is copied plain', async () => {
  const page = await visit('pot.html', { ...desktop, permissions: ['clipboard-read', 'clipboard-write'] });
  const example = page.locator('.dm-listing');
  await example.locator('pre').focus();
  await page.keyboard.press('Tab');
  expect(await page.getByRole('tooltip').innerText()).toMatch(/^proc step001\(pot: Pot\)\s+Step 001\.$/);
  await page.keyboard.press('Escape');
  await example.getByRole('button', { name: 'Copy the code' }).click();
  await eventually(() => page.evaluate(() => navigator.clipboard.readText())).toBe(
    'import lib/pot\nstep001 Pot()\nstep002 Pot()',
  );
});

describe('the table of contents', () => {
  test('follows the scroll', async () => {
    const page = await visit('pot.html');
    await page.locator('[id="step020,Pot"]').evaluate((symbol) => symbol.scrollIntoView());
    await eventually(() => page.locator('.dm-toc [aria-current]').allInnerTexts()).toEqual(['step020']);
  });

  test('can be filtered', async () => {
    const page = await visit('pot.html');
    await page.getByLabel('Filter the contents').fill('P033');
    expect(await page.locator('.dm-toc a:visible').allInnerTexts()).toEqual(['Procs', 'step033']);
    await page.keyboard.press('Enter');
    await page.waitForURL(/#step033,Pot$/);
  });

  test('opens on a phone without moving the page, and closes on a choice', async () => {
    const page = await visit('pot.html#step010', phone);
    const before = await page.evaluate(() => scrollY);
    await page.getByRole('button', { name: 'On this page' }).click();
    expect(await page.evaluate(() => scrollY)).toBe(before);
    expect(await violationsOn(page)).toEqual([]);
    await page.locator('.dm-toc').getByRole('link', { name: 'step012' }).click();
    expect(await page.isVisible('.dm-toc')).toBe(false);
  });
});

describe('the sidebar', () => {
  const parts = Array.from({ length: 70 }, (_, n) => `part${`${n}`.padStart(3, '0')}`);
  const shownParts = (page) => page.locator('.dm-sidebar a:visible', { hasText: /^part/ }).allInnerTexts();

  test('loads a group when it is opened', async () => {
    const page = await visit('use.html');
    await page.locator('.dm-sidebar summary', { hasText: 'parts' }).click();
    await eventually(() => shownParts(page)).toEqual(parts);
  });

  test('starts at the current page, and loads more as it is scrolled', async () => {
    const page = await visit('part035.html');
    const { y } = await page.locator('.dm-sidebar [aria-current]').boundingBox();
    expect(Math.abs(y - 450)).toBeLessThan(2);
    expect(await shownParts(page)).toEqual(parts.slice(10, 60));
    await page.locator('.dm-sidebar').evaluate((bar) => bar.scrollTo(0, 0));
    await eventually(() => shownParts(page)).toEqual(parts.slice(0, 60));
    await page.locator('.dm-sidebar').evaluate((bar) => bar.scrollTo(0, bar.scrollHeight));
    await eventually(() => shownParts(page)).toEqual(parts);
  });
});

test('without scripts, folded text shows and every page can be reached on a phone', async () => {
  const page = await visit('pot.html', { ...phone, javaScriptEnabled: false });
  expect(await page.isVisible('.dm-folded')).toBe(true);
  await page.getByRole('button', { name: 'Menu' }).click();
  await page.locator('.dm-sidebar summary', { hasText: 'parts' }).click();
  await page.getByRole('link', { name: '70 more' }).click();
  await page.locator('main').getByRole('link', { name: 'part069' }).click();
  await page.waitForURL(/\/docs\/part069\.html$/);
});

test('print is light, with the text alone and nothing folded', async () => {
  const page = await visit('pot.html', { ...desktop, colorScheme: 'dark' });
  await page.emulateMedia({ media: 'print' });
  expect(await styleOf(page.locator('body'), 'backgroundColor')).toBe('rgb(255, 255, 255)');
  expect(await page.locator('nav:visible, header:visible').count()).toBe(0);
  expect(await page.isVisible('.dm-folded')).toBe(true);
});
