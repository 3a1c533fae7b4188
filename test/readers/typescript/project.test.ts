import { existsSync, symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { project, writeFiles } from '../../support/project.ts';
import { siteAt, siteOf } from '../../support/site.ts';
import { readProject, tsconfig } from './support.ts';

const library = {
  'tsconfig.json':
    '{ "extends": "not-installed", "compilerOptions": { "lib": ["ES2022"], "paths": { "#/*": ["./*"] } } }',
  'cups.ts': 'export interface Cup { size: number }\nexport const fill = (cup: Cup) => cup;',
  'all.ts':
    "export * from './cups.js';\nexport { fill as top } from './cups';\nexport * as cups from './cups.ts';",
  'serve.tsx': "import type { Cup as Mug } from '#/all';\nexport const serve = (mug: Mug) => <b />;",
  'guide.md': '[fill], [`Cup#size`], [Cup interface], [function Cup] and [all.fill]',
};

test('types link to their definitions through aliases and re-exports', async () => {
  const { hrefs, page, reported } = await siteOf(library);
  expect(hrefs('serve')).toEqual(['/cups/#Cup']);
  expect(hrefs('cups')).toEqual(['/cups/#Cup', '/cups/#Cup']);
  expect(page('all').reexported.map(({ symbol }) => symbol.name)).toEqual(['Cup', 'fill']);
  expect(hrefs('all')).toEqual(['/cups/#fill', '/cups/']);
  expect(hrefs('guide')).toEqual(['/cups/#fill', '/cups/#Cup.size', '/cups/#Cup', undefined, '/cups/#fill']);
  expect(reported).toEqual([]);
});

test('an entry point documents what it passes on from files that are no pages', async () => {
  const { page, hrefs } = await siteOf(library, { sources: ['all.ts', 'serve.tsx'] });
  const cup = page('all').symbols.find(({ name }) => name === 'Cup');
  expect(cup.span.file.name).toBe('cups.ts');
  expect(hrefs('serve')).toEqual(['/all/#Cup']);
});

test('a file with no exports is a page only if it is named', async () => {
  const files = { 'script.ts': 'const a = 1;', 'empty.mts': 'export {};', 'named.cts': 'const b = 2;' };
  const { pages } = await readProject(files, { sources: ['.', 'named.cts'] });
  expect(pages.map(({ title }) => title)).toEqual(['named']);
});

test('it needs no tsconfig, and reads files however they were saved', async () => {
  const source = '\uFEFF/**\r\n\t* Größe, see [x](gone.md).\r\n\t*/\r\nexport const maß = 1';
  const { site, reported } = await siteOf({ 'Mein Modul.TS': Buffer.from(source, 'utf16le') });
  expect(site.pages[0].symbols.map(({ name }) => name)).toEqual(['maß']);
  expect(reported).toEqual(['Mein Modul.TS:2:19 missing-page']);
});

test('a broken file is reported, and costs no other page', async () => {
  const { pages, findings } = await readProject({
    'broken.ts': 'export const kept = 1;\nexport function (: {',
    'deep.ts': `export const deep = ${'['.repeat(50_000)};`,
    'good.ts': 'export const good = 1;',
  });
  expect(pages.map(({ symbols }) => symbols[0].name)).toEqual(['kept', 'good']);
  expect(findings).toMatchObject([
    { file: 'broken.ts', line: 2, code: 'syntax-error' },
    { file: 'deep.ts', code: 'limit-exceeded' },
  ]);
});

test('nothing from outside the project or from its packages is shown, and none of its code is run', async () => {
  const outside = project({
    'secret.ts': "/** SECRET */\nexport const key = 'SECRET';",
    'secret.md': 'SECRET',
  });
  const root = project(tsconfig);
  const away = `../${basename(outside)}`;
  const trap = `require('fs').writeFileSync(${JSON.stringify(join(root, 'ran'))}, '');`;
  symlinkSync(join(outside, 'secret.ts'), join(root, 'link.ts'));
  writeFiles(root, {
    'typedoc.config.cjs': trap,
    'typedoc.json': '{ "plugin": ["./typedoc.config.cjs"] }',
    'node_modules/pkg/index.d.ts': '/** SECRET */\nexport declare class Base { secret(): void }',
    'api.ts': `
      import { key } from '${away}/secret.ts';
      import { Base } from 'pkg';
      export * from './link.ts';
      export * from 'pkg';
      /**
       * {@include ${away}/secret.md}
       * @document ${away}/secret.md
       */
      export const copy = key;
      export class Own extends Base {}
    `,
  });
  const { html, page } = await siteAt(root, { sources: ['api.ts'] });
  expect(page('api').symbols.map(({ name, members }) => [name, members])).toEqual([
    ['copy', []],
    ['Own', []],
  ]);
  expect(await html('api')).not.toContain('SECRET');
  expect(existsSync(join(root, 'ran'))).toBe(false);
});
