import { expect, test } from 'vitest';
import { languagesOf } from '../../../integration/astro/i18n.ts';
import { validateOptions } from '../../../integration/options/validate.ts';
import { siteOf } from '../../support/site.ts';

const pagesAt = (...names) => Object.fromEntries(names.map((name) => [name, '# Title\n']));

/** Each page as its file, its address, and the address that it had. */
async function placesOf(files, options = {}, host = {}) {
  const { site, reported } = await siteOf(files, options, host);
  expect(reported.filter((finding) => !finding.endsWith('missing-translation'))).toEqual([]);
  const formerOf = (page) =>
    [...site.pageIndex.redirects].flatMap(([route, to]) => (to === page ? `/${route}` : []));
  return site.pages.map((page) => [page.file.name, page.href, ...formerOf(page)].join(' ')).sort();
}

async function languagesIn(files, options = {}) {
  const { site } = await siteOf(files, options);
  return site.translations.locales.map(({ lang, folder }) => `${lang} /${folder}`);
}

test.each([
  ['ja/care.md', '/ja/care/'],
  ['care.ja.md', '/ja/care/ /care.ja'],
  ['i18n/ja/care.md', '/ja/care/ /i18n/ja/care'],
  ['ja/care.rst', '/ja/care/'],
  ['jp/care.md', '/jp/care/'],
])('%s is the translation of care.md', async (name, places) => {
  const { site, page } = await siteOf(pagesAt('care.md', name), { locale: ['en', 'ja'] });
  expect(site.translations.pageIn(site.translations.locales[1], page('care')).file.name).toBe(name);
  expect(await placesOf(pagesAt('care.md', name), { locale: ['en', 'ja'] })).toContain(`${name} ${places}`);
});

test("a translation moves to its original's address in its language's folder, and the old one redirects", async () => {
  const files = pagesAt('README.md', 'README_ja.md', 'docs/care.md', 'docs/ja/care.md', 'docs/ja/own.md');
  expect(await placesOf(files, { locale: ['en', 'ja'] })).toEqual([
    'README.md /',
    'README_ja.md /ja/ /README_ja',
    'docs/care.md /docs/care/',
    'docs/ja/care.md /ja/docs/care/ /docs/ja/care',
    'docs/ja/own.md /ja/docs/own/ /docs/ja/own',
  ]);
});

test.each(['zh-cn', 'zh_CN', 'zh', 'zh-Hans'])(
  'the folder %s is zh-CN, and keeps its spelling',
  async (folder) => {
    const files = pagesAt('a.md', `${folder}/a.md`, 'zh-tw/a.md');
    expect(await languagesIn(files, { locale: ['en', 'zh-CN'] })).toEqual(['en /', `zh-CN /${folder}`]);
  },
);

test('in a flat site the original keeps its name, and a translation has it in its folder', async () => {
  expect(await placesOf(pagesAt('ja/wash.md', 'wash.md'), { locale: ['en', 'ja'], routes: 'flat' })).toEqual([
    'ja/wash.md /ja/wash.html',
    'wash.md /wash.html',
  ]);
});

test("a source's prefix names its language", async () => {
  const sources = ['english', { path: 'german', prefix: 'de' }];
  const { site, page } = await siteOf(pagesAt('english/a.md', 'german/a.md'), {
    sources,
    locale: ['en', 'de'],
  });
  expect(site.translations.originalOf(page('de/a'))).toBe(page('a'));
});

const astro = (routing) => ({
  i18n: languagesOf({
    defaultLocale: 'en',
    locales: [{ path: 'spanish', codes: ['es', 'es-MX'] }, 'en'],
    routing,
  }),
});

test.each([
  ['en/a.md', undefined, 'en/a.md /a/ /en/a'],
  ['en/a.md', { prefixDefaultLocale: true }, 'en/a.md /en/a/'],
  ['a.md', { prefixDefaultLocale: true }, 'a.md /en/a/ /a'],
  ['en/a.md', 'manual', 'en/a.md /en/a/'],
])("Astro's i18n decides where the default language is: %s with %j", async (name, routing, place) => {
  expect(await placesOf(pagesAt(name, 'es-mx/a.md'), {}, astro(routing))).toEqual([
    place,
    'es-mx/a.md /spanish/a/ /es-mx/a',
  ]);
});

test("nothing moves for Astro's i18n while nothing is translated", async () => {
  expect(await placesOf(pagesAt('a.md'), {}, astro({ prefixDefaultLocale: true }))).toEqual(['a.md /a/']);
});

test('the top of the site leads to a home page in the folder of the default language', async () => {
  expect(await placesOf(pagesAt('en/index.md', 'de/index.md'))).toEqual([
    'de/index.md /de/',
    'en/index.md /en/ /',
  ]);
});

test.each([
  ['its script', { 'a.md': '# Pot', 'ru/a.md': '# Чайник' }, ['en /', 'ru /ru']],
  ['its accents', { 'a.md': '# Pot', 'fr/a.md': '# Théière' }, ['en /', 'fr /fr']],
  ['its front matter', { 'a.md': '# Pot', 'nl/b.md': '---\nlang: nl\n---\n# Pot' }, ['en /', 'nl /nl']],
  ['its region', { 'a.md': '# Pot', 'pt_br/a.md': '# Bule' }, ['en /', 'pt-BR /pt_br']],
  ['standing beside en/', { 'en/a.md': '# Pot', 'id/a.md': '# Teko' }, ['en /', 'id /id']],
  [
    "the originals' front matter",
    { 'a.md': '---\nlang: ja\n---\n# 急須', 'en/a.md': '# Pot' },
    ['ja /', 'en /en'],
  ],
])('with no option, a folder is known as a translation by %s', async (_, files, languages) => {
  expect(await languagesIn(files)).toEqual(languages);
  expect(await languagesIn(files, { locale: false })).toEqual([]);
});

test.each([
  ['about C#', { 'index.md': '# Bindings', 'cs/index.md': '# For C#' }],
  ['about computer science, in Chinese', { 'index.md': '# 笔记', 'cs/index.md': '# 计算机' }],
  ['that mirrors nothing', { 'a.md': '# Pot', 'ja/fonts.md': '# ひらがな' }],
  ['that is the only one', { 'ja/a.md': '# きゅうす' }],
  ['of modules', { 'a.nim': '## Pot', 'ja/a.nim': '## きゅうす' }],
  ['beside one README in another language', { 'README.md': '# Pot', 'README.ja.md': '# きゅうす' }],
])('with no option, a folder %s makes no edition', async (_, files) => {
  expect(await languagesIn(files)).toEqual([]);
});

test("an option may choose another default than the manual's own", async () => {
  const config = "export default { lang: 'en', locales: { root: {}, ja: { lang: 'ja' } } };";
  const files = { '.vitepress/config.js': config, ...pagesAt('a.md', 'ja/a.md') };
  const { site, page } = await siteOf(files, { locale: ['ja', 'en'] });
  expect(site.translations.originalOf(page('en/a'))).toBe(page('ja/a'));
});

test('two translations of one page are both published', async () => {
  const { site, reported } = await siteOf(pagesAt('a.md', 'a.ja.md', 'ja/a.md'), { locale: ['en', 'ja'] });
  expect(site.pages.map(({ href }) => href).sort()).toEqual(['/a.ja/', '/a/', '/ja/a/']);
  expect(site.translations.originalOf(site.pageIndex.atAddress('ja/a')).route).toBe('a');
  expect(reported).toEqual(['a.ja.md:1:1 duplicate-address']);
});

test('options that cannot work are refused', async () => {
  expect(() => validateOptions({ locale: ['en', 'japanese'] })).toThrow(
    'locale.1: That is not a language tag.',
  );
  expect(() => validateOptions({ locale: [{ lang: 'ja', path: '../ja' }] })).toThrow('one folder');
  await expect(siteOf(pagesAt('a.md'), { locale: ['pt-BR', 'pt_br'] })).rejects.toThrow('names pt-br twice');
  await expect(siteOf(pagesAt('a.md'), { locale: ['en', 'ja'], pages: false })).rejects.toThrow('own pages');
});
