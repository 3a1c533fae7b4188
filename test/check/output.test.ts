import { join } from 'node:path';
import { expect, test } from 'vitest';
import { checkOutput } from '../../integration/check/output.ts';
import { locate, textOf } from '../../integration/model/source-file.ts';
import { type Files, project } from '../support/project.ts';
import { siteAt, siteOf } from '../support/site.ts';

const built = {
  'guide/index.html': '<h2 id="a&amp;b">A</h2><a name=old></a><span id="größe"></span>',
  'flat.html': '<p id="$,T">',
  'my logo.png': 'png',
};

async function findingsIn(files: Files, source = 'A\n') {
  const { site } = await siteOf({ 'a.md': source }, {}, { base: '/docs/' });
  return checkOutput(project({ ...built, ...files }), site);
}

test('accepts every way of naming what is there', async () => {
  const html = `<a href="/docs/guide/#a&#x26;b"></a><A HREF='guide#old'></A><a href=guide/index.html#gr%C3%B6%C3%9Fe></a>
<a href="flat?q=1#$,T"></a><a href="#top"></a><a href="/docs"></a><a href="https://example.org/gone"></a>
<img srcset="my%20logo.png 1x, /docs/my%20logo.png 2x"><a href="flat.html#:~:text=x"></a>
<a href="#_"></a><a href="#!"></a><a href="#/cart"></a>`;
  expect(await findingsIn({ 'index.html': html })).toEqual([]);
});

test.each([
  ['always', '../flat', 'flat'],
  ['never', 'flat', '../flat'],
])('with trailingSlash %s, %s lands and %s does not', async (trailingSlash, right, wrong) => {
  const { site } = await siteOf({ 'a.md': 'A' }, {}, { base: '/docs/', trailingSlash });
  const folder = project({ ...built, 'shop/index.html': `<a href="${right}"></a><a href="${wrong}"></a>` });
  expect(checkOutput(folder, site)).toMatchObject([{ target: wrong }]);
});

test('takes nothing in scripts, comments or attribute values for a link', async () => {
  const html = `<script>"<a href='a'>"</script><!-- <a href="b"> --><p title="<a href='c'>" data-href="d">`;
  expect(await findingsIn({ 'index.html': html })).toEqual([]);
});

test.each([
  ['<a title="a>b" href="gone/">', 'there is no such page or file'],
  ['<script src="/docs/gone.js"></script>', 'there is no such page or file'],
  ['<a href="guide/#gone">', 'guide/index.html has no such anchor'],
  ['<a href="#gone">', 'index.html has no such anchor'],
  ['<a href="/guide/">', 'it is outside the base /docs/'],
])('reports %s', async (tag, cause) => {
  const findings = await findingsIn({ 'index.html': `<p>\n${tag}` });
  expect(findings).toMatchObject([{ code: 'broken-output-link', message: expect.stringContaining(cause) }]);
  expect(findings.map(({ span }) => [locate(span).line, textOf(span)])).toEqual([[2, findings[0]?.target]]);
});

test("reports a layout's link once", async () => {
  const html = '<a href="/docs/gone/">';
  const findings = await findingsIn({ 'index.html': html, 'b.html': html });
  expect(findings).toMatchObject([{ message: expect.stringContaining('It is on 2 pages.') }]);
});

test("a dead link of a Starlight page is reported in that page's source", async () => {
  const root = project({
    'lib/a.md': 'A',
    'docs/shop.md': '[a](/guide/#größer)\n[b](../gone/)\n[c](/guide/)',
  });
  const { site } = await siteAt(root, { sources: ['lib'] }, { hostPagesDir: join(root, 'docs') });
  const html = '<a href="/guide/#gr%C3%B6%C3%9Fer"></a><a href="../gone/"></a><a href="/guide/"></a>';
  const findings = checkOutput(project({ ...built, 'shop/index.html': html }), site);
  expect(findings.map(({ span }) => locate(span))).toMatchObject([
    { file: 'docs/shop.md', line: 1 },
    { file: 'docs/shop.md', line: 2 },
  ]);
});

test('does not repeat what the sources gave', async () => {
  expect(await findingsIn({ 'a/index.html': '<a href="gone.md">' }, '[x](gone.md)\n')).toEqual([]);
});
