import { join } from 'node:path';
import { expect, test } from 'vitest';
import { guessedRoutes } from '../../integration/astro/host-routes.ts';
import { checkOutput } from '../../integration/check/output.ts';
import { project } from '../support/project.ts';
import { siteAt } from '../support/site.ts';

/** The site as `docmoor check` sees it, which has only the project's files and its config to go by. */
function siteBeside(files, options, { format, ...config } = {}) {
  const root = project(files);
  const pagesDir = join(root, 'src/pages');
  const astro = { pagesDir, publicDir: join(root, 'public'), routes: guessedRoutes(pagesDir, root, config) };
  return siteAt(root, options, { astro, format });
}

const linking = (...urls) => ({ 'doc/a.md': urls.map((url) => `[x](${url})`).join('\n') });
const inDoc = { sources: ['doc'] };
const underApi = { sources: [{ path: 'doc', prefix: 'api' }] };
const named = (...names) => ({ integrations: names.map((name) => ({ name })) });

test('links land on endpoints, redirects, public folders and what fits a dynamic route', async () => {
  const urls = ['/feed.xml', '/was/', '/demo/', '/tags/tea/', '/og/a/b.png'];
  const files = {
    ...linking(...urls, '/tags/tea/green/', '/og/a.jpg', '/_draft/'),
    'src/pages/feed.xml.ts': '',
    'src/pages/tags/[tag].astro': '',
    'src/pages/og/[...path].png.ts': '',
    'src/pages/_draft.astro': '',
    'public/demo/index.html': '',
  };
  const { hrefs } = await siteBeside(files, inDoc, { redirects: { '/was': '/a' } });
  expect(hrefs('a')).toEqual([...urls, undefined, undefined, undefined]);
});

test.each([
  ['directory', ['/team/', '/jobs/']],
  ['file', ['/team.html', '/jobs.html']],
  ['preserve', ['/team/', '/jobs.html']],
])('in the format %s, links to pages of the project are %j', async (format, expected) => {
  const files = {
    ...linking('/team/', '/jobs/'),
    'src/pages/team/index.astro': '',
    'src/pages/jobs.astro': '',
  };
  expect((await siteBeside(files, inDoc, { format })).hrefs('a')).toEqual(expected);
});

test('with an adapter, a redirect has no file to name', async () => {
  const config = { format: 'file', redirects: { '/was': '/a' } };
  expect((await siteBeside(linking('/was/'), inDoc, config)).hrefs('a')).toEqual(['/was.html']);
  expect((await siteBeside(linking('/was/'), inDoc, { ...config, adapter: {} })).hrefs('a')).toEqual([
    '/was/',
  ]);
});

test.each([
  [['@astrojs/react'], [undefined, undefined]],
  [['@astrojs/sitemap'], [undefined, '/sitemap-index.xml']],
  [['a-blog-theme'], ['/posts/one/', '/sitemap-index.xml']],
])('beside %j, only links that no integration could serve are dead', async (names, expected) => {
  const site = await siteBeside(linking('/posts/one/', '/sitemap-index.xml'), inDoc, named(...names));
  expect(site.hrefs('a')).toEqual(expected);
});

test('a page makes way for a redirect, an endpoint or a public file, and a finding names each', async () => {
  const files = {
    'doc/a.md': 'A',
    'doc/b.md': 'B',
    'doc/c.md': 'C',
    'src/pages/b.js': '',
    'public/c/index.html': '',
  };
  const { findings } = await siteBeside(files, inDoc, { redirects: { '/a/': '/' } });
  expect(findings.map(({ message }) => message)).toEqual([
    '/a/ is taken by a redirect in the Astro config, so this page is at /a-md/.',
    '/b/ is taken by src/pages/b.js, so this page is at /b-md/.',
    '/c/ is taken by public/c/index.html, so this page is at /c-md/.',
  ]);
});

test('the general index makes way for a page of the project', async () => {
  const { snapshot } = await siteBeside({ 'doc/a.md': 'A', 'src/pages/theindex.astro': '' }, inDoc);
  expect([...snapshot.pages.keys()].filter((route) => route.endsWith('theindex'))).toEqual([
    '_docmoor/theindex',
  ]);
});

test.each([
  ['no pages', {}, {}, false],
  ['an integration that is not known', {}, named('icons'), false],
  ['a home page', { 'src/pages/index.astro': '' }, {}, true],
  ['a catch-all route', { 'src/pages/[...slug].astro': '' }, {}, true],
  ['Starlight', {}, named('@astrojs/starlight'), true],
])('with prefixes, in a project with %s', async (_, files, config, isGuest) => {
  const { site, snapshot } = await siteBeside(
    { 'README.md': 'R', 'doc/a.md': 'A', ...files },
    underApi,
    config,
  );
  expect([snapshot.pages.has(''), site.host.hasNotFound]).toEqual([!isGuest, isGuest]);
});

test("with no options, a site's own content and components are not documented", async () => {
  const files = {
    'README.md': 'R',
    'src/pot.nim': '## P',
    'src/content/blog/a.md': 'A',
    'src/components/b.md': 'B',
  };
  const routesWith = async (more, options = {}) =>
    (await siteBeside({ ...files, ...more }, options)).site.pages.map(({ route }) => route);
  const site = { 'src/pages/[...slug].astro': '' };
  expect(await routesWith(site)).toEqual(['README', 'src/pot']);
  expect(await routesWith(site, { sources: ['src/content'] })).toContain('blog/a');
  expect(await routesWith({})).toContain('src/content/blog/a');
});

test('a bundle is sought without the prefix of the assets', async () => {
  const { site } = await siteBeside({ 'doc/a.md': 'A' }, inDoc);
  const built = project({
    'index.html': '<script src="/cdn/_astro/a.js"></script><script src="/cdn/_astro/gone.js"></script>',
    '_astro/a.js': '',
  });
  expect(checkOutput(built, site, { assetsPrefixes: ['/cdn'] }).map(({ target }) => target)).toEqual([
    '/cdn/_astro/gone.js',
  ]);
});
