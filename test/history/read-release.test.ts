import { rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Pipeline } from '../../integration/pipeline.ts';
import { findRelease } from '../../integration/sources/git-releases.ts';
import { GitTree } from '../../integration/sources/git-tree.ts';
import { contentsOf, project, writeFiles } from '../support/project.ts';
import { commitAll, git, repository } from '../support/repository.ts';

async function release(top, name, options = {}, root = top) {
  const { site, findings } = await new Pipeline(options, { root }).releases.read(findRelease(top, name));
  return { site, findings, titles: Object.fromEntries(site.pages.map(({ route, title }) => [route, title])) };
}

test('a release is read as if it were checked out, and the checkout is left alone', async () => {
  const old = {
    '.gitignore': 'kept.md\n',
    'kept.md': '# Kept',
    'é b.md': '# Odd name\n\n[Pour](src/pot.nim#pour)',
    'src/pot.nim': 'include lid\n',
    'src/lid.nim': 'proc pour*() = discard\n',
    'dist/built.md': '# Built',
  };
  const root = repository({ v1: old }, { 'new.md': '# New', 'kept.md': '# Rewritten' });
  const before = contentsOf(root);
  const { site, titles } = await release(root, 'v1');
  expect(titles).toEqual({ kept: 'Kept', 'é b': 'Odd name', 'src/pot': 'pot' });
  expect(site.broken).toEqual([]);
  expect(contentsOf(root)).toEqual(before);
});

test('a project may be a folder of its repository, reached through a link, with sources that a release lacks', async () => {
  const top = repository({ v1: { 'pot/docs/a.md': '# Old', 'b.md': '# Other' } }, { 'pot/src/b.nim': '' });
  const link = join(project(), 'link');
  symlinkSync(top, link);
  const options = { sources: ['docs', 'src'] };
  expect((await release(top, 'v1', options, join(link, 'pot'))).titles).toEqual({ a: 'Old' });
  expect((await release(top, 'v1', { sources: ['src'] }, join(top, 'pot'))).titles).toEqual({});
});

test('symbolic links are followed within the release, and not out of the project', async () => {
  const root = repository({ v0: { 'real/a.md': '# Old', 'docs/b.md': '# B' } });
  const links = { 'file.md': '../real/a.md', folder: '../real', 'loop.md': 'loop.md', 'gone.md': 'no.md' };
  const outside = join(project({ 'secret.md': '# Secret' }), 'secret.md');
  for (const [name, target] of Object.entries({ ...links, 'out.md': outside }))
    symlinkSync(target, join(root, 'docs', name));
  commitAll(root, 'v1');
  writeFiles(root, { 'real/a.md': '# New' });
  const { titles, findings } = await release(root, 'v1', { sources: ['docs'] });
  expect(titles).toEqual({ b: 'B', file: 'Old', 'folder/a': 'Old' });
  expect(findings.map(({ message }) => message)).toEqual([
    'Cannot read docs/gone.md: it is missing, or is a symbolic link to nothing.',
    'Cannot read docs/loop.md: it is a circular symbolic link.',
    'docs/out.md leads outside the project, so it was not read.',
  ]);
});

test('a submodule is read at the commit that the release names', async () => {
  const root = repository({ v0: { 'a.md': '# A' } });
  git(root, 'submodule', 'add', repository({ s1: { 'b.md': '# Old' } }), 'sub');
  commitAll(root, 'v1');
  writeFiles(root, { 'sub/b.md': '# New' });
  commitAll(join(root, 'sub'), 's2');
  expect((await release(root, 'v1')).titles).toEqual({ a: 'A', 'sub/b': 'Old' });

  git(root, 'update-index', '--cacheinfo', `160000,${'1'.repeat(40)},sub`);
  git(root, 'commit', '-m', 'Name a commit that is not there');
  await expect(release(root, 'HEAD')).rejects.toThrow('The submodule sub lacks the commit that HEAD uses.');
  rmSync(join(root, 'sub'), { recursive: true });
  expect((await release(root, 'v1')).titles).toEqual({ a: 'A' });
});

test('installed packages are the checkout’s, but one that links back into the project is the release’s', () => {
  const root = repository({ v1: { 'own/a.ts': 'old' } }, { 'own/a.ts': 'new', 'node_modules/b/b.ts': 'b' });
  symlinkSync('../own', join(root, 'node_modules/own'));
  const tree = new GitTree(root, 'v1', ['node_modules']);
  const texts = ['b/b.ts', 'own/a.ts'].map((name) => `${tree.bytes(join(root, 'node_modules', name))}`);
  expect(texts).toEqual(['b', 'old']);
});

test('a partial clone is not fetched into, and is told what to fetch', async () => {
  const origin = repository({ v1: { 'a.md': '# Old' }, v2: { 'a.md': '# New' } });
  git(origin, 'config', 'uploadpack.allowFilter', 'true');
  const clone = join(project(), 'clone');
  git(origin, 'clone', '--filter=blob:none', `file://${origin}`, clone);
  await expect(release(clone, 'v1')).rejects.toMatchObject({
    message: 'Cannot read v1. The repository is a partial clone, without its files.',
    hint: 'Fetch what is missing: git fetch --refetch --no-filter --tags',
  });
});

test('a file that is the same in two releases is read once', async () => {
  const root = repository({ v1: { 'a.md': '# A', 'b.md': '# B' }, v2: { 'a.md': '# A', 'b.md': '# C' } });
  const pipeline = new Pipeline({}, { root });
  const one = await pipeline.releases.read(findRelease(root, 'v1'));
  const two = await pipeline.releases.read(findRelease(root, 'v2'));
  expect(two.site.pages.map(({ body }, index) => body === one.site.pages[index].body)).toEqual([true, false]);
});
