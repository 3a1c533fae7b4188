import { describe, expect, test } from 'vitest';
import { all, byId, links, many, outline, rendered, texts } from './support.ts';

const module = 'proc run*() = discard';
const sidebarOf = async (files, options) =>
  outline((await (await rendered(files, options)).entry('theindex')).sidebarHtml);

describe('the sidebar of a source tree', () => {
  test('has guides apart from reference, without the folders that all of them share', async () => {
    const files = {
      'README.md': '# Pots',
      'doc/use.md': '# Use',
      'src/pot.nim': module,
      'src/pot/lid.nim': module,
      'src/deep/down/spout.nim': module,
      'src/cup.nim': module,
    };
    expect(await sidebarOf(files)).toEqual([
      'Overview',
      ['Guides', ['Use']],
      ['Reference', ['cup', ['deep/down', ['spout']], ['pot', ['lid']]]],
    ]);
  });

  test('follows front matter, then numbers in file names, then titles', async () => {
    const files = {
      'a.md': '# Zebra',
      'b.md': '# Apple',
      '10-late.md': '# Late',
      '2-soon.md': '# Soon',
      'first.md': '---\nsidebar: { order: 1, label: Start }\n---\n# First',
      'secret.md': '---\nsidebar: { hidden: true }\n---\n# Secret',
      'more/index.md': '# More things',
      'more/one.md': '# One',
      'notes/README.md': 'No title.',
    };
    expect(await sidebarOf(files)).toEqual([
      'Start',
      'Soon',
      'Late',
      'Apple',
      'notes',
      'Zebra',
      ['More things', ['One']],
    ]);
  });

  test('has a group for each label, in the order of the sources', async () => {
    const files = { 'a/x.md': '# X', 'b/y.md': '# Y', 'b/z.nim': module };
    const sources = [
      { path: 'b', label: 'Second' },
      { path: 'a', label: 'First' },
    ];
    expect(await sidebarOf(files, { sources })).toEqual([
      ['Second', ['Y', ['Reference', ['z']]]],
      ['First', ['X']],
    ]);
  });

  test('gives a page its breadcrumbs and its neighbours', async () => {
    const { entry } = await rendered(
      { 'a.md': '# A', 'lib/b.nim': module, 'lib/c/d.nim': module },
      {},
      { base: '/docs' },
    );
    const { breadcrumbs, previous, next, sidebarHtml } = await entry('lib/c/d');
    expect(breadcrumbs.map(({ label }) => label)).toEqual(['Reference', 'c']);
    expect([previous, next]).toEqual([{ label: 'b', href: '/docs/lib/b/' }, undefined]);
    expect(all(sidebarHtml, 'a').filter(({ properties }) => properties.ariaCurrent)).toMatchObject([
      { properties: { href: '/docs/lib/c/d/' } },
    ]);
  });
});

test("a navigation file orders its component's pages, and leaves others to the tree", async () => {
  const files = {
    'docs/antora.yml': 'name: pots\nversion: ~\nnav: [modules/ROOT/nav.adoc]',
    'docs/modules/ROOT/nav.adoc':
      '.Basics\n* xref:z.adoc[]\n** xref:a.adoc[Short]\n* https://example.org[Elsewhere]',
    'docs/modules/ROOT/pages/a.adoc': '= A long title',
    'docs/modules/ROOT/pages/z.adoc': '= Zed',
    'docs/modules/ROOT/pages/draft.adoc': '= Draft',
    'notes.md': '# Notes',
  };
  expect(await sidebarOf(files)).toEqual([['Basics', [['Zed', ['Short']], 'Elsewhere']], 'Notes']);
  expect(await sidebarOf(files, { sidebar: ['docs'] })).toEqual([
    ['Basics', [['Zed', ['Short']], 'Elsewhere']],
  ]);
  expect(texts(await (await rendered(files)).html('_docmoor/all-pages'), 'a')).toContain('Draft');
});

describe('the sidebar option', () => {
  const files = { 'a.md': '# A', 'b.md': '# B', 'lib/c.nim': module, 'lib/d.nim': module };

  test('takes files, folders, links and groups', async () => {
    const items = [
      { label: 'Terms', link: '/theindex/' },
      { label: 'Out', link: 'https://example.org/' },
    ];
    const sidebar = ['b.md', { label: 'API', path: 'lib' }, { label: 'More', items }];
    const { sidebarHtml } = await (await rendered(files, { sidebar }, { base: '/docs/' })).entry('b');
    expect(outline(sidebarHtml)).toEqual(['B', ['API', ['c', 'd']], ['More', ['Terms', 'Out']]]);
    expect(links(sidebarHtml).slice(-2)).toEqual(['Terms -> /docs/theindex/', 'Out -> https://example.org/']);
  });

  test('refuses a path that does not exist', async () => {
    await expect(rendered(files, { sidebar: ['gone.md'] })).rejects.toThrow('The sidebar names gone.md');
  });
});

describe('a large site', () => {
  const siteWith = (count) =>
    rendered(
      { ...many(count, (n) => [`flat/p${n}.md`, `# P${n}`]), ...many(count, (n) => [`f${n}/p.md`, '# P']) },
      { title: 'Large' },
    );

  test('has pages no larger than a smaller one has', async () => {
    const sites = [await siteWith(100), await siteWith(400)];
    for (const route of ['flat/p050', 'f050/p', '']) {
      const [small, large] = await Promise.all(
        sites.map(async ({ entry }) => JSON.stringify(await entry(route)).length),
      );
      expect(large / small).toBeLessThan(1.01);
    }
  });

  test('links each list that it cuts short to the whole list', async () => {
    const { entry, html, site } = await siteWith(100);
    const whole = await html('_docmoor/all-pages');
    const more = all((await entry('flat/p050')).sidebarHtml, '.dm-more').map(
      ({ properties }) => properties.href,
    );
    expect(more.length).toBeGreaterThan(2);
    for (const href of more.slice(-3))
      expect(byId(whole, href.replace('/_docmoor/all-pages/#', '')).tagName).toBe('ul');
    const listed = all(whole, 'a').map(({ properties }) => properties.href);
    expect(listed.sort()).toEqual(site.pages.map(({ href }) => href).sort());
  });
});
