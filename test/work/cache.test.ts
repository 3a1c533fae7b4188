import { readdirSync, readFileSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { Cache } from '../../integration/work/cache.ts';
import { fingerprintFor } from '../../integration/work/fingerprint.ts';
import { prune } from '../../integration/work/prune.ts';
import { project, writeFiles } from '../support/project.ts';

const value = { anchors: new Map([['brew', [1, 2]]]) };

function filledCache(fingerprint = 'a') {
  const folder = join(project(), 'cache');
  const cache = new Cache({ folder, fingerprint });
  cache.set(['page', 'tea'], value);
  const [name] = readdirSync(folder).filter((other) => other !== 'pruned');
  return { cache, folder, file: join(folder, name) };
}

test('a later run finds a value under its own key alone', () => {
  const later = new Cache(filledCache().cache.place);
  expect([later.get(['page', 'tea']), later.get(['paget', 'ea'])]).toEqual([value, undefined]);
});

test('what other code kept is not found', () => {
  const { folder } = filledCache('older');
  expect(new Cache({ folder, fingerprint: 'newer' }).get(['page', 'tea'])).toBeUndefined();
});

test.each([
  ['emptied', () => Buffer.alloc(0)],
  ['cut short', (bytes) => bytes.subarray(0, -3)],
  [
    'changed in one letter',
    (bytes) => Buffer.from(bytes.toString('latin1').replace('brew', 'crew'), 'latin1'),
  ],
])('a file that was %s is worked out and kept again', (_, damage) => {
  const { cache, file } = filledCache();
  writeFileSync(file, damage(readFileSync(file)));
  expect(cache.remember(['page', 'tea'], () => 'fresh')).toBe('fresh');
  expect(cache.get(['page', 'tea'])).toBe('fresh');
});

test('a cache that cannot be written keeps nothing, and does not fail', () => {
  const cache = new Cache({ folder: join(project({ file: '' }), 'file/cache'), fingerprint: 'a' });
  expect([cache.remember(['key'], () => 1), cache.remember(['key'], () => 2)]).toEqual([1, 2]);
});

test('`cache: false` writes nothing', () => {
  const home = project();
  vi.stubEnv('XDG_CACHE_HOME', home);
  Cache.of({ cache: false, root: home }).set(['key'], 1);
  const untouched = readdirSync(home);
  Cache.of({ root: home }).set(['key'], 1);
  vi.unstubAllEnvs();
  expect([untouched, readdirSync(home)]).toEqual([[], ['docmoor']]);
});

test('pruning keeps the files that were used last', () => {
  const folder = project(Object.fromEntries(['a', 'b', 'c'].map((name) => [name, 'x'.repeat(5000)])));
  for (const [name, time] of Object.entries({ a: 3, b: 1, c: 2 })) utimesSync(join(folder, name), time, time);
  prune(folder, 12_000);
  expect(readdirSync(folder)).toEqual(['a', 'c']);
});

test('finding a value counts as using it', () => {
  const { cache, file } = filledCache();
  utimesSync(file, 1, 1);
  cache.get(['page', 'tea']);
  expect(statSync(file).mtimeMs).toBeGreaterThan(1000);
});

test('upgrading a peer in the project changes the fingerprint', () => {
  const root = project({ 'node_modules/typedoc/package.json': '{ "version": "0.28.0" }' });
  const before = fingerprintFor(root);
  writeFiles(root, { 'node_modules/typedoc/package.json': '{ "version": "0.28.1" }' });
  expect(fingerprintFor(root)).not.toBe(before);
});
