import { expect, test } from 'vitest';
import { textPublishers } from '../../integration/exports/markdown/index.ts';
import { redirects } from '../../integration/site/files/redirects.ts';
import { english, say } from '../../integration/site/words.ts';
import { Snapshot } from '../../integration/snapshot.ts';
import { say as sayInBrowser } from '../../src/words.ts';
import { siteOf } from '../support/site.ts';

test.each([say, sayInBrowser])('a plural form is picked by the language of the table (%#)', (say) => {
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
