import { afterAll, expect, test } from 'vitest';
import { createHost } from '../support/host.ts';
import { removeFolder } from '../support/project.ts';
import {
  desktop,
  eventually,
  expectWithinBudgets,
  overflowOf,
  phone,
  violationsOn,
  visitorOf,
} from './visitor.ts';

const root = createHost(
  `base: '/tea/', site: 'https://example.org',
  i18n: { defaultLocale: 'en', locales: ['en', 'ja', { path: 'arabic', codes: ['ar'] }], routing: { prefixDefaultLocale: true } },
  integrations: [docmoor({ title: 'Teapot', sources: ['doc', { path: 'lib', prefix: 'api' }], strict: true })]`,
  {
    'doc/index.md': '# Teapot\n\nStart with [brewing](brew.md).\n',
    'doc/brew.md': '# Brewing\n\n## Water\n\nUse a samovar.\n\n## Leaves\n\nThen [pour].\n',
    'doc/care.md':
      '# Care (daily)\n\n## Rinsing\n\nRinse the spout, then [brew](brew.md).\n\n## Drying\n\nUse a cloth.\n',
    'doc/cups.mdx': 'export const cups = 6;\n\n# Cups\n\nIt fills {cups} cups. See [care](care.md#drying).\n',
    'doc/motto.md': '---\nlang: fr\n---\n# Vive le thé\n',
    'doc/ja/index.md': '# 急須\n\n[淹れ方](brew.md)から始めます。\n',
    'doc/ja/brew.md':
      '# 淹れ方\n\n> [!NOTE]\n> 鉄瓶を使います。\n\n[手入れ](care.md)と [pour] も見てください。\n',
    'doc/ar/brew.md':
      '# تحضير الشاي\n\n## الماء\n\nاستدعِ `pour(2)` بعد الغليان، ثم اقرأ [العناية](care.md).\n\n```nim\npour(cups = 2)\n```\n\n' +
      '## الأوراق\n\n> [!TIP]\n> ملعقة واحدة تكفي.\n\n- شاي أخضر\n- شاي أسود\n',
    'lib/pot.nim': '## A pot.\n\ntype Pot* = object\n\nproc pour*(cups: int): Pot =\n  ## Pours tea.\n',
  },
);
afterAll(() => removeFolder(root));
const visit = visitorOf(root);

const placeOf = (page) => decodeURIComponent(page.url().replace(/.*\/tea\//, ''));
const styleOf = (page, selector) => page.$eval(selector, (node) => getComputedStyle(node).direction);

async function switchTo(page, language) {
  await page.click('.dm-languages summary');
  await page.click(`.dm-languages a:text-is("${language}")`);
  await page.waitForSelector(`.dm-languages [aria-current]:text-is("${language}")`, { state: 'attached' });
}

test('the switcher stays on the page, and links stay in the language', async () => {
  const page = await visit('brew/');
  await eventually(() => placeOf(page)).toBe('en/brew/');
  await switchTo(page, '日本語');
  expect(placeOf(page)).toBe('ja/brew/');
  expect(await page.getAttribute('html', 'lang')).toBe('ja');
  expect(await page.textContent('.admonition-title')).toBe('注記');
  expect(
    await page.$$eval('link[hreflang]', (links) => links.map((link) => `${link.hreflang} ${link.href}`)),
  ).toEqual([
    'en https://example.org/tea/en/brew/',
    'ja https://example.org/tea/ja/brew/',
    'ar https://example.org/tea/arabic/brew/',
    'x-default https://example.org/tea/en/brew/',
  ]);

  await page.click('article a:text-is("pour")');
  await eventually(() => placeOf(page)).toBe('ja/api/pot/#pour,int');
  expect(await page.textContent('.dm-fallback-notice')).toContain('英語');
  expect(await page.getAttribute('article', 'lang')).toBe('en');
  await page.waitForLoadState();
  await switchTo(page, 'English');
  expect(placeOf(page)).toBe('en/api/pot/#pour,int');
});

test("a page may have a language of its own, within the site's", async () => {
  const page = await visit('en/motto/');
  const languages = await Promise.all(
    ['html', 'body', 'article'].map((tag) => page.getAttribute(tag, 'lang')),
  );
  expect(languages).toEqual(['fr', 'en', 'fr']);
});

test('a page that Astro compiles runs in every language', async () => {
  const page = await visit('ja/cups/');
  expect(await page.textContent('article p')).toContain('It fills 6 cups.');
  expect(await page.getAttribute('article a:text-is("care")', 'href')).toBe('/tea/ja/care/#drying');
});

test("search finds the language's own pages and its fallbacks, and no other's", async () => {
  const page = await visit('ja/');
  await page.click('.dm-search-button');
  const found = () => page.$$eval('.dm-search-results a', (links) => links.map((link) => link.pathname));
  for (const [query, paths] of [
    ['鉄瓶', ['/tea/ja/brew/']],
    ['spout', ['/tea/ja/care/']],
    ['samovar', []],
  ]) {
    await page.fill('.dm-search input[type=text]', query);
    await eventually(found).toEqual(paths);
  }
  await eventually(() => page.textContent('.dm-search [role=status]')).toBe(
    '「samovar」に一致するものはありません。',
  );
  await page.fill('.dm-search input[type=text]', 'pour');
  await eventually(async () => (await found())[0]).toBe('/tea/ja/api/pot/');
});

test('a right-to-left page is mirrored, but for its code and for text that is not translated', async () => {
  const page = await visit('arabic/brew/');
  const leftOf = async (selector) => (await page.locator(selector).boundingBox()).x;
  expect(await leftOf('.dm-sidebar')).toBeGreaterThan(await leftOf('main'));
  expect(await leftOf('.dm-toc')).toBeLessThan(await leftOf('main'));
  expect(
    await Promise.all(['article p', 'article p code', 'article pre'].map((own) => styleOf(page, own))),
  ).toEqual(['rtl', 'ltr', 'ltr']);
  await page.click('article a:text-is("العناية")');
  await page.waitForSelector('.dm-fallback-notice');
  expect([await styleOf(page, '.dm-sidebar'), await styleOf(page, 'article p')]).toEqual(['rtl', 'ltr']);
});

test.each([
  ['arabic/brew/', phone],
  ['arabic/api/pot/', { ...desktop, colorScheme: 'dark' }],
  ['ja/care/', phone],
])('%s is light, accessible and no wider than the screen', async (path, device) => {
  const page = await visit(path, device);
  await expectWithinBudgets(page);
  await page.click('.dm-languages summary');
  expect(await overflowOf(page)).toBe(0);
  expect(await violationsOn(page)).toEqual([]);
});
