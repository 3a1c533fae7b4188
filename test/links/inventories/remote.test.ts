import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import { beforeEach, expect, test, vi } from 'vitest';
import { projectFor } from '../../../integration/cli/project-for.ts';
import type { Bounds } from '../../../integration/links/inventories/bounds.ts';
import { Inventories } from '../../../integration/links/inventories/inventories.ts';
import { builtInReaders } from '../../../integration/readers/index.ts';
import { type Files, project } from '../../support/project.ts';
import { listen } from '../../support/server.ts';
import { pantry, published } from './support.ts';

let cache: string;
beforeEach(() => {
  cache = project();
  vi.stubEnv('XDG_CACHE_HOME', cache);
  return () => vi.unstubAllEnvs();
});

async function load(from: string, bounds: Partial<Bounds> = {}, options = {}) {
  const { pages, findings } = await new Inventories(
    { ...builtInReaders, root: cache, inventories: [{ from }], ...options },
    bounds,
  ).load();
  return { urls: pages.map(({ url }) => url).sort(), messages: findings.map(({ message }) => message) };
}

function host(files: Files) {
  return listen(({ url = '' }, response) => {
    const content = files[url.replace('/pantry/', '').replace(/\?.*/, '')];
    response.writeHead(content ? 200 : 404).end(content);
  });
}

test("a docmoor site's address is enough, and costs one request however often it is used", async () => {
  const { url, requests } = await host(await published(pantry));
  const expected = { urls: ['guide', 'jars', 'lids'].map((name) => `${url}/pantry/${name}/`), messages: [] };
  expect(await load(`${url}/pantry`)).toEqual(expected);
  expect(await load(`${url}/pantry`)).toEqual(expected);
  expect(requests).toEqual(['/pantry/_docmoor/inventory.json']);
});

test('without the cache, each run fetches it', async () => {
  const { url, requests } = await host(await published(pantry));
  for (const isCached of [false, true, false]) await load(`${url}/pantry`, {}, { cache: isCached });
  expect(requests).toHaveLength(3);
});

test("another site's objects.inv is found", async () => {
  const { url } = await host({ 'objects.inv': (await published(pantry))['objects.inv'] ?? '' });
  expect((await load(`${url}/pantry/`)).urls).toContain(`${url}/pantry/jars/`);
});

test('when the site is down, an old copy is used with a warning', async () => {
  const files: Files = await published(pantry);
  const { url } = await host(files);
  const { urls } = await load(`${url}/pantry/objects.inv`);
  delete files['objects.inv'];
  expect(await load(`${url}/pantry/objects.inv`, { freshMilliseconds: 0 })).toEqual({
    urls,
    messages: [expect.stringMatching(/the server answered 404\. The copy of [\d-]+ is used\./)],
  });
});

test('a damaged cache is ignored', async () => {
  const { url, requests } = await host(await published(pantry));
  const first = await load(`${url}/pantry/`);
  const folder = join(cache, 'docmoor', 'inventories');
  for (const name of readdirSync(folder)) writeFileSync(join(folder, name), '{"version":1');
  expect(await load(`${url}/pantry/`)).toEqual(first);
  expect(requests).toHaveLength(2);
});

test('a connection that fails is a warning', async () => {
  const { url } = await listen(({ socket }) => socket.destroy());
  expect((await load(url)).messages).toEqual([expect.stringMatching(/cannot be reached.*will not resolve/)]);
});

test('a server that stalls is given up on', async () => {
  const { url } = await listen((_, response) => response.write('nim'));
  expect((await load(`${url}/a.idx`, { milliseconds: 100 })).messages[0]).toContain(
    'did not answer within 0.1 s',
  );
});

test('size is limited, also once unpacked', async () => {
  const header = Buffer.from('# Sphinx inventory version 2\n#\n#\n# zlib\n');
  const large = Buffer.alloc(2 ** 21, 'a');
  const { url } = await host({ 'a.idx': large, 'objects.inv': Buffer.concat([header, deflateSync(large)]) });
  const bounds = { bytes: 2 ** 20 };
  expect((await load(`${url}/pantry/a.idx`, bounds)).messages[0]).toContain('larger than 1 MiB');
  expect((await load(`${url}/pantry/objects.inv`, bounds)).messages[0]).toContain('too large once unpacked');
});

test('a token in the address reaches neither links nor messages', async () => {
  const { url } = await host(await published(pantry));
  const results = [
    await load(`${url}/pantry/objects.inv?key=hush`),
    await load(`${url.replace('//', '//me:hush@')}/a.idx`),
  ];
  expect(results.map(({ urls, messages }) => [urls.length, messages.length])).toEqual([
    [3, 0],
    [0, 1],
  ]);
  expect(JSON.stringify(results)).not.toContain('hush');
});

test('a local inventory needs the address of its site', async () => {
  expect((await load('objects.inv')).messages[0]).toContain('has no http or https address');
});

/** A site that has `objects.inv` at `/pantry/` alone, and answers for other files in its own way. */
async function sphinxSite(otherwise) {
  const inventory = (await published(pantry))['objects.inv'];
  return listen(({ url = '' }, response) =>
    /\/pantry\/objects\.inv/.test(url) ? response.end(inventory) : otherwise(response, url),
  );
}

test('links move with a redirected inventory, also once it is cached', async () => {
  const { url } = await sphinxSite((response, path) =>
    response.writeHead(path === '/old/objects.inv' ? 302 : 404, { location: '/pantry/objects.inv' }).end(),
  );
  for (const _ of ['fetched', 'cached'])
    expect((await load(`${url}/old/`)).urls).toContain(`${url}/pantry/jars/`);
});

test.each([
  [200, ''],
  [200, '{}'],
  [403, 'No such key'],
])('after %i %j the next kind of inventory is asked for, with the query', async (status, body) => {
  const { url, requests } = await sphinxSite((response) => response.writeHead(status).end(body));
  expect((await load(`${url}/pantry/?key=k`)).urls).toContain(`${url}/pantry/jars/`);
  expect(requests).toEqual(['/pantry/_docmoor/inventory.json?key=k', '/pantry/objects.inv?key=k']);
});

test.each([
  [401, 'answered 401'],
  [429, 'answered 429'],
  [410, 'has none of'],
])('a site that always answers %i "%s"', async (status, message) => {
  const { url } = await listen((_, response) => response.writeHead(status).end());
  expect((await load(url)).messages).toEqual([expect.stringContaining(message)]);
});

test('the proxy is used', async () => {
  const [site, proxy] = [await host({}), await sphinxSite((response) => response.writeHead(404).end())];
  vi.stubEnv('http_proxy', proxy.url);
  expect((await load(`${site.url}/pantry/objects.inv`)).messages).toEqual([]);
  expect([site.requests, proxy.requests]).toEqual([[], [`${site.url}/pantry/objects.inv`]]);
});

test.each([
  ['https://example.org/objects.inv?key=k', { from: 'https://example.org/objects.inv?key=k' }],
  [
    'https://example.org/?key=k=https://example.org/v1/',
    { from: 'https://example.org/?key=k', url: 'https://example.org/v1/' },
  ],
  ['copy=https://example.org/', { from: 'copy', url: 'https://example.org/' }],
])('--inventory %s is split where an address starts', async (flag, expected) => {
  const { options } = await projectFor([project()], { inventory: [flag] });
  expect(options.inventories).toEqual([expected]);
});
