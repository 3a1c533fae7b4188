import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Pipeline } from '../../../integration/pipeline.ts';
import { project, writeFiles } from '../../support/project.ts';
import { siteOf } from '../../support/site.ts';

const module = 'const size* = 1\n';

test('a module belongs to the nearest .nimble file, and a folder of that name is none', async () => {
  const { root, site } = await siteOf({
    'cups.nimble/cup.nim': module,
    'tea/tea.nimble': 'srcDir = "src"\n',
    'tea/src/pot.nim': module,
    'tea/src/milk/milk.nimble': '',
    'tea/src/milk/jug.nim': module,
  });
  expect(Object.fromEntries(site.pages.map((page) => [page.title, page.package]))).toMatchObject({
    cup: undefined,
    pot: { name: 'tea', folder: join(root, 'tea'), sourceFolder: join(root, 'tea/src') },
    jug: { name: 'milk', folder: join(root, 'tea/src/milk'), sourceFolder: join(root, 'tea/src/milk') },
  });
});

test('a module is read again when its .nimble file appears or changes', async () => {
  const root = project({ 'src/pot.nim': module });
  const pipeline = new Pipeline({}, { root });
  const sourceFolder = async () => (await pipeline.run()).site.pages[0].package?.sourceFolder;
  expect(await sourceFolder()).toBeUndefined();
  writeFiles(root, { 'tea.nimble': '' });
  expect(await sourceFolder()).toBe(root);
  writeFiles(root, { 'tea.nimble': 'srcDir = "src"\n' });
  expect(await sourceFolder()).toBe(join(root, 'src'));
});

test('`project` follows imports through a package that lies inside its own', async () => {
  const files = {
    'tea.nimble': '',
    'src/pot.nim': 'import ../milk/jug\n',
    'milk/milk.nimble': '',
    'milk/jug.nim': 'import ../src/spoon\n',
    'src/spoon.nim': module,
  };
  const { site } = await siteOf(files, { sources: ['src/pot.nim'], project: true });
  expect(site.pages.map(({ title }) => title).sort()).toEqual(['jug', 'pot', 'spoon']);
});

async function placesIn(files: Record<string, string>, options = {}) {
  const { site } = await siteOf(files, options);
  const modules = site.pages.filter(({ kind }) => kind === 'reference');
  return Object.fromEntries(
    modules.map(({ file, standing, importLine }) => [file.name, [standing, importLine].join(' ').trim()]),
  );
}

const modulesAt = (places: Record<string, string>) =>
  Object.fromEntries(Object.keys(places).map((path) => [path, module]));

test.each([
  [
    'srcDir',
    { 'tea.nimble': 'srcDir = "src"\n' },
    {
      'src/tea.nim': 'main import tea',
      'src/tea/pot.nim': 'public import tea/pot',
      'src/tea/tools/sieve.nim': 'public import tea/tools/sieve',
      'src/tea/private/valve.nim': 'internal import tea/private/valve',
      'src/tea/internal.nim': 'internal import tea/internal',
      'src/tea/examples/party.nim': 'auxiliary',
      'src/tea/loose-leaf/tin.nim': 'public import "tea/loose-leaf/tin"',
      'src/tea/odd-name.nim': 'public',
      'anything/else.nim': 'auxiliary',
    },
  ],
  [
    'skipped files, and the usual names',
    { 'Tea.nimble': 'skipDirs = @[\n  "shop", # not "tea"\n]\nskip_files = @["make.nim"]\n' },
    {
      'tea.nim': 'main import tea',
      'tea/pot.nim': 'public import tea/pot',
      'shop/till.nim': 'auxiliary',
      'make.nim': 'auxiliary',
      'example2.nim': 'auxiliary',
      'bench/pour.nim': 'auxiliary',
    },
  ],
  [
    'installed folders',
    { 'tea.nimble': 'installDirs = @["tea"]\n' },
    {
      'tea/tea.nim': 'main import tea/tea',
      'tea/pot.nim': 'public import tea/pot',
      'shop/till.nim': 'auxiliary',
    },
  ],
  [
    'a program, whose modules nobody can import',
    { 'tea.nimble': 'srcDir = "src"\nbin = @["brew"]\ninstallDirs = @["assets"]\n' },
    { 'src/brew.nim': 'main', 'src/pot.nim': 'public' },
  ],
  [
    'a library with a program',
    { 'tea.nimble': 'namedBin["tea/cli"] = "tea"\ninstallExt = @["nim"]\n' },
    { 'tea.nim': 'main import tea', 'tea/cli.nim': 'public', 'tea/pot.nim': 'public import tea/pot' },
  ],
  [
    'the older form of the file',
    { 'old.nimble': '[Package]\nname = "tea"\nSkipDirs = "shop, van"\n' },
    { 'tea.nim': 'main import tea', 'van/wheel.nim': 'auxiliary' },
  ],
  [
    'several packages',
    {
      'tea.nimble': 'srcDir = "src"\n',
      'extras/milk/milk.nimble': 'srcDir = "lib"\n',
      'examples/party/party.nimble': '',
    },
    {
      'src/tea.nim': 'main import tea',
      'extras/milk/lib/jug.nim': 'main import jug',
      'examples/party/party.nim': 'auxiliary',
    },
  ],
  [
    'no .nimble file',
    {},
    {
      'src/pot.nim': 'public import pot',
      'src/private/valve.nim': 'internal import private/valve',
      'examples/party.nim': 'auxiliary',
    },
  ],
  [
    'the standard library',
    { 'lib/stdlib.nimble': '' },
    {
      'lib/system.nim': 'public',
      'lib/pure/strutils.nim': 'public import std/strutils',
      'lib/pure/collections/tables.nim': 'public import std/tables',
      'lib/std/private/since.nim': 'internal import std/private/since',
      'lib/experimental/diff.nim': 'public import experimental/diff',
    },
  ],
])('standings and import lines: %s', async (_, manifests, places) => {
  expect(await placesIn({ ...manifests, ...modulesAt(places) })).toEqual(places);
});

test('only what the .nimble file writes out is taken from it', async () => {
  const packageIn = async (name: string, text: string) =>
    (await siteOf({ [name]: text, 'pot.nim': module })).page('pot').package;
  const written = '# version = "9"\nversion = "1.2" # soon\ndescription = "Brews \\"#1\\" " &\n  "tea."\n';
  expect(await packageIn('tea.nimble', written)).toMatchObject({
    version: '1.2',
    description: 'Brews "#1" tea.',
    installLine: 'nimble install tea',
  });
  const computed = 'version = "1." & $minor\ndescription = """Two\n  lines"""\n';
  expect(await packageIn('tea; rm.nimble', computed)).toMatchObject({
    version: undefined,
    description: 'Two lines',
    installLine: undefined,
  });
});

test("a prelude's text stands on its own page, and not on those of the examples that include it", async () => {
  const { site, page, html } = await siteOf({
    'tea/prelude.nim': '## Include this first.\nimport pot\n',
    'tea/pot.nim': module,
    'examples/bare.nim': 'include ../tea/prelude\n',
    'examples/party.nim': '## A party.\ninclude ../tea/prelude\n',
  });
  expect(await html('tea/prelude')).toContain('Include this first.');
  expect(page('tea/prelude').importLine).toBe('include tea/prelude');
  expect(await html('examples/party')).toContain('A party.');
  expect(await html('examples/party')).not.toContain('Include this first.');
  expect(site.pages.filter(({ unlisted }) => unlisted).map(({ route }) => route)).toEqual(['examples/bare']);
});
