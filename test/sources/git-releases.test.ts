import { join } from 'node:path';
import { expect, test } from 'vitest';
import { findRelease, findReleases, upToHead } from '../../integration/sources/git-releases.ts';
import { project } from '../support/project.ts';
import { commitAll, git, repository } from '../support/repository.ts';

const tagged = (...tags) => repository(Object.fromEntries(tags.map((tag) => [tag, {}])));
const names = (root, ...patterns) => findReleases(root, patterns).map(({ name }) => name);

function cloneOf(origin, ...flags) {
  const clone = join(project(), 'clone');
  git(origin, 'clone', ...flags, `file://${origin}`, clone);
  return clone;
}

test.each([
  [['v1.2', 'v1.9.0', 'v1.10.0-beta.2', 'v1.10.0-beta.10', 'v1.10.0', 'v2']],
  [['version-1-6', 'version-1-10', 'version-2-0']],
  [['h9@1.0.0', 'h2@1.1.0']],
  [['r2024.02.09', 'r2024.10.01']],
])('releases come in the order of their versions: %j', (tags) => {
  expect(names(tagged(...tags.toReversed()), '*')).toEqual([...tags, 'main']);
});

test('a pattern finds tags of both kinds, and branches, each once', () => {
  const origin = tagged('v1.0', 'other');
  git(origin, 'tag', '-a', '-m', 'Two', 'v2.0');
  git(origin, 'branch', 'v3.x');
  const clone = cloneOf(origin);
  expect(names(clone, 'v*', 'v1.0')).toEqual(['v1.0', 'v2.0', 'v3.x']);
  expect(findReleases(clone, ['v2*'])[0].commit).toBe(git(origin, 'rev-parse', 'HEAD'));
  expect(findRelease(clone, 'v3.x').commit).toBe(git(origin, 'rev-parse', 'HEAD'));
  expect(findRelease(clone, 'HEAD~1').commit).toBe(git(origin, 'rev-parse', 'v1.0'));
});

test('what is not found is answered with what to fetch', () => {
  const origin = tagged('v1', 'v2');
  const failure = (hint) => expect.objectContaining({ hint: expect.stringContaining(hint) });
  expect(() => names(origin, 'v9')).toThrow(failure('git fetch --tags'));
  expect(() => names(origin, 'release-*')).toThrow('no tag or branch like "release-*"');
  expect(() => names(origin, '--all')).toThrow('no tag, branch or commit "--all"');
  expect(() => names(cloneOf(origin, '--depth=1'), 'v1')).toThrow(failure('git fetch --unshallow --tags'));
});

test('the past ends with the checked-out commit, and with its tag if it has one', () => {
  const root = tagged('v1.0', 'v1.1', 'v2.0');
  const past = (pattern) => upToHead(root, findReleases(root, [pattern])).map(({ name }) => name);
  expect(past('v1.0')).toEqual(['v1.0', 'v2.0']);
  git(root, 'checkout', 'v1.1');
  expect(past('v*')).toEqual(['v1.0', 'v1.1']);
  commitAll(root, 'v1.2');
  expect(past('v*')).toEqual(['v1.0', 'v1.1', 'v1.2']);
});
