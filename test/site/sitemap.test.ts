import { expect, test } from 'vitest';
import { Addresses } from '../../integration/links/addresses.ts';
import { sitemapsOf } from '../../integration/site/files/sitemap.ts';

test('a sitemap of over 50,000 addresses becomes an index of parts', () => {
  const urls = Array.from({ length: 50_001 }, (_, index) => `https://example.org/tea/${index}/`);
  const files = sitemapsOf(urls, new Addresses({ site: 'https://example.org', base: '/tea/' }));
  const listedIn = (name) => String(files.get(name)).match(/(?<=<loc>)[^<]+/g);
  expect(files.get('sitemap.xml')).toContain('<sitemapindex');
  expect(listedIn('sitemap.xml')).toEqual(
    [1, 2].map((part) => `https://example.org/tea/sitemap-${part}.xml`),
  );
  expect([listedIn('sitemap-1.xml').length, listedIn('sitemap-2.xml')]).toEqual([50_000, [urls.at(-1)]]);
});
