import { describe, expect, test } from 'vitest';
import { minorPages } from '../../integration/site/search/weights.ts';
import { searchOf } from './search/support.ts';
import { all, links, outline, rendered, texts } from './support.ts';

const module = 'proc brew*() = discard\n';
const tea = {
  'tea.nimble': 'version = "1.2"\ndescription = "Brews <b>tea</b>."\nsrcDir = "src"\n',
  'src/tea.nim': '## Start with [steep].\n##\n## History\n## =======\nproc steep*() = discard\n',
  'src/tea/cup.nim': module,
  'src/tea/private/valve.nim': module,
  'bench/race.nim': module,
  'examples/README.md': '# The examples\n',
  'examples/party.nim': module,
};
const sidebarOf = async (files, options = {}, route = 'theindex') =>
  (await (await rendered(files, options)).entry(route)).sidebarHtml;

describe('the sidebar', () => {
  test('has the main module first, and what is not for users last', async () => {
    expect(outline(await sidebarOf(tea))).toEqual([
      'tea',
      'cup',
      ['Internal', ['valve']],
      [
        'Examples and tools',
        [
          ['bench', ['race']],
          ['The examples', ['party']],
        ],
      ],
    ]);
  });

  test("lists the main module's folder before any other", async () => {
    const files = { 'tea.nimble': '', 'aids/timer.nim': module, 'tea.nim': module, 'tea/urn.nim': module };
    expect(outline(await sidebarOf(files))).toEqual(['tea', 'urn', 'timer']);
  });

  test('folds those groups, except on their own pages', async () => {
    const open = (html) =>
      all(html, 'details').flatMap((node) => (node.properties.open ? texts(node, 'summary')[0] : []));
    expect(open(await sidebarOf(tea))).not.toContain('Internal');
    expect(open(await sidebarOf(tea, {}, 'src/tea/private/valve'))).toContain('Internal');
  });

  test('folds nothing if nothing else is documented', async () => {
    expect(outline(await sidebarOf(tea, { sources: ['bench'] }))).toEqual(['race']);
  });

  test('has a group for each of several packages', async () => {
    const files = {
      'milk/milk.nimble': '',
      'milk/milk.nim': module,
      'tea/tea.nimble': '',
      'tea/tea.nim': module,
      'tea/cup.nim': module,
    };
    expect(outline(await sidebarOf(files))).toEqual(['milk', ['tea', ['tea', 'cup']]]);
  });

  test('and the search leave out a page that is unlisted', async () => {
    const files = { 'prelude.nim': '## Include me.\n', 'examples/bare.nim': 'include ../prelude\n' };
    expect(outline(await sidebarOf(files))).toEqual(['prelude']);
    expect((await searchOf(files)).names('bare')).toEqual([]);
  });
});

describe('the home page', () => {
  test("presents the package below the README's title", async () => {
    const html = await (await rendered({ ...tea, 'README.md': '# Tea\n\nHot.\n' })).html('');
    expect(texts(html, 'p')).toEqual(['tea 1.2', 'Brews <b>tea</b>.', 'Hot.']);
    expect(texts(html, 'pre')).toEqual(['nimble install tea']);
    expect(html).toMatch(/^<h1/);
  });

  test('leads with the main module if there is no README', async () => {
    const { html, description } = await (await rendered(tea)).entry('');
    expect(description).toBe('Brews <b>tea</b>.');
    expect(texts(html, 'pre')).toEqual(['nimble install tea', 'import tea']);
    expect(links(html)).toEqual([
      'tea -> /src/tea/',
      'steep -> /src/tea/#steep',
      'Read on in tea -> /src/tea/',
      'tea -> /src/tea/',
      'cup -> /src/tea/cup/',
    ]);
    expect(html).not.toContain('History');
  });

  test('presents each package below it, but none that lies elsewhere', async () => {
    const packages = { 'a/a.nimble': '', 'a/a.nim': module, 'b/b.nimble': '', 'b/b.nim': module };
    const above = await rendered({ ...packages, 'README.md': '# Both\n' });
    expect(texts(await above.html(''), 'pre')).toEqual(['nimble install a', 'nimble install b']);
    const sources = ['doc', { path: 'a', prefix: 'a' }];
    const beside = await rendered({ ...packages, 'doc/index.md': '# Manual\n' }, { sources });
    expect(texts(await beside.html(''), 'pre')).toEqual([]);
  });
});

test('search ranks internal modules and examples last, but not what a public module passes on', async () => {
  const files = {
    'tea.nimble': '',
    'examples/party.nim': module,
    'private/leaf.nim': module,
    'private/valve.nim': module,
    'tea.nim': 'import private/leaf\nexport leaf\nproc brewLonger*() = discard\n',
  };
  const names = (await searchOf(files)).names('brew');
  expect(names.slice(0, 2)).toEqual(['leaf.brew', 'tea.brewLonger']);
  expect(names).toHaveLength(4);
  const { site } = await rendered(files);
  expect([...minorPages(site.pages)].map(({ title }) => title)).toEqual(['party', 'valve']);
});
