import { expect, test } from 'vitest';
import { follow, pantry, published } from '../../links/inventories/support.ts';

test("an .idx file has Nim 2's six columns, and stands in its page's folder", async () => {
  const rows = String((await published(pantry))['jars/jars.idx']).split('\n');
  expect(rows[0]).toBe('nimTitle\tjars\tjars/index.html\tmodule jars\t\t0');
  expect(rows).toContain('nim\t`[]`\tjars/index.html#[],Jar,int\tproc `[]`(jar: Jar; at: int): int\t\t0');
  expect(rows).toContain('nimgrp\tfill\tjars/index.html#fill-procs-all\tproc\t\t0');
});

test("Nim 1's .idx: links lead only to anchors that its pages have", async () => {
  const idx = `Jar\tjars.html#Jar\tjars: Jar\t
small\tjars.html#small\tSize.small\t
fill\tjars.html#fill,Jar\tjars: fill(jar: Jar)\t
fill\tjars.html#fill,Jar,int\tjars: fill(jar: Jar;\\n     grams: int)\t
fill\tjars.html#fill.i,Jar\tjars: fill(jar: Jar): int\t
Storage\tjars.html#storage\t Storage\t
`;
  const text =
    '## [fill proc] [fill iterator] [fill(Jar, int)] [Size.small] [x](jars.html#fill) [x](jars.html#gone)\n';
  expect((await follow({ 'jars.idx': idx }, 'jars.idx', text)).hrefs).toEqual([
    'jars.html#fill,Jar',
    'jars.html#fill.i,Jar',
    'jars.html#fill,Jar,int',
    'jars.html#Size',
    'jars.html#fill,Jar',
    undefined,
  ]);
});

test('theindex.html: signatures are checked, and headings, which it lacks, are trusted', async () => {
  const html = `<!DOCTYPE html>Documents: <a href="guide.html">Pantry guide</a>. Modules: <a href="jars.html">jars</a>.
<dt><a name="x" href="#x"><span>\`&lt;\`:</span></a></dt>
<dd><a href="jars.html#%3C%2CJar%2CJar">jars: proc \`&lt;\`(a, b: Jar): bool</a></dd>`;
  const text = '## [`<` proc] [Pantry guide] [x](guide.html#any) [x](jars.html#gone,int)\n';
  expect((await follow({ 'theindex.html': html }, '.', text)).hrefs).toEqual([
    'jars.html#%3C,Jar,Jar',
    'guide.html',
    'guide.html#any',
    undefined,
  ]);
});

test("a manual's title is in its .idx file once", async () => {
  const files = await published({ 'guide.md': '# Jars\n\n## Lids\n' });
  const rows = String(files['guide/guide.idx']).trim().split('\n');
  expect(rows.map((row) => row.split('\t', 2).join(' '))).toEqual(['markupTitle Jars', 'heading Lids']);
});
