import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { project } from '../support/project.ts';
import { siteAt, siteOf } from '../support/site.ts';

const outside = {
  'private/notes.md': 'SECRET',
  'private/plan.png': 'SECRET',
  'private/impl.nim': 'const SECRET* = 1',
};
const codes = ({ findings }) => findings.map(({ code }) => code);

test.each([
  ['page.rst', '.. include:: ../private/notes.md\n'],
  ['page.adoc', 'include::../private/notes.md[]\n'],
  ['page.md', '![plan](../private/plan.png)\n'],
])('%s cannot read outside the project unless that is allowed', async (name, text) => {
  const root = join(project({ ...outside, [`app/${name}`]: text }), 'app');
  const built = await siteAt(root);
  expect(codes(built)).toEqual(['outside-project']);
  expect(await built.html('page')).not.toMatch(/SECRET|<img/);
  expect(await (await siteAt(root, { allow: ['../private'] })).html('page')).toMatch(/SECRET|<img/);
});

test('symbolic links do not lead out, not even one that a source names', async () => {
  const root = join(project({ ...outside, 'app/a.md': 'Text.' }), 'app');
  symlinkSync('../private/notes.md', join(root, 'notes.md'));
  symlinkSync('../private', join(root, 'doc'));
  for (const sources of [['.'], ['a.md', 'notes.md', 'doc']]) {
    const built = await siteAt(root, { sources });
    expect(built.reported).toEqual(['doc:1:1 outside-project', 'notes.md:1:1 outside-project']);
    expect(built.site.pages.map(({ route }) => route)).toEqual(['a']);
  }
});

test("git's own folder cannot be included", async () => {
  const built = await siteOf({ '.git/config': 'SECRET', 'a.rst': '.. include:: .git/config\n' });
  expect(codes(built)).toEqual(['outside-project']);
});

test('a link or an image cannot publish just any file', async () => {
  const built = await siteOf({ 'a.md': '[keys](keys.env) ![keys](keys.env)', 'keys.env': 'SECRET' });
  expect(codes(built)).toEqual(['unpublished-file', 'missing-image']);
  expect(built.hrefs('a')).toEqual([undefined, undefined]);
});

test.each(['javascript:go()', 'JaVaScRiPt:go()', 'java&#9;script:go()', 'data:text/html,x', 'vbscript:go'])(
  'a link to %s is dropped with a warning',
  async (url) => {
    const built = await siteOf({ 'a.md': `<a href="${url}">text</a>` });
    expect(codes(built)).toEqual(['unsafe-content']);
    expect(await built.html('a')).not.toContain('href');
  },
);

test.each([
  ['<svg><script>go()</script></svg>', false],
  ['<svg onload="go()"/>', false],
  ['<svg><a href="&#106;avascript:go()"/></svg>', false],
  ['<svg><text>a script for onboarding</text></svg>', true],
])('%s is published: %s', async (svg, isPublished) => {
  const built = await siteOf({ 'a.md': '![x](x.svg)', 'x.svg': svg });
  expect(codes(built)).toEqual(isPublished ? [] : ['unsafe-content']);
  expect(!!built.hrefs('a')[0]).toBe(isPublished);
});

test('raw HTML loses its scripts unless it is trusted', async () => {
  const files = { 'a.rst': '.. raw:: html\n\n   <b onclick="go()">bold</b><script>go()</script>\n' };
  const html = await (await siteOf(files)).html('a');
  expect(html).toContain('<b>bold</b>');
  expect(html).not.toContain('go()');
  expect(await (await siteOf(files, { rawHtml: 'trust' })).html('a')).toContain('<script>go()</script>');
});

test('titles, file names, signatures and comments stay text', async () => {
  const built = await siteOf({
    '<img src=x>.nim':
      '## <script>a</script>\nproc go*(s = "<script>b</script>") {.deprecated: "<script>c".} = discard\n',
    'b.md': '---\ntitle: <script>d</script>\n---\n',
  });
  for (const route of built.snapshot.pages.keys()) {
    expect((await built.html(route)).replace(/="[^"]*"/g, '')).not.toMatch(/<script|<img/);
  }
});
