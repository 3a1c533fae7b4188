import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { jsonExporter } from '../../integration/exports/json/index.ts';
import { isInstalled } from '../support/installed.ts';
import { siteOf } from '../support/site.ts';

async function exported(files: Record<string, string>) {
  const { site, root } = await siteOf(files);
  const written = await jsonExporter.export(site, () => {});
  return { root, written, read: (name: string) => JSON.parse(String(written.get(name))) };
}

const kettle = `## Boils *water*.
type
  Kettle* = object ## Holds it.
    litres*: float ## At most two.
const full* = 2.0
func \`<\`*(a, b: Kettle): bool {.inline.} = a.litres < b.litres
proc \`level=\`*[T: SomeFloat](k: var Kettle; to: T; slowly: bool = true) =
  ## See [full].
  discard
iterator cups*(k: Kettle): int = yield 1
`;

test("a guide in Nim's markup has none of a module's fields", async () => {
  const { read } = await exported({ 'tea.nimble': '', 'brewing.rst': 'Brewing\n=======\n' });
  expect(read('brewing.json').reader).toBe('nim');
  expect(read('brewing.json')).not.toHaveProperty('nimble');
});

test("a module has nim jsondoc's fields", async () => {
  const { read } = await exported({ 'tea.nimble': '', 'kettle.nim': kettle });
  const module = read('kettle.json');
  expect(module).toMatchObject({
    version: 1,
    orig: 'kettle.nim',
    nimble: 'tea',
    moduleDescription: '<p>Boils <em>water</em>.</p>',
  });
  expect(module.entries.map(({ name, type, line, col }) => [name, type, line, col])).toEqual([
    ['Kettle', 'skType', 3, 2],
    ['full', 'skConst', 5, 6],
    ['`&lt;`', 'skProc', 6, 0],
    ['level=', 'skProc', 7, 0],
    ['cups', 'skIterator', 10, 0],
  ]);
  expect(module.entries[1].code).toBe('full = 2.0');
  expect(module.entries[2]).toMatchObject({
    plainName: '<',
    kind: 'func',
    signature: { return: 'bool', pragmas: ['inline'] },
  });
  expect(module.entries[3].description).toContain('href="/kettle/#full"');
  expect(module.entries[3].signature).toEqual({
    arguments: [
      { name: 'k', type: 'var Kettle' },
      { name: 'to', type: 'T' },
      { name: 'slowly', type: 'bool', default: 'true' },
    ],
    genericParams: [{ name: 'T', types: 'SomeFloat' }],
  });
});

test.skipIf(!isInstalled('nim'))('the entries agree with those of the installed nim jsondoc', async () => {
  const { root, read } = await exported({ 'kettle.nim': kettle.replace('[full]', 'above') });
  spawnSync('nim', ['jsondoc', '--nimcache:cache', '--out:peer.json', 'kettle.nim'], { cwd: root });
  const identities = ({ entries }) => entries.map(({ name, type, line }) => ({ name, type, line }));
  const peer = JSON.parse(readFileSync(join(root, 'peer.json'), 'utf8'));
  expect(identities(read('kettle.json'))).toEqual(identities(peer));
});

test('entries have members, conditions, and the file that they were included from', async () => {
  const { read } = await exported({
    'a.nim': 'type Tide* = enum\n  ebb ## Going out.\ninclude part\n',
    'part.nim': 'when defined(gas):\n  proc light*() {.deprecated.} = discard\n',
  });
  const [tide, light] = read('a.json').entries;
  expect(tide.members).toMatchObject([
    { name: 'ebb', type: 'skEnumField', anchor: 'Tide.ebb', summary: 'Going out.', line: 2 },
  ]);
  expect(light).toMatchObject({
    file: 'part.nim',
    line: 2,
    conditions: ['when defined(gas)'],
    deprecated: '',
  });
});

test('a guide has its text, anchors and references', async () => {
  const { read } = await exported({
    'README.md': '# Tea\n\n[a](kettle.nim#full) [b](gone.md) [prose]\n',
    'kettle.nim': kettle,
  });
  const guide = read('index.json');
  expect(guide).toMatchObject({ kind: 'guide', title: 'Tea', route: '', href: '/', entries: [] });
  expect(guide.moduleDescription).toContain('<a href="/kettle/#full"');
  expect(guide.anchors).toMatchObject([{ id: 'tea', kind: 'heading', text: 'Tea', depth: 1, line: 1 }]);
  expect(guide.references).toEqual([
    {
      kind: 'link',
      target: 'kettle.nim#full',
      line: 3,
      col: 4,
      href: '/kettle/#full',
      route: 'kettle',
      anchor: 'full',
    },
    { kind: 'link', target: 'gone.md', line: 3, col: 25, href: null },
  ]);
});

test("another language's entries keep their own names and kinds", async () => {
  const { read } = await exported({ 'Cup.mo': 'module {\n  /// Fills it.\n  public func fill() {};\n}\n' });
  expect(read('Cup.json').entries).toMatchObject([
    { name: 'fill', type: 'func', summary: 'Fills it.', line: 3 },
  ]);
});

test('the same files in another folder give the same bytes', async () => {
  const files = { 'kettle.nim': kettle, 'a.md': '# A\n\n```js\nlet a = 1\n```\n' };
  expect((await exported(files)).written).toEqual((await exported(files)).written);
});

test('a page whose file would be a folder of other pages gets another, with a warning', async () => {
  const { site } = await siteOf({ 'a.md': '# A', 'a_.md': '# B', 'A.json/c.md': '# C' });
  const warnings = [];
  const written = await jsonExporter.export(site, (warning) => warnings.push(warning));
  expect([...written.keys()].sort()).toEqual(['A.json/c.json', 'a_.json', 'a__.json']);
  expect(warnings).toEqual(['a.json is a folder of other pages, so a.md was written to a__.json.']);
});

test('a translation keeps its file when it moves to the folder of its language', async () => {
  const { site } = await siteOf({ 'care.md': '# Care', 'care.ja.md': '# 手入れ' }, { locale: ['en', 'ja'] });
  const written = await jsonExporter.export(site, () => {});
  expect([...written.keys()].sort()).toEqual(['care.ja.json', 'care.json']);
  expect(JSON.parse(String(written.get('care.ja.json'))).route).toBe('ja/care');
});
