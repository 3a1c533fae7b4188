import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { webAddressOf } from '../../integration/links/forges.ts';
import { project } from '../support/project.ts';
import { git, repository } from '../support/repository.ts';
import { siteAt, siteOf } from '../support/site.ts';

afterEach(() => vi.unstubAllEnvs());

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
    `${home}/${view}/HASH/src/a%20b.md?${home.includes('codeberg') ? 'display=source' : 'plain=1'}#L7`,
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
    'https://example.org/pot/blob/v2/src/a%20b.md?plain=1#L7',
    'https://example.org/pot/edit/next/src/a%20b.md',
  ]);
  expect(await linksWith('git@github.com:tea/pot.git', { git: false })).toEqual([undefined, undefined]);
});

test.each([
  'github.com:tea/pot',
  'git@github.com:/tea/pot.git/',
  '[git@github.com:22]:tea/pot.git',
  'git://github.com/tea/pot',
  'git+ssh://git@GitHub.com/tea/pot.git',
  'ftps://github.com/tea/pot.git',
  'ssh://git@ssh.github.com:443/tea/pot.git',
  'git@github.com-work:tea/pot.git',
  'https::https://github.com/tea/pot/.git',
])('the remote %s is on GitHub', (remote) => {
  expect(webAddressOf(remote)?.href).toBe('https://github.com/tea/pot');
});

test.each(['../pot', './a:b', 'C:/git/pot', 'file://github.com/tea/pot'])(
  'the remote %s is a folder',
  (remote) => {
    expect(webAddressOf(remote)).toBeUndefined();
  },
);

test.each([
  ['https://github.com/tea/pot', 'blob/v1/b.md?plain=1#L3-L5'],
  ['https://bitbucket.org/tea/pot', 'src/v1/b.md#lines-3:5'],
  ['https://git.sr.ht/~tea/pot', 'tree/v1/item/b.md?view-source#L3-5'],
])('a link to lines of a manual shows its text on %s', async (url, expected) => {
  const files = { 'a.md': '[x](b.md?plain=1#L3-L5) [y](b.md#L3-L5)', 'b.md': 'Text.' };
  const { hrefs } = await siteOf(files, { git: { url, commit: 'v1' } });
  expect(hrefs('a')).toEqual([`${url}/${expected}`, `${url}/${expected}`]);
});

function cloneOf(remote, name = 'origin') {
  const root = repository({ v1: { 'a.md': 'Text.' } });
  git(root, 'remote', 'add', name, remote);
  return root;
}

test('a remote of any name is used, and an unknown forge gets a note', async () => {
  const { findings } = await siteAt(cloneOf('git@example.org:tea/pot', 'upstream'));
  expect(findings).toMatchObject([
    { code: 'unknown-repository', message: expect.stringContaining('example.org') },
  ]);
});

test('a submodule links to its own repository, whatever the options say of the project', async () => {
  const root = cloneOf('https://github.com/tea/pot');
  git(root, 'submodule', 'add', repository({ v1: { 'b.md': 'Lid.' } }), 'lid');
  git(join(root, 'lid'), 'remote', 'set-url', 'origin', 'https://github.com/other/lid');
  const { repositories } = (await siteAt(root, { git: { url: 'https://example.org/pot', commit: 'v2' } }))
    .site;
  expect(repositories.view(join(root, 'a.md'))).toBe('https://example.org/pot/blob/v2/a.md');
  expect(repositories.view(join(root, 'lid/b.md'))).toBe(
    `https://github.com/other/lid/blob/${git(join(root, 'lid'), 'rev-parse', 'HEAD')}/b.md`,
  );
});

test('a detached tag has no edit links, unless CI names the branch', async () => {
  const root = cloneOf('https://github.com/tea/pot');
  git(root, 'checkout', 'v1');
  git(root, 'branch', '-D', 'main');
  const editing = async () => {
    const { site, reported } = await siteAt(root);
    return [site.repositories.edit(join(root, 'a.md')), ...reported];
  };
  expect(await editing()).toEqual([undefined, '.git:1:1 unknown-repository']);
  vi.stubEnv('GITHUB_WORKSPACE', root);
  vi.stubEnv(
    'GITHUB_EVENT_PATH',
    join(project({ event: '{"repository":{"default_branch":"devel"}}' }), 'event'),
  );
  expect(await editing()).toEqual(['https://github.com/tea/pot/edit/devel/a.md']);
});

test("git's refusal of another user's checkout is passed on", async () => {
  const root = cloneOf('https://github.com/tea/pot');
  vi.stubEnv('GIT_TEST_ASSUME_DIFFERENT_OWNER', '1');
  // A CI machine may trust every folder.
  for (const scope of ['GLOBAL', 'SYSTEM']) vi.stubEnv(`GIT_CONFIG_${scope}`, join(root, 'none'));
  expect((await siteAt(root)).findings).toMatchObject([
    { code: 'git-refused', severity: 'warning', message: expect.stringContaining('dubious ownership') },
  ]);
});
