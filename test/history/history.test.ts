import { expect, test } from 'vitest';
import { jsonExporter } from '../../integration/exports/json/index.ts';
import { latexExporter } from '../../integration/exports/latex/index.ts';
import { textPublishers } from '../../integration/exports/markdown/index.ts';
import { Pipeline } from '../../integration/pipeline.ts';
import { nim } from '../../integration/readers/nim/index.ts';
import { redirects } from '../../integration/site/files/redirects.ts';
import { git, repository } from '../support/repository.ts';
import { siteAt, siteOf } from '../support/site.ts';

const brewing = 'Warm the pot first, then add one spoon of leaves for each cup and wait.';
const cleaning = 'Rinse the lid under running water, and never use soap on unglazed clay.';

const withHistory = (releases, working?, options = {}) =>
  siteAt(repository(releases, working), { history: 'v*', ...options });

/** Where each lost address leads, or in which release it ended. */
function fatesOf({ site: { history } }) {
  const tell = (fate) => fate.href ?? `${fate.name} ended with ${fate.from}`;
  return Object.fromEntries([
    ...[...history.forwards, ...history.removedPages].map(([path, fate]) => [path, tell(fate)]),
    ...[...history.anchors].flatMap(([route, ids]) =>
      [...ids].map(([id, fate]) => [`${route}#${id}`, tell(fate)]),
    ),
  ]);
}

test('a symbol is followed through every release, also where its page moved', async () => {
  const fates = fatesOf(
    await withHistory({
      v1: {
        'a.nim': 'proc pour*(cups: int)\nproc boil*(litres: int)\nproc stay*()\n',
        'z.nim': 'proc sip*(n: int)\n',
      },
      v2: { 'a.nim': 'proc pour*(cups: int, milk: bool)\nproc stay*()\n', 'z.nim': 'proc sip*(n: int)\n' },
      v3: {
        'a.nim': 'proc stay*()\n',
        'b.nim': 'proc pour*(cups: int, milk: bool)\n',
        'deep/z.nim': 'proc sip*(n: char)\n',
      },
    }),
  );
  expect(fates).toMatchObject({
    'a#pour,int': '/b/#pour,int,bool',
    'a#pour,int,bool': '/b/#pour,int,bool',
    'a#pour-procs-all': '/b/#pour,int,bool',
    'a#boil,int': 'boil ended with v1',
    'z/index.html': '/deep/z/',
    'deep/z#sip,int': '/deep/z/#sip,char',
  });
  expect(fates).not.toHaveProperty(['a#stay']);
});

test('an overload with two likely successors gets the notice', async () => {
  const site = await withHistory(
    { v1: { 'a.nim': 'proc f*(a: int)\n' } },
    { 'a.nim': 'proc f*(a: int, b: char)\nproc f*(a: int, c: bool)\n' },
  );
  expect(fatesOf(site)).toEqual({ 'a#f,int': 'f ended with v1' });
});

test('a heading is followed by its text, and is not taken for what replaced it', async () => {
  const site = await withHistory(
    {
      v1: {
        'a.md': `# A\n\n## Brewing\n\n${brewing}\n\n## Care\n\n${cleaning}\n\n## Linux setup\n\nUse apt.\n`,
        'b.md': '# B\n',
      },
    },
    {
      'a.md': `# Tea\n\n## How to make it\n\n${brewing} Enjoy.\n\n## Windows setup\n\nRun the wizard.\n`,
      'b.md': `# B\n\n## Upkeep\n\n${cleaning}\n`,
    },
  );
  expect(fatesOf(site)).toEqual({
    'a#a': '/a/#tea',
    'a#brewing': '/a/#how-to-make-it',
    'a#care': '/b/#upkeep',
    'a#linux-setup': 'Linux setup ended with v1',
  });
});

test('a page may be renamed, become a section, or go', async () => {
  const site = await withHistory(
    {
      v1: {
        'a.md': `# Brewing\n\n${brewing}`,
        'b.md': `# Care\n\n${cleaning}`,
        'c.md': '# <Cups>\n\nThin ones.',
        'd.md': '# D',
      },
    },
    { 'how/x.md': `# Making tea\n\n${brewing}`, 'd.md': `# D\n\n## Care\n\n${cleaning}` },
  );
  expect(fatesOf(site)).toMatchObject({ 'a/index.html': '/how/x/', 'b/index.html': '/d/#care' });
  expect(await site.html('c')).toMatch(/data-removed="v1".*removed or replaced in the development version/);
  expect(await site.html('how/x')).toContain('data-old-anchors="/_docmoor/old-anchors/how/x.json"');
  expect(await site.html('d')).not.toContain('data-old-anchors');
});

test('symbols say when they came and changed, unless their author does', async () => {
  const v2 = `proc old*(a: int, b = 1)
proc fresh*()
proc marked*() {.since: (1, 5).}
proc told*() =
  ## **Since:** version 1.5.
  discard
proc dying*() =
  ## Deprecated since 2.0.
  discard
`;
  const { html, page, site } = await withHistory(
    { 'v1.0': { 'a.nim': 'proc old*(a: int)\n' }, 'v2.0': { 'a.nim': v2 } },
    { 'a.nim': `${v2.replace('fresh*()', 'fresh*(a = 1)')}proc newest*()\n` },
  );
  expect(
    page('a')
      .symbols.filter((symbol) => !site.history.marks.has(symbol))
      .map(({ name }) => name),
  ).toEqual(['marked', 'told']);
  expect((await html('a')).match(/(Added|Changed) in [^<]*/g)).toEqual([
    'Added in v2.0',
    'Added in v2.0',
    'Changed in the development version',
    'Added in the development version',
    'Changed in v2.0',
  ]);
  const changes = await html('api-changes');
  expect(changes.match(/(?<=<h[23] id=")[^"]+/g)).toEqual([
    'unreleased',
    'unreleased-added',
    'unreleased-changed',
    'v2.0',
    'v2.0-added',
    'v2.0-changed',
  ]);
  // It was added as `#fresh`, and is linked where it is today.
  expect(changes.match(/href="\/a\/#fresh,int"/g)).toHaveLength(2);
});

test('the checked-out tag counts as a release, later ones do not, nor do the findings of old ones', async () => {
  const root = repository({
    v0: { 'notes.txt': '' },
    v1: { 'a.nim': 'proc f*()\n', 'api-changes.md': '[Broken](nowhere.md)' },
    v2: { 'a.nim': 'proc g*()\n', 'api-changes.md': '# Ours' },
    v3: { 'a.nim': 'proc h*()\n' },
  });
  git(root, 'checkout', 'v2');
  const { site, findings, html } = await siteAt(root, { history: ['v0', 'v1', 'v3'] });
  expect(site.history.steps.map(({ from, to }) => [from, to])).toEqual([
    ['v1', 'v2'],
    ['v2', undefined],
  ]);
  expect(findings).toEqual([]);
  expect(await html('_docmoor/api-changes')).toContain('Compared with v1.');
  expect(
    (await new Pipeline({ history: 'v9' }, { root, presentOnly: true }).run()).site.history.steps,
  ).toEqual([]);
});

const guide = { 'guide.md': '# Guide\n\n## Setup\n' };

test('the redirects option needs no history, and has the last word over it', async () => {
  const entries = {
    'old.html': 'guide.md#setup',
    '/docs/former/': '/docs/guide/',
    'former#install': 'guide#setup',
    away: 'https://example.org/x',
  };
  const site = await siteOf(guide, { redirects: entries }, { base: '/docs/' });
  expect(fatesOf(site)).toEqual({
    'old.html': '/docs/guide/#setup',
    'former/index.html': '/docs/guide/',
    'away/index.html': 'https://example.org/x',
    'guide#install': '/docs/guide/#setup',
  });
  expect(redirects.serves('former/', site.site)).toBe(true);

  const old = { v1: { ...guide, 'faq.md': '# Questions\n\n## Why\n' } };
  expect(fatesOf(await withHistory(old, guide, { redirects: { faq: 'guide' } }))).toMatchObject({
    'faq/index.html': '/guide/',
    'guide#why': 'Why ended with v1',
  });
});

test.each([
  [{ old: 'gide' }, 'old leads to gide, which is no page of this site'],
  [{ old: 'javascript:alert(1)' }, 'which is no page of this site'],
  [{ old: 'guide#set-up' }, 'that page has no such anchor'],
  [{ guide: '/' }, 'guide is still on the site, from guide.md'],
  [{ 'old#a': 'guide' }, 'is an anchor of no page'],
])('the redirect %j is refused', async (entries, message) => {
  await expect(siteOf(guide, { redirects: entries })).rejects.toThrow(message);
});

test('marks reach the Markdown copies and the exports, and a manual may link to the changes', async () => {
  const { site, findings } = await withHistory({
    v1: { 'a.nim': 'type Pot* = object\n' },
    v2: { 'a.nim': 'type Pot* = object\n  lid*: bool\n', 'b.md': '[News](/api-changes/)' },
  });
  const exported = [jsonExporter, latexExporter].map((exporter) => exporter.export(site, () => {}));
  const all = await Promise.all([...exported, ...textPublishers.map((publisher) => publisher.publish(site))]);
  const files = new Map(all.flatMap((contents) => [...contents]));
  expect(JSON.parse(files.get('a.json')).entries[0].members[0].addedIn).toBe('v2');
  expect(files.get('a.tex')).toContain('Added in v2');
  expect(files.get('a.md')).toContain('Added in v2');
  expect(findings).toEqual([]);
});

test('no compiler is run on a release, and what it knows of the present is not called new', async () => {
  const compiled = [];
  const language = {
    ...nim,
    compile: async ({ page }) => {
      compiled.push(page.file.text);
      return {
        output: JSON.stringify({
          orig: 'a.nim',
          entries: [{ name: 'made', type: 'skProc', line: 1, code: 'proc made()' }],
        }),
      };
    },
  };
  const { site, page } = await withHistory(
    { v1: { 'a.nim': '# old\nproc f*()\n' } },
    { 'a.nim': 'proc f*()\n' },
    { useCompiler: true, languages: [language] },
  );
  expect(compiled).toEqual(['proc f*()\n']);
  expect(
    page('a')
      .symbols.map(({ name }) => name)
      .sort(),
  ).toEqual(['f', 'made']);
  expect(site.history.steps[0].changes).toEqual([]);
});
