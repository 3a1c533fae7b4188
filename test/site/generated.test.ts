import { describe, expect, test } from 'vitest';
import { themePublishers } from '../../integration/site/files/index.ts';
import { GeneralIndex } from '../../integration/site/generated/general-index.ts';
import { siteFrame } from '../../integration/site/site-frame.ts';
import { links, rendered, texts } from './support.ts';

const files = {
  'pot.nim':
    '## Holds water.\ntype Pot* = object\n  litres*: int\nproc `$`*(pot: Pot): string = ## Shows it.\n  ""',
  'use.rst': 'Use\n===\n\nThe `boiling point`:idx: varies.',
};

async function published(site) {
  const all = await Promise.all(themePublishers.map((publisher) => publisher.publish(site)));
  for (const [index, own] of all.entries()) {
    for (const path of own.keys()) expect(themePublishers[index].serves(path, site)).toBe(true);
  }
  return new Map(all.flatMap((own) => [...own]));
}

test('a site with no README has a home page of summaries', async () => {
  const html = await (await rendered(files, { title: 'Pots', description: 'All about pots.' })).html('');
  expect(texts(html, 'h2')).toEqual(['Guides', 'Reference']);
  expect(texts(html, 'p')).toEqual(['All about pots.', 'The boiling point varies.', 'Holds water.']);
});

describe('the index', () => {
  test('has symbols, members and terms by name', async () => {
    const html = await (await rendered(files, { routes: 'flat' })).html('theindex');
    expect(texts(html, 'dt')).toEqual(['$', 'boiling point', 'litres', 'Pot']);
    expect(texts(html, 'dd')).toEqual(['pot proc (Pot)', 'Use', 'pot field of Pot', 'pot type']);
    expect(links(html)).toEqual(expect.arrayContaining(['pot -> /pot.html#$,Pot', 'L -> /theindex.html#L']));
  });

  test('is divided when it is long', async () => {
    const index = new GeneralIndex((await rendered(files)).site, 3);
    const [first, second] = index.routes.map((route) => index.page(route).html);
    expect([texts(first, 'dt'), texts(second, 'dt')]).toEqual([['$', 'boiling point', 'litres'], ['Pot']]);
    expect(links(first)).toContain('P -> /_docmoor/index-2/#P');
  });
});

test('previews answer to every id of a symbol', async () => {
  const previews = JSON.parse(
    (await published((await rendered(files)).site)).get('_docmoor/previews/pot.json'),
  );
  const { ids, signature, summary } = previews.at(-1);
  expect(ids).toEqual(expect.arrayContaining(['$,Pot', '$', '$-procs-all']));
  expect([signature.map(([text]) => text).join(''), summary]).toEqual([
    'proc `$`(pot: Pot): string',
    'Shows it.',
  ]);
});

test('canonical links and a sitemap need the address of the site', async () => {
  const host = { site: 'https://example.org', base: '/docs/', trailingSlash: 'never' };
  const { site, entry } = await rendered({ 'a&b.md': '# A' }, {}, host);
  expect((await entry('a&b')).canonicalUrl).toBe('https://example.org/docs/a&b');
  const sitemap = (await published(site)).get('sitemap.xml');
  expect(sitemap).toContain('/docs/a&#x26;b<');
  expect(texts(sitemap, 'loc')).toEqual([
    'https://example.org/docs',
    'https://example.org/docs/a&b',
    'https://example.org/docs/theindex',
  ]);
  expect((await published((await rendered(files)).site)).has('sitemap.xml')).toBe(false);
});

describe('the logo', () => {
  const svg = '<svg xmlns="http://www.w3.org/2000/svg"></svg>';

  test('is published, and is the favicon', async () => {
    const { site } = await rendered({ ...files, 'art/mark.svg': svg }, { logo: 'art/mark.svg' });
    expect(siteFrame(site)).toMatchObject({ logoHref: '/_docmoor/logo.svg', iconHref: '/_docmoor/logo.svg' });
    expect(String((await published(site)).get('_docmoor/logo.svg'))).toBe(svg);
  });

  test('is stood in for by the initial of the title', async () => {
    const { site } = await rendered(files, { title: '<pots>' });
    expect(texts((await published(site)).get('_docmoor/icon.svg'), 'text')).toEqual(['P']);
  });

  test.each([
    ['gone.svg', 'is not a file of the project'],
    ['active.svg', 'is not a plain image'],
  ])('may not be %s', async (logo, message) => {
    const { site } = await rendered({ ...files, 'active.svg': '<svg onload="run()"/>' }, { logo });
    expect(() => siteFrame(site)).toThrow(message);
  });
});
