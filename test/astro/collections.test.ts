import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gunzipSync } from 'node:zlib';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { docmoor, serve, start } from '../support/cli.ts';
import { sourceUrl, withPackages } from '../support/host.ts';
import { contentsOf, createFolder, project, removeFolder, writeFiles } from '../support/project.ts';

const configWith = (integrations) => `import docmoor from '${sourceUrl('index.ts')}';
  export default { cacheDir: 'cache', vite: { cacheDir: 'cache/vite' }, integrations: [${integrations}] };`;

const host = {
  'package.json': '{ "type": "module" }',
  'astro.config.mjs': configWith(
    "docmoor({ title: 'Mill', sources: ['doc', 'lib'], sidebar: ['doc/secret.md', 'doc', 'lib'] })",
  ),
  'doc/flour.md':
    '---\ngrade: 550\nmilled: 2024-03-01\nkind: recipe\n---\n# Flour\n\nSince VERSION, use [grind].\n\n## Sifting\n',
  'doc/secret.md': '---\ndraft: true\n---\n# Secret\n',
  'doc/leak.md': '# Leak\n\nSee [it](secret.md).\n',
  'doc/bread.mdx': '# Bread\n\n## Kneading\n\nFor {2 + 3} minutes.\n',
  'lib/mill.nim': `type Stone* = object
  weight*: int ## In kilograms.
proc grind*(stone: Stone) =
  ## Turns the stone, since VERSION.
proc crush*() {.deprecated: "Use grind.".} = discard
`,
  'src/content.config.ts': `import { defineCollection } from 'astro:content';
    import { z } from 'astro/zod';
    import { docmoorLoader, docmoorSchema, docmoorSymbolLoader } from '${sourceUrl('astro/loader.ts')}';

    const extend = z.object({
      title: z.string().transform((title) => title + ' <new>'),
      draft: z.boolean().default(false),
      milled: z.date().optional(),
    });
    async function load({ store, ...context }) {
      await docmoorLoader().load({ store, ...context });
      await new Promise((resolve) => setTimeout(resolve, 50));
      for (const { digest, data, rendered, ...entry } of store.values()) {
        const html = rendered.html.replace('VERSION', '2.1');
        const changed = entry.id === 'doc/leak' ? { title: 'Drip', description: 'Wrapped.' } : {};
        if (data.draft) store.delete(entry.id);
        else store.set({ ...entry, data: { ...data, ...changed }, rendered: { ...rendered, html } });
      }
      store.set({ id: 'extra', data: { title: 'Extra' }, rendered: { html: '<p>Added.</p>' } });
    }
    export const collections = {
      handbook: defineCollection({ loader: { name: 'wrapper', load }, schema: docmoorSchema({ extend }) }),
      api: defineCollection({ loader: docmoorSymbolLoader() }),
    };`,
  'src/pages/entries.json.ts': `import { getCollection } from 'astro:content';
    const byId = async (name) => Object.fromEntries((await getCollection(name)).map((entry) => [entry.id, entry]));
    export const GET = async () => Response.json({ pages: await byId('handbook'), symbols: await byId('api') });`,
  'src/pages/own.astro': `---
import { getEntry, render } from 'astro:content';
const { Content, headings } = await render(await getEntry('handbook', 'doc/bread'));
---
<nav>{headings.map(({ slug, text }) => slug + '=' + text).join()}</nav><Content />`,
};

describe('a build from a collection with a schema and a wrapping loader', () => {
  let root;
  let files;
  let report;
  let entries;

  beforeAll(async () => {
    root = withPackages(createFolder(host));
    const { status, stderr } = await docmoor(root, ['build']);
    expect(status, stderr).toBe(0);
    report = stderr;
    files = contentsOf(join(root, 'dist'));
    entries = JSON.parse(files['entries.json']);
  });
  afterAll(() => removeFolder(root));

  test("shows the schema's title in the heading, the head, the sidebar and the Markdown copy", () => {
    const page = files['doc/flour/index.html'];
    expect(page).toContain('<h1 id="flour">Flour &#x3C;new></h1>');
    expect(page).toContain('<title>Flour &lt;new&gt; | Mill</title>');
    expect(files['lib/mill/index.html']).toContain('<h1>mill &#x3C;new></h1>');
    expect(files['lib/mill/index.html']).toContain('<a href="/doc/flour/">Flour &#x3C;new></a></li>');
    expect(files['doc/bread/index.html']).toContain('<h1 id="bread">Bread &#x3C;new></h1>');
    expect(files['doc/flour.md']).toContain('# Flour \\<new>');
  });

  test("shows the loader's title, description and HTML", () => {
    expect(files['doc/leak/index.html']).toContain('<h1 id="leak">Drip</h1>');
    expect(files['doc/leak/index.html']).toContain('<meta name="description" content="Wrapped.">');
    expect(files['doc/flour/index.html']).toContain('<p>Since 2.1, use <a href="/lib/mill/#grind');
    expect(files['extra/index.html']).toContain('<h1>Extra</h1><p>Added.</p>');
  });

  test("searches the loader's HTML, without what docmoor puts around it", () => {
    const folder = join(root, 'dist/_docmoor/search/prose/fragment');
    const records = readdirSync(folder).map((name) => `${gunzipSync(readFileSync(join(folder, name)))}`);
    const recordOf = (href) =>
      JSON.parse(records.find((text) => text.includes(`"${href}#0"`)).replace(/^\w+/, ''));
    expect(recordOf('/doc/flour/').content).toContain('Since 2.1');
    const { content, anchors } = recordOf('/lib/mill/');
    expect(content).toContain('grind Turns the stone, since 2.1.');
    expect(content).not.toMatch(/proc|Taken by/i);
    expect(anchors.map(({ text }) => text.trim())).toEqual(['mill <new>', 'Stone.weight', 'grind']);
  });

  test('leaves a dropped entry out, and reports the one link to it', () => {
    const naming = Object.keys(files).filter((name) => (name + files[name]).includes('doc/secret'));
    expect(naming.filter((name) => !/^doc\/leak|\.(json|txt)$/.test(name))).toEqual([]);
    expect(report).toMatch(/broken-output-link.*\/doc\/secret\//);
  });

  test('gives entries their anchors, links, backlinks and front matter', () => {
    const { data } = entries.pages['doc/flour'];
    expect(data).toMatchObject({ kind: 'guide', route: 'doc/flour', milled: '2024-03-01T00:00:00.000Z' });
    expect(data.frontMatter).toMatchObject({ grade: 550, kind: 'recipe' });
    expect(data.anchors).toContainEqual({ id: 'sifting', kind: 'heading', text: 'Sifting' });
    const [link] = data.links;
    expect(link).toEqual({ href: `/lib/mill/#${link.anchor}`, route: 'lib/mill', anchor: 'grind,Stone' });
    expect(entries.pages['lib/mill'].data.backlinks).toEqual([
      { route: 'doc/flour', href: '/doc/flour/', title: 'Flour', anchor: link.anchor },
    ]);
  });

  test('keeps navigation out of entries', () => {
    expect(JSON.stringify(entries.pages['doc/flour'])).not.toMatch(/bread|leak/i);
  });

  test('renders an MDX entry, with its headings', () => {
    expect(files['own/index.html']).toContain('<nav>bread=Bread &lt;new&gt;,kneading=Kneading</nav>');
    expect(files['own/index.html']).toContain('For 5 minutes.');
  });

  test('gives each symbol an entry', () => {
    const symbols = Object.values(entries.symbols);
    expect(symbols.filter(({ data }) => 'deprecated' in data).map(({ data }) => data)).toMatchObject([
      { name: 'crush', deprecated: 'Use grind.', href: '/lib/mill/#crush', file: 'lib/mill.nim', line: 5 },
    ]);
    expect(symbols.find(({ data }) => data.parent === 'Stone').data.qualifiedName).toBe('Stone.weight');
    expect(entries.symbols['lib/mill#Stone'].rendered.html).toContain('In kilograms.');
  });
});

test('the preview runs the wrapping loader again after a save', async () => {
  const root = withPackages(project(host));
  const { url, stop } = await serve(root, ['dev']);
  onTestFinished(stop);
  const eventually = (path) => expect.poll(async () => (await fetch(url + path)).text(), { timeout: 60_000 });
  await eventually('doc/flour/').toContain('Since 2.1');
  writeFiles(root, { 'doc/flour.md': '# Meal\n\nAfter VERSION.\n' });
  await eventually('doc/flour/').toContain('Meal &#x3C;new></h1>\n<p>After 2.1');
  await eventually('entries.json').toContain('"title":"Meal <new>"');
  expect((await fetch(`${url}doc/secret/`)).status).toBe(404);
});

test('an astro.config.ts may import docmoor by its path', async () => {
  const root = withPackages(project({ 'a/a.nim': '## Steeps.', 'package.json': '{ "type": "module" }' }));
  const path = relative(root, fileURLToPath(sourceUrl('index.ts')));
  writeFiles(root, {
    'astro.config.ts': configWith("docmoor({ sources: ['a'] })").replace(sourceUrl('index.ts'), path),
  });
  const { status, stderr } = await start(
    process.execPath,
    [join(root, 'node_modules/.bin/astro'), 'build'],
    root,
  ).finished;
  expect(status, stderr).toBe(0);
  expect(contentsOf(join(root, 'dist'))['a/index.html']).toContain('Steeps.');
});

test('a second docmoor in one config is refused, by Astro and by the command', async () => {
  const twice = "docmoor({ sources: ['a'] }), docmoor({ sources: ['b'] })";
  const root = withPackages(
    project({ 'astro.config.mjs': configWith(twice), 'a/a.md': '# A', 'b/b.md': '# B' }),
  );
  const astro = start(process.execPath, [join(root, 'node_modules/.bin/astro'), 'build'], root).finished;
  for (const { status, stdout, stderr } of [await astro, await docmoor(root, ['check'])]) {
    expect(status).not.toBe(0);
    expect(stdout + stderr).toMatch(/more than once.*prefix/s);
  }
});
