import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { linkOf } from '../../../integration/links/link-to.ts';
import { type Files, project } from '../../support/project.ts';
import { siteOf } from '../../support/site.ts';
import { pantry, published } from './support.ts';

const url = 'https://example.org/pantry/';

/** Where the links of a module lead, below the other site's address. */
async function follow(inventory: Files, from: string, module: string) {
  const inventories = [{ from: join(project(inventory), from), url }];
  const { page, findings } = await siteOf({ 'user.nim': module }, { inventories });
  const user = page('user');
  const hrefs = user.references.map((reference) => linkOf(user, reference)?.href.replace(url, ''));
  return { hrefs, messages: findings.map(({ message }) => message) };
}

const sphinx = (lines: string[]) =>
  Buffer.concat([
    Buffer.from('# Sphinx inventory version 2\n# Project: P\n# Version: 1\n# Compressed using zlib.\n'),
    deflateSync(lines.join('\n')),
  ]);

describe('what one site publishes, another reads', () => {
  const user = `## [fill proc] [fill(Jar, string)] [x](jars.html#[],Jar,int) [Dry goods] [module jars]
##
## .. importdoc:: guide.md
import jars
proc use*(jar: Jar) = discard
`;

  test('as one listing', async () => {
    expect(await follow(await published(pantry), '.', `## [seal] [x](jars.html#fill)\n${user}`)).toEqual({
      hrefs: [
        'lids/#seal,int',
        'jars/#fill,Jar,int',
        'jars/#fill-procs-all',
        'jars/#fill,Jar,string',
        'jars/#[],Jar,int',
        'guide/#dry-goods',
        'jars/',
        'jars/#Jar',
      ],
      messages: [],
    });
  });

  test('as .idx files', async () => {
    const files = Object.entries(await published(pantry, { routes: 'flat' })).filter(([name]) =>
      name.endsWith('.idx'),
    );
    expect(await follow(Object.fromEntries(files), '.', user)).toEqual({
      hrefs: [
        'jars.html#fill-procs-all',
        'jars.html#fill,Jar,string',
        'jars.html#[],Jar,int',
        'guide.html#dry-goods',
        'jars.html',
        'jars.html#Jar',
      ],
      messages: [],
    });
  });

  test('as objects.inv', async () => {
    const { hrefs } = await follow(
      await published(pantry),
      'objects.inv',
      '## [Jar] [lids.seal] [Pantry guide]\n',
    );
    expect(hrefs).toEqual(['jars/#Jar', 'lids/#seal,int', 'guide/']);
  });
});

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

test('objects.inv: names with spaces, short forms, and no address but a web one', async () => {
  const inventory = sphinx([
    'shelf.stack py:function 1 api.html#$ -',
    'api std:doc -1 api.html The whole API',
    'best before std:term -1 words.html#term-best-before -',
    'shelf.run py:function 1 javascript:alert(1) -',
  ]);
  const text =
    '## [shelf.stack] [stack] [The whole API] [best before] [shelf.run]\n##\n## .. importdoc:: words\n';
  expect((await follow({ 'objects.inv': inventory }, '.', text)).hrefs).toEqual([
    'api.html#shelf.stack',
    undefined,
    'api.html',
    'words.html#term-best-before',
    undefined,
  ]);
});

test.each([
  ['a.idx', 'Just some words.', 'it is not an inventory'],
  ['a.idx', Buffer.of(0, 1, 2, 0, 0, 7), 'it is not an inventory'],
  ['objects.inv', sphinx(['a py:class 1 a.html -']).subarray(0, -6), 'it is damaged'],
  ['objects.inv', '# Sphinx inventory version 1\n', 'only version 2'],
  ['inventory.json', '{"version":2}', 'a newer docmoor'],
])('a bad %s gets a warning (%#)', async (name, content, cause) => {
  expect((await follow({ [name]: content }, name, '## Text.\n')).messages).toEqual([
    expect.stringContaining(cause),
  ]);
});

const python = ['python3', '/usr/bin/python3'].find(
  (name) => spawnSync(name, ['-c', 'import sphinx']).status === 0,
);

test.skipIf(!python)("Sphinx links by our inventory, and we by Sphinx's", async () => {
  const root = project({
    'ours.inv': (await published(pantry))['objects.inv'] ?? '',
    'conf.py': `extensions = ['sphinx.ext.intersphinx']\nintersphinx_mapping = {'p': ('${url}', 'ours.inv')}\n`,
    'index.rst':
      'Top\n===\n\n:ref:`p:lids.seal` :ref:`p:guide/dry-goods`\n\n.. py:function:: shelf.stack()\n',
  });
  execFileSync(python ?? '', ['-m', 'sphinx', '-q', '-W', '.', 'out'], { cwd: root });
  const html = readFileSync(join(root, 'out/index.html'), 'utf8');
  expect(html).toContain(`href="${url}lids/#seal,int"`);
  expect(html).toContain(`href="${url}guide/#dry-goods"`);
  const theirs = { 'objects.inv': readFileSync(join(root, 'out/objects.inv')) };
  expect((await follow(theirs, '.', '## [shelf.stack]\n')).hrefs).toEqual(['index.html#shelf.stack']);
});
