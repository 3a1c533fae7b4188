import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { serve } from '../support/cli.ts';
import { createFolder, removeFolder, writeFiles } from '../support/project.ts';

const eventually = (read) => expect.poll(read, { timeout: 30_000 });

describe.each([
  ['tree routes', [], '/'],
  ['flat routes under a base', ['--routes', 'flat', '--base', '/docs/'], '.html'],
])('the preview, with %s', (_, flags, ending) => {
  let root;
  let server;
  const request = (route) => fetch(`${server.url}${route}${ending}`);
  const page = async (route) => (await request(route)).text();

  beforeAll(async () => {
    root = createFolder({
      'doc/guide.rst': 'See `later <later.html>`_.\n\n.. include:: ../shared.txt\n\n.. image:: plan.png\n',
      'doc/recipes/README.md': '# Recipes',
      'doc/c++ & thé.md': '# Odd name',
      'doc/plan.png': 'PNG',
      'shared.txt': 'First wording.\n',
    });
    server = await serve(root, ['dev', 'doc', ...flags]);
  });

  afterAll(async () => {
    await server?.stop();
    removeFolder(root);
  });

  test('prints findings, and serves images', async () => {
    expect(server.output.stderr).toContain('doc/guide.rst:1:13');
    const [, image] = /<img[^>]* src="([^"]*plan.png)"/.exec(await page('guide'));
    expect(await (await fetch(new URL(image, server.url))).text()).toBe('PNG');
  });

  test("serves a folder's own page", async () => {
    expect(await page(ending === '/' ? 'recipes' : 'recipes/index')).toContain('<title>Recipes');
  });

  test('serves a page with an odd name at the address that links give', async () => {
    const [, href] = /href="([^"]+)"[^>]*>Odd name/.exec(await page('guide'));
    expect(await (await fetch(new URL(href.replace('&#x26;', '&'), server.url))).text()).toContain(
      '<title>Odd name',
    );
  });

  test('shows a change to an included file outside the sources', async () => {
    writeFiles(root, { 'shared.txt': 'Second wording.\n' });
    await eventually(() => page('guide')).toContain('Second wording.');
  });

  test('shows a new page and mends the links to it, and undoes both when it is deleted', async () => {
    writeFiles(root, { 'doc/later.md': '# Later\n\n[gone](gone.md)' });
    await eventually(() => page('later')).toContain('Later');
    expect(await page('guide')).toContain(`later${ending}">later</a>`);
    await eventually(() => server.output.stderr).toContain('doc/later.md:3:8');

    rmSync(join(root, 'doc/later.md'));
    await eventually(async () => (await request('later')).status).toBe(404);
    expect(await page('guide')).toContain('<span class="dm-unresolved">later</span>');
  });

  test('outlives a file that cannot be read', async () => {
    writeFiles(root, { 'doc/binary.md': new Uint8Array(64) });
    await eventually(() => server.output.stderr).toContain('it is binary');
    expect((await request('guide')).status).toBe(200);
  });
});
