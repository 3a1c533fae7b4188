import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { signatureText } from '../../../integration/model/symbol.ts';
import { outline, rendered } from '../../site/support.ts';
import { project } from '../../support/project.ts';
import { siteAt, siteOf } from '../../support/site.ts';
import { tsconfig } from './support.ts';

const json = JSON.stringify;

describe('the packages of a workspace', () => {
  const workspace = (manifest) => ({
    ...tsconfig,
    'package.json': json({ private: true, workspaces: ['libs/**'] }),
    'libs/pots/package.json': json({ name: '@tea/pots', ...manifest }),
    'libs/pots/src/index.ts':
      'export interface Pot { cups: number }\nexport const pot = (): Pot => ({ cups: 2 });',
    'libs/table/package.json': json({ name: '@tea/table', main: 'dist/index.js' }),
    'libs/table/src/index.ts': `import { pot } from '@tea/pots';
      export * from '@tea/pots';
      /** See {@link @tea/pots#Pot.cups} and {@link @tea/pots!}. */
      export const spare = pot();`,
  });

  test.each([
    { exports: './src/index.ts' },
    { exports: { '.': { import: { types: './dist/esm/index.d.mts', default: './dist/esm/index.mjs' } } } },
    { main: 'build/pots.umd.js' },
    {},
  ])('link to each other with nothing installed or built: %j', async (manifest) => {
    const { page, hrefs, reported } = await siteOf(workspace(manifest), { sources: ['libs'] });
    const table = page('table/src/index');
    expect(signatureText(table.symbols[0])).toBe('const spare: Pot');
    expect(hrefs(table.route)).toEqual([
      '/pots/src/index/#Pot',
      '/pots/src/index/#Pot.cups',
      '/pots/src/index/',
    ]);
    expect(table.reexported.map(({ symbol }) => symbol.name)).toEqual(['Pot', 'pot']);
    expect(reported).toEqual([]);
  });

  test('link to sources, also once they are installed and built', async () => {
    const root = project({
      ...workspace({ types: 'dist/index.d.ts' }),
      'libs/pots/dist/index.d.ts': 'export declare const pot: () => { stale: true };',
    });
    mkdirSync(join(root, 'node_modules/@tea'), { recursive: true });
    symlinkSync(join(root, 'libs/pots'), join(root, 'node_modules/@tea/pots'), 'junction');
    const { hrefs } = await siteAt(root, { sources: ['libs/pots/src', 'libs/table/src'] });
    expect(hrefs('table/src/index')[0]).toBe('/pots/src/index/#Pot');
  });

  test("are found by pnpm's list, when they are not among the sources", async () => {
    const files = { ...workspace({}), 'package.json': '{}', 'pnpm-workspace.yaml': "packages: ['libs/p*']" };
    const { page } = await siteOf(files, { sources: ['libs/table/src'] });
    expect(page('index').symbols.map(({ name }) => name)).toEqual(['Pot', 'pot', 'spare']);
  });
});

test("a package's exports name its entry pages, and decide what is listed first", async () => {
  const exports = {
    './steam': './out/a/steam.js',
    '.': './out/main.js',
    './cups/*': './out/cups/*.js',
    './cups/chipped': null,
  };
  const { site, entry } = await rendered(
    {
      'tsconfig.json': json({ compilerOptions: { lib: ['ES2022'], rootDir: 'code', outDir: 'out' } }),
      'package.json': json({ name: 'tea-set', exports }),
      'code/main.ts': "export * from './kettle.ts';",
      'code/a/steam.ts': 'export default 1;',
      'code/cups/mug.ts': 'export const mug = 1;',
      'code/cups/chipped.ts': 'export const chipped = 1;',
      'code/kettle.ts': 'export const kettle = 1;',
      'code/kettle.bench.ts': 'export const fixture = 1;',
    },
    { sources: ['code'] },
  );
  expect(
    site.pages.map(({ route, title, standing, importLine }) => [route, title, standing, importLine]),
  ).toEqual([
    ['a/steam', 'tea-set/steam', 'entry', "import steam from 'tea-set/steam';"],
    ['cups/chipped', 'chipped', 'internal', undefined],
    ['cups/mug', 'mug', undefined, "import * as mug from 'tea-set/cups/mug';"],
    ['kettle.bench', 'kettle.bench', 'auxiliary', undefined],
    ['kettle', 'kettle', 'public', undefined],
    ['main', 'tea-set', 'main', "import * as teaSet from 'tea-set';"],
  ]);
  expect(outline((await entry('main')).sidebarHtml).slice(0, 3)).toEqual([
    'tea-set',
    'tea-set/steam',
    'kettle',
  ]);
});
