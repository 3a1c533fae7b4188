import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Addresses } from '../../integration/links/addresses.ts';
import { makeOffline } from '../../integration/site/offline/index.ts';
import { contentsOf, project } from '../support/project.ts';

const others = ['index.html', 'a/index.html', 'flat.html', 'v1.2/index.html', 'a/b/std:io.html', 'é #/x.png'];

async function offline(files, host = {}) {
  const folder = project({ ...Object.fromEntries(others.map((name) => [name, ''])), ...files });
  await makeOffline(folder, new Addresses({ base: '/docs', ...host }), '');
  return folder;
}

async function pageFrom(html, files = {}, host = {}) {
  const written = contentsOf(await offline({ 'a/b/index.html': html, ...files }, host))['a/b/index.html'];
  return written.replace(/<script src="[^"]*stand-in[^>]*><\/script>/, '[stand-in]');
}

test.each([
  ['/docs/', '../../index.html'],
  ['/docs', '../../index.html'],
  ['/docs/a/?q=1&amp;in=all#b,c', '../index.html?q=1&amp;in=all#b,c'],
  ['/docs/flat', '../../flat.html'],
  ['/docs/flat/', '../../flat.html'],
  ['/docs/v1.2', '../../v1.2/index.html'],
  ['/docs/a/b/std:io.html', './std:io.html'],
  ['/docs/%C3%A9%20%23/x.png', '../../%C3%A9%20%23/x.png'],
  ['/docs/missing/', '../../missing/'],
  ['..', '../index.html'],
  ['../../', '../../index.html'],
  ['./', 'index.html'],
  ['../../../beside/', '../../../beside/'],
  ['/beside/', '/beside/'],
  ['//example.org/docs/', '//example.org/docs/'],
  ['#/docs/', '#/docs/'],
])('a link to %s becomes %s', async (from, to) => {
  expect(await pageFrom(`<a href="${from}">x</a>`)).toBe(`<a href="${to}">x</a>`);
});

test('a link outside the base gets the host of the site', async () => {
  const page = await pageFrom('<a href="/shop/#x">', {}, { site: 'https://example.org' });
  expect(page).toBe('<a href="https://example.org/shop/#x">');
});

test.each([
  [`<A HREF=/docs/a/ title='"q" &lt;'>`, '<a href="../index.html" title="&quot;q&quot; <">'],
  ['<img srcset="/docs/s.png, /docs/l,2.png 2x">', '<img srcset="../../s.png, ../../l,2.png 2x">'],
  ['<svg><use href="/docs/i.svg#a"/><g/></svg>', '<svg><use href="../../i.svg#a"/><g/></svg>'],
  ['<p style="background:url(/docs/s.png)">', '<p style="background:url(../../s.png)">'],
  ['<style>@import "/docs/s.css";</style>', '<style>@import "../../s.css";</style>'],
  [
    '<meta http-equiv="refresh" content="0;url=/docs/a">',
    '<meta http-equiv="refresh" content="0;url=../index.html">',
  ],
  ['<link rel="stylesheet" href="/docs/s.css" crossorigin>', '<link rel="stylesheet" href="../../s.css">'],
  ['<link rel="modulepreload" href="/docs/m.js"><p>', '<p>'],
])('%s becomes %s', async (from, to) => {
  expect(await pageFrom(from)).toBe(to);
});

test('text, comments and other attributes stay as they are', async () => {
  const html = `<code>&lt;a href="/docs/"> url(/docs/)</code><!-- <a href="/docs/"> -->
    <textarea><a href="/docs/"></textarea><p title="/docs/" data-key="/docs/a/">`;
  expect(await pageFrom(html)).toBe(html);
});

test('a style sheet reaches its files from where it is', async () => {
  const css = `/* url(/docs/x) */a{b:url("/docs/f (1).woff");c:url(data:a/b,c);d:url(#e);f:url( /docs/g.png )}`;
  expect(contentsOf(await offline({ 's/s.css': css }))['s/s.css']).toBe(
    `/* url(/docs/x) */a{b:url("../f%20(1).woff");c:url(data:a/b,c);d:url(#e);f:url( ../g.png )}`,
  );
});

test('the modules that pages use are gathered, with all that they import', async () => {
  const files = contentsOf(
    await offline({
      'page.html': '<script type="module" src="/docs/js/a.js?v=1"></script>',
      'js/a.js': 'import"./b.js";import(`./c.js`);import(name);import "https://example.org/d.js"',
      'js/b.js': 'export * from "/docs/js/a.js"',
      'js/c.js': 'import {{ broken',
      'js/unused.js': '',
    }),
  );
  expect(files['page.html']).toMatch(/stand-in.*<script type="module">import "\.\/js\/a\.js";<\/script>$/);
  const defined = JSON.parse(/\((.*)\);/.exec(files['_docmoor/offline/modules.js'])[1]);
  expect(Object.fromEntries(defined)).toEqual({
    'js/a.js': 'import"site:js/b.js";import("site:js/c.js");import(name);import "https://example.org/d.js"',
    'js/b.js': 'export * from "site:js/a.js"',
    'js/c.js': 'import {{ broken',
  });
});

test('a policy that allows every inline script is given no hash, which would end that', async () => {
  const policy = (rule) => `<meta http-equiv="Content-Security-Policy" content="${rule}; img-src *">`;
  const script = '<script type="module" src="/docs/m.js"></script>';
  expect(await pageFrom(policy("default-src 'unsafe-inline'") + script, { 'm.js': '' })).toContain(
    `[stand-in]${policy("default-src 'unsafe-inline' blob:")}`,
  );
});

test('a download, and the bytes of a page in another encoding, are kept', async () => {
  const link = '<a href="/docs/">';
  const folder = await offline({
    '_docmoor/files/1/x.html': link,
    'old.html': Buffer.from(`${link}ä`, 'latin1'),
  });
  expect(readFileSync(join(folder, '_docmoor/files/1/x.html'), 'utf8')).toBe(link);
  expect(readFileSync(join(folder, 'old.html'), 'latin1')).toBe('<a href="index.html">ä');
});
