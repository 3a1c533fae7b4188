import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { siteOf } from '../support/site.ts';

const nimble = (name, folder = '.') => ({
  [`${folder}/${name}.nimble`]: 'version = "1.0"\n',
  [`${folder}/${name}.nim`]: 'proc fire*() = discard\n',
});
const manual = (config) => ({ 'mkdocs.yml': config, 'docs/index.md': '# Welcome\n' });

test.for([
  ['the package at the top', { ...nimble('kiln'), ...nimble('demo', 'tools') }, 'kiln'],
  ['the only package', nimble('kiln', 'lib'), 'kiln'],
  ['the only manual', manual('site_name: The Kiln Book'), 'The Kiln Book'],
  ['its folder, among several packages', { ...nimble('kiln', 'a'), ...nimble('pot', 'b') }, undefined],
  ['its folder, if the manual has no name', manual('theme: material'), undefined],
] as const)('a site is called after %s', async ([, files, title]) => {
  const { site, root } = await siteOf(files);
  expect(site.settings.title).toBe(title ?? basename(root));
});

test("the user's title overrules the project's name", async () => {
  const { site } = await siteOf(nimble('kiln'), { title: 'Pottery' });
  expect(site.settings.title).toBe('Pottery');
});
