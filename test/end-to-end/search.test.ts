import axe from 'axe-core';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { procsNamed } from '../site/search/support.ts';
import { launchBrowser } from '../support/browser.ts';
import { docmoor, serve } from '../support/cli.ts';
import { createFolder, removeFolder } from '../support/project.ts';

const filler = 'Some words that only take up room on the page.\n\n'.repeat(150);
const markup = '<img src=x onerror=alert(1)>';
const files = {
  'README.md': '# Kettle\n\nBoils water.\n\nThe label reads 取っ手は熱くなります in red.\n',
  'guide/care/cleaning.md': [
    `# Cleaning\n\n${filler}## Descaling & rinsing\n\nVinegar loosens the limescale.\n\n${filler}`,
    `## Tags like \`${markup}\`\n\nA payload of \`${markup}\`, or \`&lt;b&gt;\`.\n`,
    '## Markers\n\n`___END_PAGEFIND_WEIGHT___` a\u0085b c\uFEFFd then the aardvark.\n',
  ].join('\n'),
  'guide/tour.mdx': '# Tour\n\n## Pouring\n\n<div>\n\nTilt the gooseneck slowly.\n\n</div>\n',
  'lib/heat/boiler.nim': [
    `${filler.replace(/^/gm, '## ')}`,
    procsNamed(...Array.from({ length: 60 }, (_, count) => `addPart${count}`)),
    'proc add*(litres: int) = discard ## Fills it.',
    'proc add*(cups: float) = discard',
    'proc `&`*(a, b: char): string = discard ## Joins two flavours.',
    'proc whistle*(pitch: int): seq[string] = discard ## Warns of limescale, and of steam.',
    `proc label*(text = "${markup}") = discard\n`,
  ].join('\n'),
};

let root: string;
let server: Awaited<ReturnType<typeof serve>>;
let browser: Browser;

beforeAll(async () => {
  root = createFolder(files);
  const { status, stderr } = await docmoor(root, ['build', '--base', '/my docs/']);
  expect(status, stderr).toBe(0);
  [server, browser] = await Promise.all([serve(root, ['preview']), launchBrowser()]);
});

afterAll(async () => {
  await Promise.all([browser?.close(), server?.stop()]);
  removeFolder(root);
});

async function visit(path: string, options: BrowserContextOptions = {}) {
  const page = await browser.newPage(options);
  const errors: Error[] = [];
  page.on('pageerror', (error) => errors.push(error));
  onTestFinished(async () => {
    await page.close();
    expect(errors).toEqual([]);
  });
  await page.goto(server.url + path);
  return page;
}

/** Types with the keyboard alone, and waits for the last result. */
async function search(page: Page, query: string) {
  await page.keyboard.press('Control+k');
  await page.keyboard.type(query);
  await settled(page);
}

function settled(page: Page) {
  return status(page)
    .filter({ hasText: /\d|Nothing|could not/ })
    .waitFor();
}

function status(page: Page) {
  return page.getByRole('dialog').getByRole('status');
}

function hrefs(page: Page) {
  return page
    .getByRole('option')
    .evaluateAll((options) =>
      options.map((option) => option.getAttribute('href')?.replace('/my%20docs/', '')),
    );
}

async function expectLanding(page: Page, address: string, text: string) {
  await page.waitForURL(server.url + address);
  const target = page.locator(':target');
  expect(await target.textContent()).toContain(text);
  const isInView = () =>
    target.evaluate((node) => scrollY > 0 && Math.abs(node.getBoundingClientRect().top) < innerHeight);
  await expect.poll(isInView, { timeout: 30_000 }).toBe(true);
  expect(await page.getByRole('dialog').count()).toBe(0);
}

describe('following a result', () => {
  test('a symbol, by keyboard, from a subfolder', async () => {
    const page = await visit('guide/care/cleaning/');
    await page.keyboard.press('/');
    // Neither the keys nor Enter wait for the dialog's code or the index.
    await page.keyboard.type('boiler.whistle');
    await page.keyboard.press('Enter');
    await expectLanding(page, 'lib/heat/boiler/#whistle,int', 'Warns of limescale');
  });

  test("a symbol, when Enter comes before the dialog's code", async () => {
    const page = await visit('guide/care/cleaning/');
    const { promise: released, resolve: release } = Promise.withResolvers();
    await page.route('**/*.js', (route) => released.then(() => route.continue()));
    await page.keyboard.press('/');
    await page.keyboard.type('boiler.whistle');
    await page.keyboard.press('Enter');
    release();
    await expectLanding(page, 'lib/heat/boiler/#whistle,int', 'Warns of limescale');
  });

  test('a section, by mouse', async () => {
    const page = await visit('');
    await page.getByRole('button', { name: 'Search' }).click();
    await page.getByRole('combobox').fill('vinegar');
    const option = page.getByRole('option');
    expect(await option.innerText()).toMatch(/^Descaling & rinsing\sCleaning\sVinegar loosens the limescale/);
    expect(await option.locator('mark').allTextContents()).toEqual(['Vinegar']);
    await option.click();
    await expectLanding(page, 'guide/care/cleaning/#descaling--rinsing', 'Descaling');
  });

  test("an operator's comment, on the page that is open", async () => {
    const page = await visit('lib/heat/boiler/');
    await search(page, 'flavours');
    await page.keyboard.press('Enter');
    await expectLanding(page, 'lib/heat/boiler/#%26,char,char', 'Joins two flavours');
  });

  test('Back returns to the results', async () => {
    const page = await visit('');
    await search(page, 'int -> seq[string]');
    await page.keyboard.press('Enter');
    await page.waitForURL(/#whistle/);
    await page.goBack();
    await settled(page);
    expect(await hrefs(page)).toEqual(['lib/heat/boiler/#whistle,int']);
  });
});

describe('results', () => {
  test('are the same from every folder, with exact names first and MDX pages included', async () => {
    for (const path of ['', 'guide/care/cleaning/', 'no/such/page']) {
      const page = await visit(path);
      await search(page, 'add');
      expect((await hrefs(page)).slice(0, 2)).toEqual([
        'lib/heat/boiler/#add-procs-all',
        'lib/heat/boiler/#addPart0',
      ]);
      await search(page, 'gooseneck');
      expect(await hrefs(page)).toEqual(['guide/tour/#pouring']);
    }
  });

  test('arrow keys move the active option, and the list grows to its end', async () => {
    const page = await visit('?q=addPart');
    await page.getByRole('option', { name: 'Show all 60 symbols' }).click();
    await page.waitForURL(/\?q=addPart&in=symbols$/);
    for (let count = 0; count < 59; count++) await page.keyboard.press('ArrowDown', { delay: 20 });
    await page.keyboard.press('ArrowUp');
    const active = page.getByRole('option', { selected: true });
    expect(await active.getAttribute('href')).toMatch(/#addPart58$/);
    expect(await active.getAttribute('id')).toBe(
      await page.getByRole('combobox').getAttribute('aria-activedescendant'),
    );
  });

  test('filters narrow them, and the address holds both query and filter until the dialog closes', async () => {
    const page = await visit('?keep=1&q=limescale&in=guides');
    await settled(page);
    expect(await hrefs(page)).toEqual(['guide/care/cleaning/#descaling--rinsing']);
    await page.getByRole('radio', { name: 'Guides' }).press('ArrowRight');
    await page.waitForURL(/\?keep=1&q=limescale&in=reference$/);
    await settled(page);
    expect(await hrefs(page)).toEqual(['lib/heat/boiler/#whistle,int']);
    await page.keyboard.press('Escape');
    await page.waitForURL(`${server.url}?keep=1`);
  });

  test.each([
    ['payload', `Tags like ${markup} Cleaning A payload of ${markup}, or &lt;b&gt;.`],
    ['label', `proc label(text = "${markup}")`],
    ['<kbd title=zzz>', '“<kbd title=zzz>”'],
  ])('text stays text: %s', async (query, shown) => {
    const page = await visit(`?q=${encodeURIComponent(query)}${query.includes('<') ? '&in=symbols' : ''}`);
    await settled(page);
    expect((await page.getByRole('dialog').textContent())?.replace(/\s+/g, ' ')).toContain(shown);
    expect(await page.locator('dialog img, dialog kbd[title]').count()).toBe(0);
  });

  test.each([
    ['how do I use the vinegar', 'guide/care/cleaning/#descaling--rinsing', ['Vinegar']],
    ['what is there to warn me of the steam', 'lib/heat/boiler/#whistle,int', ['Warns', 'steam']],
    ['取っ手', '', ['取っ手']],
  ])('a question finds its answer, and only its telling words are marked: %s', async (query, href, marks) => {
    const page = await visit(`?q=${encodeURIComponent(query)}`);
    await settled(page);
    expect((await hrefs(page))[0]).toBe(href);
    expect(await page.getByRole('option').first().locator('mark').allTextContents()).toEqual(marks);
  });

  test('a mistyped name comes before what has a part of it', async () => {
    const page = await visit('?q=whistlr');
    await settled(page);
    expect((await hrefs(page))[0]).toBe('lib/heat/boiler/#whistle,int');
  });

  test('odd characters do not shift the marks', async () => {
    const page = await visit('?q=aardvark');
    expect(await page.getByRole('option').locator('mark').textContent()).toBe('aardvark');
  });

  test('a symbol index that fails to load is told, prose still works, and the next key tries again', async () => {
    const page = await visit('');
    await page.route('**/symbols.json', (route) => route.fulfill({ status: 503 }));
    await search(page, 'whistl');
    expect(await status(page).textContent()).toBe('1 passage. The index of symbols could not be loaded.');
    await page.unrouteAll();
    await page.keyboard.type('e');
    await status(page)
      .filter({ hasText: /^1 symbol\.$/ })
      .waitFor();
  });
});

test('nothing but the opener loads before search is opened', async () => {
  const page = await visit('');
  const loaded = () =>
    page.evaluate(() =>
      performance
        .getEntriesByType('resource')
        .map(({ name }) => name)
        .join('\n'),
    );
  await page.waitForLoadState('networkidle');
  expect(await loaded()).not.toMatch(/dialog|\/search\//);
  await search(page, 'add');
  expect(await loaded()).toMatch(/dialog[\s\S]*symbols\.json/);
});

test('any element with data-open-search opens it, and a slash in a field is only a slash', async () => {
  const page = await visit('');
  await page.locator('main').evaluate((main) => {
    main.insertAdjacentHTML(
      'afterbegin',
      '<textarea></textarea><a href="/" data-open-search><b>Find</b></a>',
    );
  });
  await page.locator('textarea').press('/');
  expect([await page.locator('textarea').inputValue(), await page.getByRole('dialog').count()]).toEqual([
    '/',
    0,
  ]);
  await page.getByRole('link', { name: 'Find' }).click();
  await page.keyboard.type('heat/boiler');
  expect(await page.getByRole('combobox').inputValue()).toBe('heat/boiler');
  await page.keyboard.press('Escape');
  expect(await page.locator(':focus').textContent()).toBe('Find');
});

test.each([
  ['light', 1280],
  ['dark', 1280],
  ['light', 360],
  ['dark', 360],
] as const)('the open dialog meets WCAG 2.2 AA, %s at %i px', async (colorScheme, width) => {
  const page = await visit('', { colorScheme, viewport: { width, height: 640 } });
  await page.evaluate(axe.source);
  for (const query of ['', 'add', 'payload', 'zzz']) {
    await page.keyboard.press('Control+k');
    if (query) await search(page, query);
    const tags = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
    const { violations } = await page.evaluate<axe.AxeResults>(
      `axe.run({ runOnly: ${JSON.stringify(tags)} })`,
    );
    expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
    const overflows = await page
      .locator('dialog[open], dialog [role=listbox]')
      .evaluateAll((nodes) => nodes.some((node) => node.scrollWidth > node.clientWidth));
    expect(overflows).toBe(false);
  }
});
