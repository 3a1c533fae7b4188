import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { documentAt } from '../../../integration/model/inventory.ts';
import { project } from '../../support/project.ts';
import { follow, pantry, published, url } from './support.ts';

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

test('a language of your own publishes and reads its own index files', async () => {
  const inventory = {
    extension: '.tags',
    write: async ({ places }, link) => `tags ${link} ${places.map(({ id }) => id).join(' ')}`,
    async read(text) {
      const [mark, address, ...ids] = text.split(' ');
      const places = ids.map((id) => ({ id, kind: 'label', text: id }));
      return mark === 'tags' ? [{ ...documentAt(address), places }] : undefined;
    },
  };
  const options = { languages: [{ name: 'tagged', extensions: [], read: () => {}, inventory }] };
  const tags = (await published(pantry, options))['guide/guide.tags'];
  expect(tags).toBe('tags guide/index.html pantry-guide dry-goods');
  const text = '## [x](guide.html#dry-goods) [x](guide.html#gone)\n';
  const { hrefs } = await follow({ 'guide.tags': tags }, '.', text, options);
  expect(hrefs).toEqual(['guide/index.html#dry-goods', undefined]);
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
