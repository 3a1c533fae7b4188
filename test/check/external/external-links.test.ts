import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test, vi } from 'vitest';
import { ExternalLinks } from '../../../integration/check/external/external-links.ts';
import { noGuard } from '../../../integration/check/external/guard.ts';
import { Visitor } from '../../../integration/check/external/visitor.ts';
import { docmoor } from '../../support/cli.ts';
import { project } from '../../support/project.ts';
import { listen } from '../../support/server.ts';
import { siteOf } from '../../support/site.ts';

const html = { 'content-type': 'text/html' };
const page = '<h1 id="pots">Pots</h1><a name="thé"></a><h2 id="user-content-lids">Lids</h2>';

/** `/404` gives that status, `/301/PATH` redirects to `/PATH`, and any other path is a page. */
function answer({ url }, response) {
  const [, status, location] = /^\/(\d{3})(\/.*)?$/.exec(url) ?? [];
  if (status) response.writeHead(Number(status), location ? { location } : {}).end();
  else if (url === '/loop') response.writeHead(302, { location: url }).end();
  else if (url === '/reset') response.destroy();
  else if (url === '/app')
    response.writeHead(200, html).end('<div id="app"></div><script src="a.js"></script>');
  else response.writeHead(200, url.endsWith('.pdf') ? {} : html).end(page);
}

async function host(listener = answer) {
  const server = await listen(listener);
  vi.stubEnv('XDG_CACHE_HOME', project());
  return server;
}

async function check(urls, visitor = new Visitor(noGuard), options = {}) {
  const { site } = await siteOf({ 'a.md': urls.map((url) => `[x](${url})`).join('\n') }, options);
  return new ExternalLinks(site.settings, visitor).check(site, () => true);
}

test('each kind of reply has its outcome', async () => {
  const outcomes = {
    '/page': undefined,
    '/page#pots': undefined,
    '/page#th%C3%A9': undefined,
    '/page#lids': undefined,
    '/page#:~:text=Pots': undefined,
    '/book.pdf#chapter': undefined,
    '/302/page': undefined,
    '/301/302/page': undefined,
    '/page#cups': 'warning missing-external-anchor',
    '/301/page#cups': 'warning missing-external-anchor',
    '/404': 'error dead-link',
    '/410': 'error dead-link',
    '/301/404': 'error dead-link',
    '/308/page': 'info moved-link',
    '/app#cups': 'info unchecked-link',
    '/401': 'info unchecked-link',
    '/403': 'info unchecked-link',
    '/500': 'info unchecked-link',
    '/loop': 'info unchecked-link',
    '/reset': 'info unchecked-link',
  };
  const { url, requests } = await host();
  const findings = await check(Object.keys(outcomes).map((path) => url + path));
  const found = findings.map(({ target, severity, code }) => [
    target.slice(url.length),
    `${severity} ${code}`,
  ]);
  expect(Object.fromEntries(found)).toEqual(outcomes);
  expect(requests).toEqual([...new Set(requests)]);
});

test.each([
  ['/old/guide.html#pots', '/new/guide/', '/new/guide/#pots'],
  ['/old/guide', '/', undefined],
  ['/old/guide', '/login', undefined],
  ['/old/guide', '/guide?session=1', undefined],
  ['/latest/guide', '/v2/guide', undefined],
  ['/old/guide', '/a(b)/guide', undefined],
])('a permanent redirect from %s to %s is repaired as %s', async (from, to, repair) => {
  const { url } = await host((request, response) =>
    request.url === to ? answer(request, response) : response.writeHead(301, { location: to }).end(),
  );
  const [finding] = await check([url + from]);
  expect([finding.code, finding.repair, finding.suggestions.length]).toEqual([
    'moved-link',
    repair && url + repair,
    1,
  ]);
});

test('a host gets two requests at a time', async () => {
  let [open, most] = [0, 0];
  const { url } = await host(async (_, response) => {
    most = Math.max(most, ++open);
    await sleep(20);
    open--;
    response.end();
  });
  expect(await check([1, 2, 3, 4, 5, 6].map((n) => `${url}/${n}`))).toEqual([]);
  expect(most).toBeLessThanOrEqual(2);
});

test('a host that stalls is a note, and is soon left alone', async () => {
  const { url, requests } = await host(() => {});
  const findings = await check(
    [1, 2, 3, 4, 5, 6, 7, 8].map((n) => `${url}/${n}`),
    new Visitor(noGuard, { seconds: 0.1 }),
  );
  expect(findings.map(({ severity }) => severity)).toEqual(Array(8).fill('info'));
  expect(findings[0].message).toContain('did not answer within 0.1 s');
  expect(requests.length).toBeLessThan(6);
});

test('Retry-After is waited for, unless it is long', async () => {
  const times = [];
  const { url, requests } = await host((request, response) => {
    times.push(Date.now());
    if (request.url === '/long')
      response.writeHead(503, { 'retry-after': 'Fri, 01 Jan 2100 00:00:00 GMT' }).end();
    else response.writeHead(times.length === 1 ? 429 : 404, { 'retry-after': '1' }).end();
  });
  expect(await check([`${url}/short`])).toMatchObject([{ code: 'dead-link' }]);
  expect(times[1] - times[0]).toBeGreaterThanOrEqual(1000);
  expect(await check([`${url}/long`])).toMatchObject([{ code: 'unchecked-link' }]);
  expect(requests).toEqual(['/short', '/short', '/long']);
});

test('a later run asks again only for what failed, and never for what is skipped', async () => {
  const { url, requests } = await host();
  const run = () =>
    check([`${url}/page#cups`, `${url}/404`, `${url}/410`], undefined, { skipExternal: [`${url}/41`] });
  const codes = async () => (await run()).map(({ code }) => code);
  for (const _ of [1, 2]) expect(await codes()).toEqual(['missing-external-anchor', 'dead-link']);
  expect(requests.sort()).toEqual(['/404', '/404', '/page']);
});

test('without the cache, each run asks again', async () => {
  const { url, requests } = await host();
  for (const cache of [false, true, false]) await check([`${url}/page`], new Visitor(noGuard, { cache }));
  expect(requests).toEqual(['/page', '/page', '/page']);
});

test('the guard is asked about the target of a redirect too', async () => {
  const inner = await host();
  const outer = await host((_, response) => response.writeHead(302, { location: inner.url }).end());
  const visitor = new Visitor({ allows: async ({ origin }) => origin === outer.url });
  expect((await check([outer.url], visitor))[0].message).toContain(
    'after a redirect, its address is private',
  );
  expect(inner.requests).toEqual([]);
});

test('the command asks only when told to, repairs, and keeps dead links in the baseline', async () => {
  const { url, requests } = await host();
  const root = project({ 'a.md': `[x](${url}/301/page#pots) ![y](${url}/404)\n` });
  const run = (...flags) => docmoor(root, ['check', ...flags]);
  expect(await run('--external')).toMatchObject({ status: 0, stdout: expect.stringContaining('is private') });
  expect(requests).toEqual([]);

  const fixed = await run('--external', '--allow-private', '--fix', '--update-baseline');
  expect(fixed.stderr).toContain('Recorded 1 finding');
  expect(readFileSync(join(root, 'a.md'), 'utf8')).toBe(`[x](${url}/page#pots) ![y](${url}/404)\n`);

  await run('--update-baseline');
  expect(readFileSync(join(root, 'docmoor-baseline.json'), 'utf8')).toContain('dead-link');
  expect(requests.sort()).toEqual(['/301/page', '/404', '/page']);
});
