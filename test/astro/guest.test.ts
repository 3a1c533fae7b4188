import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { eventually } from '../end-to-end/visitor.ts';
import { docmoor, serve, start } from '../support/cli.ts';
import { createHost, starlightFiles } from '../support/host.ts';
import { contentsOf, removeFolder, writeFiles } from '../support/project.ts';

/** Runs `astro build` on a host for the tests of a `describe`. */
function built(...host: Parameters<typeof createHost>) {
  const result = { root: '', files: {}, report: '' };
  beforeAll(async () => {
    result.root = createHost(...host);
    const astro = join(result.root, 'node_modules/astro/bin/astro.mjs');
    const { status, stdout, stderr } = await start(process.execPath, [astro, 'build'], result.root).finished;
    expect(status, stdout + stderr).toBe(0);
    Object.assign(result, { files: contentsOf(join(result.root, 'dist')), report: stdout + stderr });
  });
  afterAll(() => removeFolder(result.root));
  return result;
}

const findingsIn = (report) => report.match(/^\S+:\d+:\d+ \w+ [\w-]+/gm) ?? [];

describe('beside Starlight, with a prefix for the assets', () => {
  const site = built(
    `base: '/mill', build: { assetsPrefix: '/mill/cdn' }, integrations: [
      docmoor({ sources: [{ path: 'lib', prefix: 'api' }] }), starlight({ title: 'Mill', pagefind: false }),
    ]`,
    {
      'README.md': '# Of the repository\n',
      'lib/stone.nim': '## See [oiling](/oiling/),\n## [gone](/gone/) and\n## [no part](/oiling/#never).\n',
      'src/content/docs/index.md': '---\ntitle: Welcome to the mill\n---\n[Stone](/mill/api/stone/)',
      'src/content/docs/oiling.md': '---\ntitle: Oiling\n---\nWeekly.',
      'src/pages/llms.txt.js': "export const GET = () => new Response('Ours');",
      ...starlightFiles,
    },
    { starlight: '@astrojs/starlight' },
  );

  test('the home page, the 404 page and its other files stay with the host', () => {
    expect(site.files['index.html']).toContain('Welcome to the mill');
    expect(site.files['404.html']).toContain('content="Starlight');
    expect(site.files['llms.txt']).toBe('Ours');
    expect(site.report).not.toMatch(/collision|conflicts/);
    expect(Object.keys(site.files)).toEqual(expect.arrayContaining(['theindex/index.html', 'objects.inv']));
  });

  test('a link to its page lands, and one that it does not serve is reported where it was written', () => {
    expect(site.files['api/stone/index.html']).toContain('href="/mill/oiling/"');
    expect(findingsIn(site.report)).toEqual([
      'lib/stone.nim:2:11 error broken-output-link',
      'lib/stone.nim:3:14 error broken-output-link',
    ]);
  });

  test('`check` raises no false alarm', async () => {
    expect((await docmoor(site.root, ['check'])).status).toBe(0);
  });
});

describe("among the project's routes, in the format preserve, with @astrojs/sitemap", () => {
  const site = built(
    `site: 'https://example.org', build: { format: 'preserve' }, redirects: { '/was': '/wheel', '/sluice': '/wheel' },
    markdown: { processor: satteri.satteri({ mdastPlugins: [{ name: 'idle' }] }) },
    integrations: [docmoor({ sources: ['doc'] }), sitemap(), {
      name: 'prices',
      hooks: { 'astro:config:setup': ({ injectRoute }) => injectRoute({ pattern: '/prices', entrypoint: './Prices.astro' }) },
    }]`,
    {
      'doc/README.md':
        '[a](/team/) [b](/was/) [c](/feed.xml) [d](/prices/) [e](/sitemap-index.xml) [f](/news)',
      'doc/wheel.md': '# Wheel',
      'doc/sluice.md': '# Sluice',
      'doc/pond.md': '# Pond',
      'doc/parts/README.md': '# Parts',
      'Prices.astro': '<h1>Prices</h1>',
      'src/pages/team/index.astro': '<link rel="sitemap" href="/sitemap-index.xml" />',
      'src/pages/feed.xml.js': "export const GET = () => new Response('<feed/>');",
      'src/pages/[...slug].astro': `---
export const getStaticPaths = () => ['news', 'pond'].map((slug) => ({ params: { slug } }));
---
<h1>Post</h1>`,
    },
    { sitemap: '@astrojs/sitemap', '* as satteri': '@astrojs/markdown-satteri' },
  );

  test('links land on pages, redirects, endpoints and the files of other integrations', () => {
    const [article] = site.files['index.html'].match(/<article.*<\/article>/s);
    expect([...article.matchAll(/href="([^"]*)"/g)].map(([, href]) => href)).toEqual([
      '/team/',
      '/was.html',
      '/feed.xml',
      '/prices.html',
      '/sitemap-index.xml',
      '/news',
    ]);
    expect(site.files['sitemap.xml']).toContain('<loc>https://example.org/team/</loc>');
  });

  test('where two want one address the host has it, and a finding says so', () => {
    expect(findingsIn(site.report)).toEqual([
      'doc/sluice.md:1:1 error duplicate-address',
      'doc/pond.md:1:1 error duplicate-address',
    ]);
    expect(site.files['sluice.html']).toContain('http-equiv="refresh"');
    expect(site.files['sluice-md.html']).toContain('<title>Sluice');
    expect(site.files['pond.html']).toContain('<h1>Post');
  });

  test("a folder's page is known to other integrations by its real address", () => {
    expect(site.files['parts/index.html']).toContain('<title>Parts');
    expect(site.files['sitemap-0.xml']).toContain('<loc>https://example.org/parts/</loc>');
    expect(site.files['sitemap-0.xml']).not.toMatch(/of-folder|404/);
  });

  test('the 404 page is made, since the other integrations brought none', () => {
    expect(site.files['404.html']).toContain('Page not found');
  });

  test("a note says that the project's Markdown plugins are not used", () => {
    expect(site.report).toMatch(/^note: .* 1 Markdown plugin /m);
  });
});

test('settings that a later integration makes apply, also in a build by the command', async () => {
  const root = createHost(
    `integrations: [docmoor({ sources: ['doc'], strict: true }), {
      name: 'theme',
      hooks: { 'astro:config:setup': ({ updateConfig }) => {
        updateConfig({ base: '/mill', site: 'https://example.org', trailingSlash: 'never' });
      } },
    }]`,
    { 'doc/wheel.md': '[Pond](pond.md)', 'doc/pond.md': '# Pond' },
  );
  onTestFinished(() => removeFolder(root));
  expect(await docmoor(root, ['build'])).toMatchObject({ status: 0 });
  const files = contentsOf(join(root, 'dist'));
  expect(files['wheel/index.html']).toContain('<a href="/mill/pond">Pond</a></p>');
  expect(files['sitemap.xml']).toContain('<loc>https://example.org/mill/pond</loc>');
  expect(JSON.parse(files['.docmoor-site.json']).base).toBe('/mill/');
});

describe('with flat routes, before Starlight', () => {
  const site = built(
    `integrations: [
      docmoor({ routes: 'flat', sources: [{ path: 'lib', prefix: 'api' }] }), starlight({ title: 'Mill', pagefind: false }),
    ]`,
    {
      ...starlightFiles,
      'lib/stone.nim': '## Grinds.',
      'src/content/docs/oiling.md': '---\ntitle: Oiling\n---',
    },
    { starlight: '@astrojs/starlight' },
  );

  test("Starlight's links name files too", () => {
    expect(site.files['oiling.html']).toContain('href="/oiling.html"');
  });
});

describe("under Astro's fallback from one language to another", () => {
  const site = built(
    `i18n: { locales: ['en', 'fr'], defaultLocale: 'en', fallback: { fr: 'en' } }, prerenderConflictBehavior: 'error',
    integrations: [docmoor({ sources: [{ path: 'doc', prefix: 'manual' }] })]`,
    { 'doc/wheel.md': '# Wheel', 'src/pages/index.astro': '<h1>Home</h1>' },
  );

  test('each page is made once for each language, and the host keeps its own fallbacks', () => {
    expect(
      Object.keys(site.files)
        .filter((name) => name.endsWith('wheel/index.html'))
        .sort(),
    ).toEqual(['fr/manual/wheel/index.html', 'manual/wheel/index.html']);
    expect(site.files['fr/index.html']).toContain('http-equiv="refresh"');
  });
});

test('the preview answers under i18n, and follows the routes of the project', async () => {
  const root = createHost(
    `i18n: { locales: ['en', 'de'], defaultLocale: 'en', routing: { prefixDefaultLocale: true } },
    integrations: [docmoor({ sources: ['doc'] })]`,
    { 'doc/wheel.md': '[Team](/en/team/)', 'src/pages/index.astro': '' },
  );
  const server = await serve(root, ['dev']);
  onTestFinished(() => server.stop().then(() => removeFolder(root)));
  const statusOf = async (path) => (await fetch(server.url + path)).status;
  expect([await statusOf('wheel/'), await statusOf('theindex/'), await statusOf('gone/')]).toEqual([
    200, 200, 404,
  ]);

  const wheel = async () => (await fetch(`${server.url}wheel/`)).text();
  expect(await wheel()).toContain('dm-unresolved');
  writeFiles(root, { 'src/pages/en/team.astro': '<h1>Team</h1>' });
  await eventually(wheel).toContain('<a href="/en/team/">Team');
});
