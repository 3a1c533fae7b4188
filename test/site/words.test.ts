import { expect, test } from 'vitest';
import { textPublishers } from '../../integration/exports/markdown/index.ts';
import { redirects } from '../../integration/site/files/redirects.ts';
import german from '../../integration/site/words/de.ts';
import { english, say } from '../../integration/site/words.ts';
import { Snapshot } from '../../integration/snapshot.ts';
import { siteOf } from '../support/site.ts';

test('a plural form is picked by the language of the table', () => {
  const words = {
    ...english,
    locale: 'pl',
    pageCount: { one: 'strona', few: '{count} strony', other: '{count} stron' },
  };
  expect([1, 3, 5].map((count) => say(words, 'pageCount', { count }))).toEqual([
    'strona',
    '3 strony',
    '5 stron',
  ]);
  expect(say(english, 'uses', { page: '{page} $&' })).toBe('Uses of {page} $&');
});

/** Each phrase as its placeholders alone, so that any English that remains did not come from the table. */
const blank = (entry) => (entry.other ?? entry).match(/\{\w+\}/g)?.join(' ') ?? '·';
const wordless = {
  ...Object.fromEntries(Object.entries(english).map(([key, entry]) => [key, blank(entry)])),
  locale: 'en',
};

async function capitalisedWordsOf(site, highlighter) {
  const { pages } = new Snapshot({ site, findings: [] }, highlighter);
  const entries = await Promise.all([...pages.values()].map((render) => render()));
  const published = await Promise.all(
    [redirects, ...textPublishers].map((publisher) => publisher.publish(site)),
  );
  const files = published.flatMap((contents) => [...contents.values()]);
  const html = entries.flatMap((entry) => [entry.html, entry.tocHtml, entry.sidebarHtml, entry.description]);
  return [...new Set([...html, ...files].join(' ').match(/\b[A-Z][a-z]+/g))].sort();
}

test("two sites in one process have their own words, and all but the readers' come from the table", async () => {
  const { site, snapshot } = await siteOf(
    {
      'guide.md': '# guide\n\n## more\n\n[pot](a.nim#pot)\n',
      'a.nim':
        'import b, absent\nexport b, absent\ntype pot* = object\nproc fill*(p: pot): pot {.deprecated.}\nproc fill*(n: int)\n',
      'b.nim': 'proc pour*()\n',
    },
    { title: 'tea' },
  );
  expect(await capitalisedWordsOf({ ...site, words: wordless }, snapshot.highlighter)).toEqual([
    'Procs',
    'Types',
  ]);
  expect(await capitalisedWordsOf(site, snapshot.highlighter)).toEqual(
    expect.arrayContaining(['Deprecated', 'Imports', 'Permalink', 'Taken']),
  );
});

const valuesIn = (entry) => [...new Set(JSON.stringify(entry).match(/\{\w+\}/g))].sort();

test.each(['de', 'es', 'fr', 'ja', 'ru', 'zh'])(
  '%s has every phrase and label, with the same values',
  async (lang) => {
    const { labels, ...phrases } = (await import(`../../integration/site/words/${lang}.ts`)).default;
    const shapeOf = (table) =>
      Object.fromEntries(Object.entries(table).map(([key, entry]) => [key, valuesIn(entry)]));
    expect(shapeOf(phrases)).toEqual(shapeOf(english));
    expect(Object.keys(labels)).toEqual(Object.keys(german.labels));
  },
);

test("the readers' labels are in the site's language, and the author's own words stay", async () => {
  const { html } = await siteOf(
    {
      'a.nim': 'proc pour*() =\n  ## .. warning:: hot\n  runnableExamples:\n    pour()\n',
      'b.md':
        '> [!TIP]\n> x\n\n:::note[Warning]\nx\n:::\n\n```nim title="Example"\nx\n```\n\n- [x] <b>x</b>\n',
      'c.adoc': '= C\n\nNOTE: x\n',
    },
    { lang: 'de-AT' },
  );
  const all = (await Promise.all(['a', 'b', 'c'].map(html))).join('');
  for (const label of [
    '>Prozeduren<',
    '>Warnung:<',
    '>Beispiel<',
    '>Tipp<',
    '>Hinweis<',
    '"Erledigt"',
    '>Warning<',
    '>Example<',
  ])
    expect(all).toContain(label);
});

test('a project replaces words, and adds a language', async () => {
  const words = { ko: { next: '다음' }, de: { next: 'Vor', home: 'Start' }, 'de-CH': { home: 'Dihei' } };
  const { site } = await siteOf({ 'a.md': '# A' }, { locale: ['de-CH', 'ko', 'zh-TW'], words });
  expect(
    [...site.wordsByLocale.values()].map(({ locale, home, next, previous }) => [
      locale,
      home,
      next,
      previous,
    ]),
  ).toEqual([
    ['de-CH', 'Dihei', 'Vor', 'Zurück'],
    ['ko', 'Home', '다음', 'Previous'],
    ['en', 'Home', 'Next', 'Previous'],
  ]);
});

test.each([
  [{ nxet: 'x' }, 'words.ko.nxet: There is no such phrase.'],
  [{ next: { other: 'x' } }, 'Expected a string.'],
  [{ pageCount: { one: 'x' } }, 'The form `other` is missing.'],
  [{ labels: 'x' }, 'Expected an object.'],
])('the words %j are refused', async (ko, message) => {
  await expect(siteOf({ 'a.md': '# A' }, { words: { ko } })).rejects.toThrow(message);
});
