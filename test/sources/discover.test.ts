import { execFileSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { project } from '../support/project.ts';
import { siteAt, siteOf } from '../support/site.ts';

const filesOf = ({ site }) => site.pages.map(({ file }) => file.name).sort();
const pages = (...names) => Object.fromEntries(names.map((name) => [name, 'Text.\n']));

test('a folder skips what is hidden, ignored, installed, built or a test', async () => {
  const built = await siteOf({
    ...pages('a.md', 'doc/b.md', 'doc/build/c.md', 'drafts/kept.md'),
    ...pages(
      '.hidden/x.md',
      'node_modules/x.md',
      'tests/x.md',
      'test/x.md',
      'build/x.md',
      'drafts/x.md',
      'doc/x.test.md',
    ),
    'old/.docmoor-site.json': '{}',
    'old/x.md': 'Text.\n',
    '.gitignore': 'drafts/*\n',
    'drafts/.gitignore': '!kept.md\n',
  });
  expect(filesOf(built)).toEqual(['a.md', 'doc/b.md', 'doc/build/c.md', 'drafts/kept.md']);
});

test("a source obeys the repository's .gitignore above it", async () => {
  const built = await siteOf(
    { ...pages('doc/a.md', 'doc/b.md'), '.git/HEAD': '', '.gitignore': 'b.md' },
    { sources: ['doc'] },
  );
  expect(filesOf(built)).toEqual(['doc/a.md']);
});

test('a file that git tracks is not ignored', async () => {
  const root = project({ ...pages('guide/docs/kept.md', 'guide/docs/output.md'), '.gitignore': 'docs/' });
  execFileSync('git', ['init', '--quiet'], { cwd: root });
  execFileSync('git', ['add', '--force', 'guide/docs/kept.md'], { cwd: root });
  expect(filesOf(await siteAt(root))).toEqual(['guide/docs/kept.md']);
});

test('a file named outright is a page, whatever would skip it', async () => {
  const files = { ...pages('tests/a.md', 'notes.txt'), '.gitignore': 'a.md' };
  expect(filesOf(await siteOf(files, { sources: ['tests/a.md', 'notes.txt'] }))).toEqual([
    'notes.txt',
    'tests/a.md',
  ]);
});

test('a list of single files brings no README with it, unless it is the start of a project', async () => {
  const files = pages('README.md', 'src/pot.nim');
  expect(filesOf(await siteOf(files, { sources: ['src/pot.nim'] }))).toEqual(['src/pot.nim']);
  expect(filesOf(await siteOf(files, { sources: ['src/pot.nim'], project: true }))).toContain('README.md');
});

test('a source can exclude files', async () => {
  const sources = [{ path: 'doc', exclude: ['private/', '*.draft.md'] }];
  const built = await siteOf(pages('doc/a.md', 'doc/private/b.md', 'doc/c.draft.md'), { sources });
  expect(filesOf(built)).toEqual(['doc/a.md']);
});

test('a file that only serves as an include is no page, but one that is shown as a listing is', async () => {
  const built = await siteOf({
    'main.nim': '## .. include:: shown.nim\n##    :code: nim\ninclude part\n',
    'part.nim': 'proc inner*() = discard\n',
    'shown.nim': 'proc other*() = discard\n',
  });
  expect(filesOf(built)).toEqual(['main.nim', 'shown.nim']);
});

test('an included file keeps its page if a link expects one', async () => {
  const built = await siteOf({
    'old.nim': 'include sugar\n',
    'sugar.nim': 'const lumps* = 2\n',
    'a.md': '[x](sugar.html#lumps)',
  });
  expect(built.hrefs('a')).toEqual(['/sugar/#lumps']);
});

test('`project` follows imports inside the package and no further', async () => {
  const files = {
    'pot/pot.nimble': '',
    'pot/src/pot.nim': 'import pot/lid, ../../stove\n',
    'pot/src/pot/lid.nim': 'import ./knob\n',
    'pot/src/pot/knob.nim': 'const size* = 1\n',
    'pot/src/pot/unused.nim': 'const size* = 1\n',
    'stove.nim': 'const heat* = 1\n',
  };
  const built = await siteOf(files, { sources: ['pot/src/pot.nim'], project: true, routes: 'flat' });
  expect(built.site.pages.map(({ href }) => href)).toEqual(['/pot.html', '/pot/lid.html', '/pot/knob.html']);
});

test('a missing source stops the run with its name', async () => {
  await expect(siteOf({}, { sources: ['dcos'] })).rejects.toThrow('The source dcos does not exist.');
});

test('dangling and circular links are reported, and the rest is read', async () => {
  const root = project(pages('doc/a.md'));
  symlinkSync('nowhere.md', join(root, 'dangling.md'));
  symlinkSync('loop.md', join(root, 'loop.md'));
  symlinkSync('..', join(root, 'doc/up'));
  const built = await siteAt(root);
  expect(filesOf(built)).toEqual(['doc/a.md']);
  expect(built.findings.map(({ message }) => message)).toEqual([
    'Cannot read dangling.md: it is missing, or is a symbolic link to nothing.',
    'Cannot read loop.md: it is a circular symbolic link.',
  ]);
});

test('an example with nothing to show has no page, and a link to it leads to its code', async () => {
  const files = {
    'README.md': '[x](examples/brew.nim)',
    'examples/brew.nim': 'echo 1\n',
    'examples/told.nim': '## Tells.\n',
    'src/quiet.nim': 'echo 1\n',
  };
  const built = await siteOf(files, { git: { url: 'https://example.org/pot', commit: 'v1' } });
  expect(filesOf(built)).toEqual(['README.md', 'examples/told.nim', 'src/quiet.nim']);
  expect(built.hrefs('')).toEqual(['https://example.org/pot/blob/v1/examples/brew.nim']);
  for (const source of ['examples', 'examples/brew.nim']) {
    expect(filesOf(await siteOf(files, { sources: [source] }))).toContain('examples/brew.nim');
  }
});
