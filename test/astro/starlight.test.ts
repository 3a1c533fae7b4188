import { expect, onTestFinished, test } from 'vitest';
import { localesOf } from '../../integration/astro/starlight/locales.ts';
import docmoorPlugin from '../../integration/astro/starlight/plugin.ts';
import { docmoor, serve } from '../support/cli.ts';
import { sourceUrl, starlightFiles, withPackages } from '../support/host.ts';
import { project, writeFiles } from '../support/project.ts';

const page = (title, text = '') => `---\ntitle: ${title}\n---\n${text}\n`;

/** Two languages and no root locale, a base, and a sidebar of its own. Only Vite can load its config. */
const site = {
  ...starlightFiles,
  'astro.config.mjs': `import starlight from '@astrojs/starlight';
    import title from './title.txt?raw';
    import docmoor, { docmoorSidebar } from '${sourceUrl('astro/starlight/plugin.ts')}';
    export default {
      base: '/b', cacheDir: 'cache', vite: { cacheDir: 'cache/vite' },
      integrations: [starlight({
        title, defaultLocale: 'en', locales: { en: { label: 'English' }, ar: { label: 'Arabic', dir: 'rtl' } },
        sidebar: ['start', { label: 'Library', items: [docmoorSidebar] }, 'faq'],
        plugins: [docmoor({ sources: [{ path: 'lib', label: 'Modules' }] })],
      })],
    };`,
  'title.txt': 'Mill',
  'src/content/docs/en/start.md': page('Start', 'Call [grind proc].\n\n## First steps'),
  'src/content/docs/en/Old Questions.md': page('Questions\nslug: en/faq'),
  'lib/mill.nim':
    '## See [this](/en/start/#first-steps), not [that](/en/faq/#none).\nproc grind*() = discard\n',
};

test("`check` takes the plugin's options, and knows Starlight's pages", async () => {
  const { stdout } = await docmoor(withPackages(project(site)), ['check', '--format', 'json']);
  expect(JSON.parse(stdout)).toMatchObject([
    { file: 'lib/mill.nim', code: 'missing-anchor', target: '/en/faq/#none' },
  ]);
});

test('the preview shows the pages in their place and in each language, and follows a save', async () => {
  const root = withPackages(project(site));
  const { url, stop } = await serve(root, ['dev']);
  onTestFinished(stop);
  const get = async (path) => (await fetch(url + path)).text();
  const sidebarOf = (html) =>
    [
      ...html
        .split('id="starlight__sidebar"')[1]
        .split('</nav>')[0]
        .matchAll(/<a href="([^"]+)"/g),
    ].map(([, href]) => href);

  const start = await get('en/start/');
  expect(sidebarOf(start)).toEqual(['/b/en/start/', '/b/en/api/mill/', '/b/en/faq/']);
  expect(start).toContain('Call <a href="/b/en/api/mill/#grind">grind proc</a>.');
  expect(start).toContain('href="/b/en/api/mill/" rel="next"');

  const copy = await get('ar/api/mill/');
  expect(copy).toContain('href="/b/ar/api/mill/" aria-current="page"');
  expect(copy).toContain('<a href="/b/ar/start/#first-steps">this</a>');
  expect(copy).toMatch(/<html lang="ar" dir="rtl".*<main[^>]* lang="en" dir="ltr"/s);

  writeFiles(root, {
    'lib/sieve.nim': 'proc sift*() = discard\n',
    'src/content/docs/en/start.md': page('Start', 'Then [sift].'),
  });
  await expect
    .poll(() => get('en/start/'), { timeout: 60_000 })
    .toContain('Then <a href="/b/en/api/sieve/#sift">sift</a>.');
  expect(sidebarOf(await get('en/api/sieve/'))).toContain('/b/en/api/sieve/');
});

test("languages may come from Astro's config", () => {
  const i18n = { defaultLocale: 'en', locales: ['en', { path: 'french', codes: ['fr'] }], routing: {} };
  expect(localesOf({}, { i18n })).toEqual({ main: '', all: ['', 'french'] });
  expect(localesOf({}, { i18n: { ...i18n, routing: { prefixDefaultLocale: true } } }).main).toBe('en');
});

test("the plugin needs sources, and leaves the site's look to Starlight", () => {
  expect(() => docmoorPlugin({})).toThrow('needs `sources`');
  expect(() => docmoorPlugin({ sources: ['lib'], accent: 'red' })).toThrow('no option "accent"');
});
