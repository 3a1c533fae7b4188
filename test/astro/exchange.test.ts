import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { serveFiles } from '../../integration/astro/exchange/server.ts';
import { docmoor } from '../support/cli.ts';
import { createHost } from '../support/host.ts';
import { contentsOf, project, removeFolder } from '../support/project.ts';

/** Bundles the routes as an adapter does for a runtime that is not Node, and refuses them the disk. */
const withoutNode = `{
  name: 'without-node',
  enforce: 'pre',
  configResolved({ environments }) {
    for (const { resolve } of Object.values(environments))
      resolve.conditions = resolve.conditions.filter((condition) => condition !== 'node');
  },
  resolveId(id, importer) {
    const isOurs = !/node_modules|rolldown/.test(importer);
    if (isOurs && id.startsWith('node:')) throw new Error(importer + ' needs ' + id);
  },
}`;

test('pages are prerendered where there is no disk, and failing code is still reported', async () => {
  const root = createHost(
    `vite: { cacheDir: '.cache/vite', plugins: [${withoutNode}] }, integrations: [docmoor({ title: 'Mühle 水' })]`,
    {
      'wheel.md': 'It turns.',
      'sum.mdx': 'It is {1 + 2}.',
      'pond.mdx': "export const fill = () => { throw new Error('dry') };\n\nIt is deep. {fill()}",
    },
  );
  onTestFinished(() => removeFolder(root));
  const { status, stderr } = await docmoor(root, ['build']);
  expect(status, stderr).toBe(0);
  expect(stderr).toContain("pond.mdx:1:1 error unreadable-file: This page's code cannot run: dry.");
  const files = contentsOf(join(root, 'dist'));
  expect(files['wheel/index.html']).toMatch(/Mühle 水.*It turns/s);
  expect(files['sum/index.html']).toContain('It is 3.');
  expect(files['pond/index.html']).toContain('It is deep.');
});

test('the shared files are served only at the secret address, and no others are', async () => {
  const root = project({ 'shared/a': 'Ours', b: 'Private' });
  const address = await serveFiles(join(root, 'shared'));
  const read = async (url, name) =>
    (await fetch(url, { method: 'POST', body: JSON.stringify(['readText', `${root}/${name}`]) })).text();
  expect(await read(address, 'shared/a')).toBe('"Ours"');
  expect(await read(address, 'shared/../b')).toBe('');
  expect(await read(new URL('/', address), 'shared/a')).toBe('');
});
