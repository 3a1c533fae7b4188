import { join } from 'node:path';
import { fromHtml } from 'hast-util-from-html';
import { toString as plainText } from 'hast-util-to-string';
import { expect, test } from 'vitest';
import { eachElement } from '../../integration/base/hast.ts';
import { jsonExporter } from '../../integration/exports/json/index.ts';
import { listingPath } from '../../integration/links/inventories/listing.ts';
import { root } from '../../integration/model/tree.ts';
import { pantry, published } from '../links/inventories/support.ts';
import { project } from '../support/project.ts';
import { siteOf } from '../support/site.ts';

const code = 'import kettle\n\n# 🫖 boil\nboil("🫖"); boil("<b>")\nfill(1)';
const example = (name, body) => `proc ${name}*() =\n  runnableExamples:\n    ${body}\n`;
const files = {
  'kettle.nim': [
    'proc boil*(water: string) =\n  runnableExamples:\n    boil("own")\n',
    'proc fill*(cups: int) =\n  runnableExamples:\n    fill(1)\n',
    'proc fill*(cups: float) = discard\n',
    'proc rinse*() = discard\n',
    example('brew', 'boil("tea")'),
    ...[...'abcdefg'].map((letter) => example(`use${letter}`, 'rinse()')),
  ].join(''),
  'stove.nim': example('light', 'import kettle\n    boil("gas")'),
  'guide.md': `# Tea\n\n## First cup\n\n\`\`\`nim\n${code}\n\`\`\`\n\n## Second cup\n\n\`\`\`nim\n${code}\n\`\`\`\n`,
};

function elements(tree, isWanted) {
  const found = [];
  eachElement(tree, (node) => isWanted(node) && found.push(node));
  return found;
}
const treeOf = async (route) =>
  fromHtml(await (await siteOf(files, { sources: ['.'] })).html(route), { fragment: true });
const tagged = (tree, name) => elements(tree, ({ tagName }) => tagName === name);

test('links leave the text of a block as it is, and the Tab key stops at each name once', async () => {
  const [block] = tagged(await treeOf('guide'), 'pre');
  expect(plainText(block)).toBe(code);
  expect(tagged(block, 'a').map((node) => [plainText(node), node.properties])).toEqual([
    ['kettle', { href: '/kettle/' }],
    ['boil', { href: '/kettle/#boil,string', dataSymbol: '' }],
    ['boil', { href: '/kettle/#boil,string', dataSymbol: '', tabIndex: -1 }],
    ['fill', { href: '/kettle/#fill-procs-all', dataSymbol: '' }],
  ]);
});

test('a symbol, or a group of overloads, lists a few of the guides and examples elsewhere that use it', async () => {
  const page = await treeOf('kettle');
  const usesOf = (id) => {
    const [entry] = elements(page, ({ properties }) => properties.id === id);
    return entry.children.find(({ tagName }) => tagName === 'dl');
  };
  const linksOf = (id) => tagged(usesOf(id), 'a').map((node) => `${plainText(node)} ${node.properties.href}`);
  expect(linksOf('boil,string')).toEqual([
    'Tea /guide/#first-cup',
    'brew /kettle/#brew',
    'stove.light /stove/#light',
  ]);
  expect(linksOf('fill-procs-all')).toEqual(['Tea /guide/#first-cup']);
  expect(usesOf('fill,int')).toBeUndefined();
  expect(usesOf('rinse').children.map(plainText)).toEqual([
    'Used in',
    'usea, useb, usec, used, usee and 2 more',
  ]);
});

test('the JSON export has plain code', async () => {
  const { site } = await siteOf(files, { sources: ['.'] });
  const exported = String((await jsonExporter.export(site, () => {})).get('stove.json'));
  const { description } = JSON.parse(exported).entries[0];
  expect(plainText(fromHtml(description))).toContain('boil("gas")');
  expect(description).not.toContain('<a ');
});

test('any language can say what the names in its code mean', async () => {
  const shell = {
    name: 'shell',
    extensions: ['.sh'],
    read: (file) => ({
      kind: 'reference',
      body: root(),
      symbols: [
        { name: 'greet', kind: 'function', anchor: 'greet', span: file.span(0), signature: [], docs: root() },
      ],
    }),
    codeNames: {
      languages: ['sh'],
      start: (site) => (blocks) =>
        blocks.map(({ text }) =>
          [...text.matchAll(/^\w+/gm)].map(({ 0: name, index: start }) => ({
            start,
            end: start + name.length,
            target: { meanings: site.symbolsNamed(name) },
          })),
        ),
    },
  };
  const { html } = await siteOf(
    { 'tools.sh': 'greet() { :; }', 'guide.md': '```sh\nls\ngreet you\n```\n' },
    { sources: ['.'], languages: [shell] },
  );
  expect((await html('guide')).match(/<a .*?<\/a>/g)).toEqual([
    '<a href="/tools/#greet" data-symbol>greet</a>',
  ]);
});

test('a symbol of another site is linked through its inventory', async () => {
  const url = 'https://example.org/pantry/';
  const inventory = project(await published(pantry));
  const { html } = await siteOf(
    { 'guide.md': '```nim\nimport jars\nvar jar: Jar\nseal(2)\n```\n' },
    { sources: ['.'], inventories: [{ from: join(inventory, listingPath), url }] },
  );
  expect((await html('guide')).match(/<a .*?<\/a>/g)).toEqual([
    `<a href="${url}jars/">jars</a>`,
    `<a href="${url}jars/#Jar">Jar</a>`,
    `<a href="${url}lids/#seal,int">seal</a>`,
  ]);
});
