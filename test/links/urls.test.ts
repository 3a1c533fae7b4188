import { join } from 'node:path';
import { expect, test } from 'vitest';
import { guessedRoutes } from '../../integration/astro/host-routes.ts';
import { assets } from '../../integration/site/files/assets.ts';
import { project } from '../support/project.ts';
import { siteAt, siteOf } from '../support/site.ts';

const files = {
  'guide/README.md': '# Guide',
  'guide/setup.md': '# Set-up\n\n## Keys',
  'lib/pure/os.nim':
    'import dirs\nexport dirs\nproc sleep*(ms: int) = discard\nproc `%`*(s: string) = discard\n',
  'lib/pure/dirs.nim': 'proc createDir*(dir: string) = discard\n',
  'tools/run.sh': '',
};

test.each([
  ['../guide/setup.md#keys', '/docs/guide/setup/#keys'],
  ['/guide/setup.md', '/docs/guide/setup/'],
  ['../guide/setup', '/docs/guide/setup/'],
  ['../guide/', '/docs/guide/'],
  ['../../guide/setup/#keys', '/docs/guide/setup/#keys'],
  ['/docs/guide/setup/', '/docs/guide/setup/'],
  ['../guide/setup.md#user-content-keys', '/docs/guide/setup/#keys'],
  ['setup.html#keys', '/docs/guide/setup/#keys'],
  ['os.html#sleep,int', '/docs/lib/pure/os/#sleep,int'],
  ['os.html#sleep%2Cint', '/docs/lib/pure/os/#sleep,int'],
  ['os.html#sleep', '/docs/lib/pure/os/#sleep'],
  ['os.html#%25,string', '/docs/lib/pure/os/#%25,string'],
  ['../lib/pure/os.nim', '/docs/lib/pure/os/'],
  ['theindex.html', '/docs/theindex/'],
  ['/', '/docs/'],
  ['#top', '/docs/notes/here/'],
  ['https://example.org/a#b', 'https://example.org/a#b'],
  ['mailto:tea@example.org', 'mailto:tea@example.org'],
])('%s leads to %s', async (url, href) => {
  const built = await siteOf({ ...files, 'notes/here.md': `[x](${url})` }, {}, { base: '/docs/' });
  expect(built.hrefs('notes/here')).toEqual([href]);
  expect(built.reported).toEqual([]);
});

test('a heading is reached in any case, as on GitHub, and the link is still repaired', async () => {
  const built = await siteOf({ ...files, 'here.md': '[x](guide/setup.md#Keys) [y](lib/pure/os.nim#Sleep)' });
  expect(built.hrefs('here').filter(Boolean)).toEqual(['/guide/setup/#keys']);
  expect(built.findings[0]).toMatchObject({
    message: 'guide/setup.md has no anchor "Keys".',
    repair: 'guide/setup.md#keys',
  });
});

test.each([
  ['gone.md', 'missing-page'],
  ['gone.html', 'missing-page'],
  ['os.html#gone', 'missing-anchor'],
  ['#constructor', 'missing-anchor'],
  ['#__proto__', 'missing-anchor'],
  ['../tools/run.sh', 'unpublished-file'],
])('%s is reported as %s and shown as text', async (url, code) => {
  const built = await siteOf({ ...files, 'notes/here.md': `See [this](${url}).` });
  expect(built.reported).toEqual([`notes/here.md:1:12 ${code}`]);
  expect(await built.html('notes/here')).toContain('See <span class="dm-unresolved">this</span>.');
});

test('a link to a symbol that a module re-exports leads to its definition, with a note', async () => {
  const built = await siteOf({ ...files, 'here.md': '[x](os.html#createDir,string)' });
  expect(built.hrefs('here')).toEqual(['/lib/pure/dirs/#createDir,string']);
  expect(built.findings).toMatchObject([{ code: 'moved-symbol', severity: 'info' }]);
});

test('a link to a file that has no page leads to the repository', async () => {
  const git = { url: 'https://github.com/tea/pot', commit: 'v1' };
  const built = await siteOf({ ...files, 'here.md': '[a](tools/run.sh) [b](lib/pure/os.nim#L3)' }, { git });
  expect(built.hrefs('here')).toEqual([
    'https://github.com/tea/pot/blob/v1/tools/run.sh',
    'https://github.com/tea/pot/blob/v1/lib/pure/os.nim#L3',
  ]);
});

test("GitHub's range of lines and columns is no anchor", async () => {
  const git = { url: 'https://github.com/tea/pot', commit: 'v1' };
  const built = await siteOf({ ...files, 'here.md': '[a](lib/pure/os.nim#L3C1-L5C9)' }, { git });
  expect(built.hrefs('here')).toEqual(['https://github.com/tea/pot/blob/v1/lib/pure/os.nim#L3C1-L5C9']);
});

test('an image beside the page is published, and a missing one is reported', async () => {
  const built = await siteOf({
    'doc/a.md': '![plan](img/plan.png)\n![gone](img/gone.png)',
    'doc/img/plan.png': 'PNG',
  });
  const published = await built.snapshot.filesOf(assets);
  expect(String(published.get(built.hrefs('doc/a')[0].slice(1)))).toBe('PNG');
  expect(built.reported).toEqual(['doc/a.md:2:9 missing-image']);
});

test('of two modules with one name, a flat link takes the one that has the anchor, then the nearer', async () => {
  const built = await siteOf({
    'a/util.nim': 'const first* = 1',
    'b/deep/util.nim': 'const second* = 1',
    'b/here.md': '[x](util.html) [y](util.html#first)',
  });
  expect(built.hrefs('b/here')).toEqual(['/b/deep/util/', '/a/util/#first']);
});

test("links may lead to the Astro project's own pages and static files", async () => {
  const root = project({
    'doc/a.md': '[a](/about/) [b](/logo.png) [c](/blog/first/) [d](/gone/)',
    'src/pages/about.astro': '',
    'src/pages/blog/[slug].astro': '',
    'public/logo.png': '',
  });
  const pagesDir = join(root, 'src/pages');
  const astro = { pagesDir, publicDir: join(root, 'public'), routes: guessedRoutes(pagesDir, root, {}) };
  const built = await siteAt(root, { sources: ['doc'] }, { base: '/docs', astro });
  expect(built.hrefs('a')).toEqual(['/docs/about/', '/docs/logo.png', '/docs/blog/first/', undefined]);
});
