import { expect, test } from 'vitest';
import { Session } from '../../integration/astro/session.ts';
import { Pipeline } from '../../integration/pipeline.ts';
import { component } from '../support/antora.ts';
import { project } from '../support/project.ts';
import { git, repository } from '../support/repository.ts';

async function portalAt(root, options = {}, host = {}) {
  const snapshot = await new Session(new Pipeline(options, { root, ...host }), () => {}).current();
  const entry = (route) => snapshot.pages.get(route)();
  const switcher = async (route) =>
    (await entry(route)).switchers[0].links.map(({ label, href }) => `${label} ${href}`);
  const forward = (path) => snapshot.site.history.forwards.get(path)?.href;
  return { forward, routes: [...snapshot.pages.keys()], findings: snapshot.findings, entry, switcher };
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

test('a symbol that has not changed needs no table of anchors, and a release has no edit link', async () => {
  const root = repository({ v1: { 'pot.nim': 'proc pour*(cups: int)' } });
  const { entry } = await portalAt(root, {
    versions: 'v1',
    git: { url: 'https://github.com/o/pot', devel: 'main' },
  });
  const [old, present] = [await entry('v1/pot'), await entry('pot')];
  expect(old.switchers[0].anchorsHref).toBeUndefined();
  expect(old.sourceUrl).toContain(git(root, 'rev-parse', 'v1'));
  expect([old.editUrl, present.editUrl]).toEqual([undefined, 'https://github.com/o/pot/edit/main/pot.nim']);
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

const kiln = {
  ...component('kiln', '1', { index: '= Kiln', heat: '= Heat\n\nlink:glaze.html[]' }),
  ...component('kiln', '2', { index: '= Kiln', fire: '= Fire\n:page-aliases: heat.adoc', glaze: '= Glaze' }),
  ...component(
    'kiln',
    '3',
    { begin: '= Begin' },
    'prerelease: true\ndisplay_version: Next\nstart_page: begin.adoc',
  ),
};

test("the switcher of an Antora component follows aliases, and otherwise leads to a version's start", async () => {
  const { entry, switcher } = await portalAt(project(kiln));
  const links = ['Next /kiln/3/begin/', '2 /kiln/2/fire/', '1 /kiln/1/heat/'];
  expect([await switcher('kiln/1/heat'), await switcher('kiln/2/fire')]).toEqual([links, links]);
  expect(await entry('kiln/1/heat')).toMatchObject({
    canonicalUrl: '/kiln/2/fire/',
    switchers: [{ current: { href: '/kiln/2/fire/' } }],
  });
  expect((await entry('kiln/2/fire')).switchers[0].current).toBeUndefined();
});

test('a flat link does not lead into another version', async () => {
  const { findings } = await portalAt(project(kiln));
  expect(findings.map(({ code, target }) => `${code} ${target}`)).toEqual(['missing-page glaze.html']);
});

test("a playbook's start page and names for versions redirect", async () => {
  const playbook = `site: { start_page: 'kiln::glaze.adoc' }
urls: { latest_version_segment: current, latest_prerelease_version_segment: next }`;
  const { forward, routes } = await portalAt(project({ ...kiln, 'antora-playbook.yml': playbook }));
  const paths = ['', 'kiln/current/', 'kiln/current/fire/', 'kiln/current/heat/', 'kiln/next/'];
  expect(paths.map((path) => forward(`${path}index.html`))).toEqual([
    '/kiln/2/glaze/',
    '/kiln/2/',
    '/kiln/2/fire/',
    '/kiln/2/fire/',
    '/kiln/3/begin/',
  ]);
  expect(routes).not.toContain('');
});

test("a playbook's branches are published, and Antora's addresses lead to them", async () => {
  const release = (version) => ({
    'antora.yml': `name: kiln\nversion: '${version}'`,
    'modules/ROOT/pages/fire.adoc': '= Fire',
  });
  const playbook = "content: { sources: [{ url: ., branches: [main, 'v{0..9}*', '!v0', gone] }] }";
  const root = repository({ 'v1-tag': release(1) });
  for (const branch of ['v0', 'v1']) git(root, 'branch', branch);
  repository({}, { ...release(2), 'antora-playbook.yml': playbook }, root);
  const { switcher, forward, findings } = await portalAt(root);
  expect(await switcher('kiln/2/fire')).toEqual(['Current /kiln/2/fire/', 'v1 /v1/kiln/1/fire/']);
  expect(forward('kiln/1/fire/index.html')).toBe('/v1/kiln/1/fire/');
  expect(findings.map(({ message }) => message)).toEqual([expect.stringContaining('no branch like "gone"')]);
});
