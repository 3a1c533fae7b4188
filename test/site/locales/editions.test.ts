import { expect, test } from 'vitest';
import { Session } from '../../../integration/astro/session.ts';
import { Pipeline } from '../../../integration/pipeline.ts';
import { relink } from '../../../integration/site/locales/relink.ts';
import { repository } from '../../support/repository.ts';
import { siteOf } from '../../support/site.ts';

const locale = ['en', 'ja'];
const hrefsIn = (html) => [...html.matchAll(/<a [^>]*?href="(\/[^"]*)"/g)].map(([, href]) => href);
const labelsIn = (html) => [...html.matchAll(/>([^<]+)</g)].map(([, label]) => label);
const entryAt = ({ snapshot }, route) => snapshot.pages.get(route)();

async function fileAt({ snapshot }, path) {
  const published = await Promise.all(snapshot.publishersOf(path).map((own) => snapshot.filesOf(own)));
  return published.flatMap((files) => files.get(path) ?? [])[0];
}

const manual = {
  'index.md': '# Pot\n',
  'brew.md': '# Brewing\n\n## Water\n',
  'care.md':
    '# Care\n\n[a](brew.md) [b](brew.md#water) [c](pot.nim#pour,int) [d](/theindex/) [lost](gone.md)\n',
  'spout.png': '',
  'pot.nim': 'proc pour*(cups: int)\n',
  'ja/brew.md':
    '# 淹れ方\n\n## 水\n\n[a](care.md) [b](/ja/care/) [c](../care.md) [pour] [English](../brew.md) [e](/ja/) ![](spout.png)\n',
  'ja/own.md': '# 独自\n',
};

test('a fallback shows the original in its own language, and is checked once', async () => {
  const built = await siteOf(manual, { locale });
  expect(await entryAt(built, 'ja/care')).toMatchObject({
    href: '/ja/care/',
    title: 'Care',
    originalRoute: 'care',
    canonicalUrl: '/care/',
    language: { lang: 'en', dir: 'ltr' },
  });
  expect((await entryAt(built, 'ja/brew')).originalRoute).toBeUndefined();
  expect(built.reported).toEqual(['care.md:3:78 missing-page']);
});

test("a fallback's links stay in its language, unless the translation lacks the anchor", async () => {
  const built = await siteOf(manual, { locale });
  expect(hrefsIn(await built.html('ja/care'))).toEqual([
    '/ja/brew/',
    '/brew/#water',
    '/ja/pot/#pour,int',
    '/ja/theindex/',
  ]);
  expect(hrefsIn(await built.html('care'))).toEqual([
    '/brew/',
    '/brew/#water',
    '/pot/#pour,int',
    '/theindex/',
  ]);
});

test("a translation's links find what it lacks, and one to its original stays so", async () => {
  const html = await (await siteOf(manual, { locale })).html('ja/brew');
  expect(hrefsIn(html)).toEqual([
    '/ja/care/',
    '/ja/care/',
    '/ja/care/',
    '/ja/pot/#pour,int',
    '/brew/',
    '/ja/',
  ]);
  expect(html).toMatch(/<img [^>]*spout\.png/);
});

test('a link that was written for the address before the move still works', async () => {
  const files = { 'pot.nim': '', 'doc/a.md': '# A', 'doc/ja/a.md': '# あ\n\n[pot](../../../pot/)' };
  expect(hrefsIn(await (await siteOf(files, { locale })).html('ja/doc/a'))).toEqual(['/ja/pot/']);
});

test('a title that two languages share names the page in the language of the link', async () => {
  const [titled, linking] = ['# CSS\n', 'Title\n=====\n\nSee `CSS`_.\n'];
  const files = { 'css.md': titled, 'ja/css.md': titled, 'a.rst': linking, 'ja/a.rst': linking };
  const { hrefs, reported } = await siteOf(files, { locale });
  expect([hrefs('a'), hrefs('ja/a'), reported]).toEqual([['/css/'], ['/ja/css/'], []]);
});

test('the switcher leads to the same page, or else to the home page', async () => {
  const built = await siteOf(manual, { locale: ['en', 'ja', { lang: 'he', label: 'Ivrit' }] });
  const switcherAt = async (route) =>
    (await entryAt(built, route)).languages.map(
      ({ label, href, isAlternate }) => `${label} ${href} ${isAlternate}`,
    );
  expect(await switcherAt('brew')).toEqual([
    'English /brew/ true',
    '日本語 /ja/brew/ true',
    'Ivrit /he/brew/ false',
  ]);
  expect(await switcherAt('ja/own')).toEqual(['English / false', '日本語 /ja/own/ true', 'Ivrit /he/ false']);
  expect(await switcherAt('he/theindex')).toContain('日本語 /ja/theindex/ true');
});

test('each language has its own sidebar, also where the option arranges it', async () => {
  const byTree = await siteOf(manual, { locale });
  expect(labelsIn((await entryAt(byTree, 'care')).sidebarHtml).join()).toBe(
    'Overview,Guides,Brewing,Care,Reference,pot',
  );
  expect(labelsIn((await entryAt(byTree, 'ja/care')).sidebarHtml).join()).toBe(
    '概要,ガイド,Care,淹れ方,独自,リファレンス,pot',
  );

  const sidebar = [{ label: 'Daily', items: ['care.md', 'brew.md'] }];
  const byOption = await siteOf(manual, { locale, sidebar, words: { ja: { labels: { Daily: '毎日' } } } });
  const { sidebarHtml, next } = await entryAt(byOption, 'ja/care');
  expect([labelsIn(sidebarHtml), next.href]).toEqual([['毎日', 'Care', '淹れ方'], '/ja/brew/']);
});

test("a book's translation has its own summary, which may name pages that it lacks", async () => {
  const built = await siteOf({
    'en/SUMMARY.md': '- [One](a.md)\n- [Two](b.md)\n',
    'en/a.md': '# A',
    'en/b.md': '# B',
    'de/SUMMARY.md': '- [Zwei](b.md)\n- [Eins](a.md)\n',
    'de/a.md': '# A',
  });
  const { sidebarHtml } = await entryAt(built, 'de/a');
  expect([labelsIn(sidebarHtml), hrefsIn(sidebarHtml)]).toEqual([
    ['Zwei', 'Eins'],
    ['/de/b/', '/de/a/'],
  ]);
  expect(labelsIn((await entryAt(built, 'en/a')).sidebarHtml)).toEqual(['One', 'Two']);
  expect(built.reported).toEqual([]);
});

test("the sitemap lists a page's translations, and no fallback", async () => {
  const sitemap = await fileAt(
    await siteOf(manual, { locale }, { site: 'https://example.org' }),
    'sitemap.xml',
  );
  const alternates = ['en" href="https://example.org/brew/', 'ja" href="https://example.org/ja/brew/']
    .map((rest) => `<xhtml:link rel="alternate" hreflang="${rest}"></xhtml:link>`)
    .join('');
  expect(sitemap).toContain(`<loc>https://example.org/ja/brew/</loc>${alternates}</url>`);
  expect(sitemap).toContain('<loc>https://example.org/care/</loc></url>');
  expect(sitemap).toContain('xmlns:xhtml="http://www.w3.org/1999/xhtml"');
  expect(sitemap).not.toContain('/ja/care/');
});

test('the Markdown copy of a page that moved is at both addresses', async () => {
  const built = await siteOf({ 'a.md': '# A', 'a.ja.md': '# あ\n\n> [!TIP]\n> 水\n' }, { locale });
  expect(await fileAt(built, 'ja/a.md')).toContain('ヒント');
  expect(await fileAt(built, 'a.ja.md')).toBe(await fileAt(built, 'ja/a.md'));
});

test('a page that names its own language has it, with no edition', async () => {
  const built = await siteOf({
    'a.md': '# A',
    'b.md': '---\nlang: he\n---\n# ב',
    'c.md': '---\nlang: nim\n---\n# C',
  });
  const languages = await Promise.all(
    ['a', 'b', 'c'].map(async (route) => (await entryAt(built, route)).language),
  );
  expect(languages).toEqual([undefined, { lang: 'he', dir: 'rtl' }, undefined]);
});

test('each version has its languages, and both switchers keep what the other chose', async () => {
  const old = { 'a.md': '# A', 'b.md': '# B', 'ja/a.md': '# あ' };
  const root = repository({ v1: { 'a.md': '# A' }, v2: old }, { ...old, 'ja/b.md': '# び' });
  const snapshot = await new Session(new Pipeline({ versions: 'v*' }, { root }), () => {}).current();
  const versionsAt = async (route) =>
    (await entryAt({ snapshot }, route)).switchers[0].links.map(({ href }) => href);

  expect(await versionsAt('ja/a')).toEqual(['/ja/a/', '/v2/ja/a/', '/v1/a/']);
  expect((await entryAt({ snapshot }, 'ja/a')).switchers[0].label).toBe('最新');
  expect(await versionsAt('ja/b')).toEqual(['/ja/b/', '/v2/ja/b/', '/v1/']);
  expect(await versionsAt('v2/ja/b')).toEqual(['/ja/b/', '/v2/ja/b/', '/v1/']);
  expect(await versionsAt('ja/theindex')).toEqual(['/ja/theindex/', '/v2/ja/theindex/', '/v1/theindex/']);
  expect((await entryAt({ snapshot }, 'v2/ja/b')).languages.map(({ href }) => href)).toEqual([
    '/v2/b/',
    '/v2/ja/b/',
  ]);
  expect(snapshot.site.editions.at(-1).frames.map(({ dataHref }) => dataHref)).toEqual([
    '/v2/_docmoor/',
    '/v2/ja/_docmoor/',
  ]);
});

test('only links are led elsewhere, and not text that looks like one', () => {
  const html = '<code>&#x3C;a href="/a/"></code><a title="x href=" href="/a/#b&#x26;c">a</a>';
  expect(relink(html, (href) => `/ja${href}`)).toBe(html.replace('/a/#b&#x26;c', '/ja/a/#b&#38;c'));
});

test("the address that a manual's own generator gave a fallback leads to it", async () => {
  const built = await siteOf({
    'mkdocs.yml': 'plugins: [{ i18n: { languages: [{ locale: en, default: true }, { locale: fr }] } }]',
    'docs/care.md': '# Care',
    'docs/index.fr.md': '# Four\n\n[Entretien](/fr/care/)',
  });
  expect(hrefsIn(await built.html('fr/docs'))).toEqual(['/fr/docs/care/']);
  expect(hrefsIn(await fileAt(built, 'fr/care/index.html'))).toEqual(['/fr/docs/care/']);
});
