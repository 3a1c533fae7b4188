import { expect, test } from 'vitest';
import { Session } from '../../integration/astro/session.ts';
import { Pipeline } from '../../integration/pipeline.ts';
import { git, repository } from '../support/repository.ts';

async function portalAt(root, options = {}, host = {}) {
  const snapshot = await new Session(new Pipeline(options, { root, ...host }), () => {}).current();
  const entry = (route) => snapshot.pages.get(route)();
  const switcher = async (route) =>
    (await entry(route)).switchers[0].links.map(({ label, href }) => `${label} ${href}`);
  return { routes: [...snapshot.pages.keys()], findings: snapshot.findings, entry, switcher };
}

const brewing = 'Warm the pot first, then add one spoon of leaves for each cup.';

test('each version links within itself, also by an address that starts with the base', async () => {
  const files = { 'a.md': '# A\n\n[b](b.md) [b](/docs/b/) [lost](c.md)', 'b.md': '# B' };
  const root = repository({ 'release/1': files }, { ...files, 'c.md': '# C' });
  const { entry, findings } = await portalAt(root, { versions: 'release/*' }, { base: '/docs/' });
  const hrefs = async (route) => (await entry(route)).html.match(/(?<=href=")\/[^"]*/g);
  expect(await hrefs('release/1/a')).toEqual(['/docs/release/1/b/', '/docs/release/1/b/']);
  expect(await hrefs('a')).toEqual(['/docs/b/', '/docs/b/', '/docs/c/']);
  expect(findings).toEqual([]);
});

test('the switcher follows a moved page, and otherwise leads to the nearest above', async () => {
  const moved = { 'how/index.md': '# How', 'how/tea.md': `# Tea\n\n${brewing}`, 'z.md': '# Z' };
  const root = repository(
    { v1: { 'tea.md': `# Tea\n\n${brewing}`, 'z.md': '# Z' }, v2: moved },
    { ...moved, 'how/new.md': '# New' },
  );
  const { entry, switcher } = await portalAt(root, { versions: 'v*' });
  expect(await switcher('v1/tea')).toEqual(['Current /how/tea/', 'v2 /v2/how/tea/', 'v1 /v1/tea/']);
  expect(await switcher('how/new')).toEqual(['Current /how/new/', 'v2 /v2/how/', 'v1 /v1/']);
  expect((await entry('v1/tea')).canonicalUrl).toBe('/how/tea/');
});

test('a notice links to the last published version that had the page', async () => {
  const both = { 'a.md': '# A', 'b.md': '# B' };
  const root = repository({ v1: both, v2: both, v3: both, v4: { 'b.md': '# B' } });
  const { entry, routes } = await portalAt(root, { history: 'v*', versions: ['v1', 'v2'] });
  expect((await entry('a')).html).toContain('<a href="/v2/a/">See it in v2.</a>');
  expect((await entry('v2/a')).canonicalUrl).toBe('/v2/a/');
  expect(routes.filter((route) => /^v[34]/.test(route))).toEqual([]);
});

test('a release after the checkout is published, but is no part of its history', async () => {
  const root = repository({ v1: { 'a.md': '# A' }, v2: { 'a.md': '# A', 'later.md': '# Later' } });
  git(root, 'checkout', 'v1');
  const { routes } = await portalAt(root, { versions: 'v2' });
  expect(routes.filter((route) => route.endsWith('later'))).toEqual(['v2/later']);
});

test('options that name files of the present do not stop a version that lacks them', async () => {
  const root = repository({ v1: { 'a.md': '# A' } }, { 'a.md': '# A', 'b.md': '# B', 'logo.png': 'x' });
  const options = { versions: 'v1', logo: 'logo.png', sidebar: ['b.md', 'a.md'], redirects: { old: 'b' } };
  const { entry } = await portalAt(root, options);
  expect((await entry('v1/a')).sidebarHtml.match(/href="[^"]*/g)).toEqual(['href="/v1/a/']);
});

test('a version without sources is reported, and one whose folder is taken is refused', async () => {
  const root = repository({ v1: { 'old/a.md': '# A' }, v2: { 'doc/a.md': '# A', 'doc/main.md': '# Main' } });
  const { findings } = await portalAt(root, { versions: 'v*', sources: ['doc'] });
  expect(findings.map(({ code, message }) => `${code} ${message}`)).toEqual([
    expect.stringMatching(/^unpublished-version The version v1 /),
  ]);
  await expect(portalAt(root, { versions: 'main', sources: ['doc'] })).rejects.toThrow(
    '/main/, which is taken by doc/main.md',
  );
});
