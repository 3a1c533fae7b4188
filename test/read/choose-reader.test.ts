import { expect, test } from 'vitest';
import { siteOf } from '../support/site.ts';

const nimFlavoured = '.. note:: Hot.\n';
const readers = ({ site }) => Object.fromEntries(site.pages.map(({ route, reader }) => [route, reader]));

test("Markdown is read in Nim's dialect if it uses it, or if most files beside it do", async () => {
  const built = await siteOf({
    'doc/a.md': nimFlavoured,
    'doc/b.md': nimFlavoured,
    'doc/c.md': 'Plain.',
    'web/d.md': nimFlavoured,
    'web/e.md': 'Plain.',
  });
  expect(readers(built)).toEqual({
    'doc/a': 'nim',
    'doc/b': 'nim',
    'doc/c': 'nim',
    'web/d': 'nim',
    'web/e': 'markdown',
  });
});

test("a source's option overrides the guess, and front matter overrides both", async () => {
  const files = { 'a.md': nimFlavoured, 'b.md': '---\nmarkup: nim\n---\nPlain.', 'c.rst': 'Plain.' };
  const built = await siteOf(files, { sources: [{ path: '.', markup: 'markdown' }] });
  expect(readers(built)).toEqual({ a: 'markdown', b: 'nim', c: 'nim' });
});

const own = (extension, recognises = undefined) => ({
  name: 'own',
  extensions: [extension],
  recognises,
  read: () => ({ kind: 'guide', body: { type: 'root', children: [] } }),
});

test("a user's markup comes before every built-in reader", async () => {
  expect(readers(await siteOf({ 'a.md': nimFlavoured }, { markups: [own('.md')] }))).toEqual({ a: 'own' });
  expect(readers(await siteOf({ 'a.nim': 'Text.' }, { markups: [own('.nim')] }))).toEqual({ a: 'own' });
});

test("a user's markup that recognises its files leaves the other folders alone", async () => {
  const files = { 'a/1.md': '%own', 'a/2.md': '%own', 'a/3.md': nimFlavoured, 'b/4.md': nimFlavoured };
  const built = await siteOf(files, { markups: [own('.md', (text) => text.startsWith('%own'))] });
  expect(readers(built)).toEqual({ 'a/1': 'own', 'a/2': 'own', 'a/3': 'own', 'b/4': 'nim' });
});
