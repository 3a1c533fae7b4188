import { expect, test } from 'vitest';
import { siteOf } from '../support/site.ts';

const pages = (...names) => Object.fromEntries(names.map((name) => [name, '## Text\n']));
const addresses = ({ site }) => Object.fromEntries(site.pages.map(({ file, href }) => [file.name, href]));

test("addresses mirror the tree below the sources' deepest common folder", async () => {
  const built = await siteOf(pages('lib/pure/os.nim', 'lib/std/paths.nim'), {
    sources: ['lib/pure', 'lib/std/paths.nim'],
  });
  expect(addresses(built)).toEqual({ 'lib/pure/os.nim': '/pure/os/', 'lib/std/paths.nim': '/std/paths/' });
});

test.each([
  [{}, {}, '/pure/os/', '/'],
  [{}, { base: 'docs' }, '/docs/pure/os/', '/docs/'],
  [{}, { base: '/docs/', trailingSlash: 'never' }, '/docs/pure/os', '/docs'],
  [{}, { format: 'file' }, '/pure/os.html', '/'],
  [{ routes: 'flat' }, { base: '/docs/' }, '/docs/os.html', '/docs/'],
  [{ sources: [{ path: 'pure', prefix: '/../api/' }] }, {}, '/api/os/', '/'],
])('options %j in a project with %j', async (options, host, module, home) => {
  const built = await siteOf(pages('pure/os.nim', 'README.md'), options, host);
  expect(addresses(built)).toEqual({ 'pure/os.nim': module, 'README.md': home });
});

test("a README stands for its folder, unless another page wants the folder's address", async () => {
  const built = await siteOf(pages('a/README.md', 'b/README.md', 'b/index.md', 'c/README.md', 'c.nim'));
  expect(Object.values(addresses(built))).toEqual(['/a/', '/b/README/', '/b/', '/c/README/', '/c/']);
  expect(built.reported).toEqual([]);
});

test("the project's README is the home page of sources that bring none", async () => {
  const files = pages('README.md', 'src/a.nim', 'doc/index.md');
  expect(addresses(await siteOf(files, { sources: ['src'] }))).toEqual({
    'README.md': '/',
    'src/a.nim': '/a/',
  });
  expect(addresses(await siteOf(files, { sources: ['doc'] }))).toEqual({ 'doc/index.md': '/' });
});

test('two files that want one address are both published, with a finding', async () => {
  const built = await siteOf(pages('os.md', 'os.nim', 'theindex.md'));
  expect(addresses(built)).toEqual({ 'os.md': '/os/', 'os.nim': '/os-nim/', 'theindex.md': '/theindex-md/' });
  expect(built.reported).toEqual(['os.nim:1:1 duplicate-address', 'theindex.md:1:1 duplicate-address']);
});

test('under flat routes, the second module of a name keeps its folder', async () => {
  const built = await siteOf(pages('a/util.nim', 'b/util.nim'), { routes: 'flat' });
  expect(Object.values(addresses(built))).toEqual(['/util.html', '/b/util.html']);
  expect(built.reported).toEqual(['b/util.nim:1:1 duplicate-address']);
});

test('an address keeps the marks that a server would not decode, and no .html of its file', async () => {
  const built = await siteOf(pages('c++ & co.md', 'x.html.md'), { routes: 'flat' });
  expect(Object.values(addresses(built))).toEqual(['/c++%20&%20co.html', '/x-html.html']);
});

test("with flat routes, a project's modules above the main one have the addresses of nim doc", async () => {
  const files = {
    'tea.nimble': '',
    'app/main.nim': 'import ./lid, ../lid as outer, ../parts/cup\n',
    ...pages('app/lid.nim', 'lid.nim', 'parts/cup.nim'),
  };
  const built = await siteOf(files, { sources: ['app/main.nim'], project: true, routes: 'flat' });
  expect(addresses(built)).toEqual({
    'app/main.nim': '/main.html',
    'app/lid.nim': '/lid.html',
    'lid.nim': '/_._/lid.html',
    'parts/cup.nim': '/_._/parts/cup.html',
  });
  expect([...built.site.pageIndex.redirects.keys()]).toEqual(['cup']);
  expect(built.reported).toEqual([]);
});

test.each([
  [['Kettle.md', 'kettle.nim'], {}, ['/Kettle/', '/kettle-nim/']],
  [['guide.md', 'guide.md.md'], {}, ['/guide/', '/guide.md-md/']],
  [['llms.txt.md'], {}, ['/llms.txt-md/']],
  [['sitemap.xml/notes.md'], {}, ['/sitemap.xml-notes-md/']],
  [['_docmoor/all-pages.md'], {}, ['/_docmoor-all-pages-md/']],
  [['TheIndex.md'], {}, ['/TheIndex-md/']],
  [['Index.nim'], { routes: 'flat' }, ['/Index-nim.html']],
])('of %j, the last would be written over something, and is moved', async (names, options, expected) => {
  const built = await siteOf(pages(...names), options);
  expect(Object.values(addresses(built))).toEqual(expected);
  expect(built.reported).toEqual([`${names.at(-1)}:1:1 duplicate-address`]);
});

test('an address that Windows cannot store is avoided, and leads to the new one', async () => {
  const files = pages('aux.nim', 'auxiliary.md', 'con/etc..md', 'nul.v2.md');
  const built = await siteOf(files, { sources: [{ path: '.', prefix: 'api' }] });
  expect(Object.values(addresses(built))).toEqual([
    '/api/aux_/',
    '/api/auxiliary/',
    '/api/con_/etc._/',
    '/api/nul_.v2/',
  ]);
  expect(built.site.history.forwards.get('api/aux/index.html')?.href).toBe('/api/aux_/');
  expect(built.reported).toEqual([]);
});
