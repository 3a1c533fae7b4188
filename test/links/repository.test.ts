import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { project } from '../support/project.ts';
import { siteAt } from '../support/site.ts';

async function linksWith(remote, options = {}) {
  const root = project({ 'src/a b.md': 'Text.' });
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=t', '-c', 'user.email=t@example.org', ...args], {
      cwd: root,
      encoding: 'utf8',
    });
  git('init', '--initial-branch=devel');
  git('commit', '--allow-empty', '-m', 'Start');
  git('remote', 'add', 'origin', remote);
  const { repositories } = (await siteAt(root, options)).site;
  const path = join(root, 'src/a b.md');
  return [
    repositories.view(path, 7)?.replace(git('rev-parse', 'HEAD').trim(), 'HASH'),
    repositories.edit(path),
  ];
}

test.each([
  ['git@github.com:tea/pot.git', 'https://github.com/tea/pot', 'blob', 'edit'],
  ['https://user:s3cret@github.com/tea/pot.git?token=s3cret', 'https://github.com/tea/pot', 'blob', 'edit'],
  ['ssh://git@gitlab.com:2222/tea/sub/pot.git', 'https://gitlab.com/tea/sub/pot', '-/blob', '-/edit'],
  ['https://s3cret@codeberg.org/tea/pot/', 'https://codeberg.org/tea/pot', 'src/commit', '_edit'],
])('the remote %s gives links without credentials', async (remote, home, view, edit) => {
  expect(await linksWith(remote)).toEqual([
    `${home}/${view}/HASH/src/a%20b.md#L7`,
    `${home}/${edit}/devel/src/a%20b.md`,
  ]);
});

test.each(['/srv/git/pot.git', 'https://example.org/tea/pot.git'])(
  '%s is no known forge, and gives no links',
  async (remote) => {
    expect(await linksWith(remote)).toEqual([undefined, undefined]);
  },
);

test('options override the remote, or turn the links off', async () => {
  const git = { url: 'https://example.org/pot', commit: 'v2', devel: 'next' };
  expect(await linksWith('git@github.com:tea/pot.git', { git })).toEqual([
    'https://example.org/pot/blob/v2/src/a%20b.md#L7',
    'https://example.org/pot/edit/next/src/a%20b.md',
  ]);
  expect(await linksWith('git@github.com:tea/pot.git', { git: false })).toEqual([undefined, undefined]);
});
