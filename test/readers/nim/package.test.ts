import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Pipeline } from '../../../integration/pipeline.ts';
import { project, writeFiles } from '../../support/project.ts';
import { siteOf } from '../../support/site.ts';

const module = 'const size* = 1\n';

test('a module belongs to the nearest .nimble file, and a folder of that name is none', async () => {
  const { root, site } = await siteOf({
    'cups.nimble/cup.nim': module,
    'tea/tea.nimble': 'srcDir = "src"\n',
    'tea/src/pot.nim': module,
    'tea/src/milk/milk.nimble': '',
    'tea/src/milk/jug.nim': module,
  });
  expect(Object.fromEntries(site.pages.map((page) => [page.title, page.package]))).toMatchObject({
    cup: undefined,
    pot: { name: 'tea', folder: join(root, 'tea'), sourceFolder: join(root, 'tea/src') },
    jug: { name: 'milk', folder: join(root, 'tea/src/milk'), sourceFolder: join(root, 'tea/src/milk') },
  });
});

test('a module is read again when its .nimble file appears or changes', async () => {
  const root = project({ 'src/pot.nim': module });
  const pipeline = new Pipeline({}, { root });
  const sourceFolder = async () => (await pipeline.run()).site.pages[0].package?.sourceFolder;
  expect(await sourceFolder()).toBeUndefined();
  writeFiles(root, { 'tea.nimble': '' });
  expect(await sourceFolder()).toBe(root);
  writeFiles(root, { 'tea.nimble': 'srcDir = "src"\n' });
  expect(await sourceFolder()).toBe(join(root, 'src'));
});

test('`project` follows imports through a package that lies inside its own', async () => {
  const files = {
    'tea.nimble': '',
    'src/pot.nim': 'import ../milk/jug\n',
    'milk/milk.nimble': '',
    'milk/jug.nim': 'import ../src/spoon\n',
    'src/spoon.nim': module,
  };
  const { site } = await siteOf(files, { sources: ['src/pot.nim'], project: true });
  expect(site.pages.map(({ title }) => title).sort()).toEqual(['jug', 'pot', 'spoon']);
});
