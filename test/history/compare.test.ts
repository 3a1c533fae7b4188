import { expect, test } from 'vitest';
import { root } from '../../integration/model/tree.ts';
import { brief, changesBetween } from './support.ts';

const pour = 'proc pour*(cups: int) =\n  ## Fills the cups.\n  discard\n';
const boil = 'proc boil*() = discard\n';
const manifest = { 'pot.nimble': 'srcDir = "src"\n' };

async function outcome(before, after, options?) {
  const changes = await changesBetween({ ...manifest, ...before }, { ...manifest, ...after }, options);
  return changes.map((change) => `${change.module}: ${brief(change)}`);
}

test('a move breaks callers unless the old module passes the symbol on', async () => {
  const before = { 'src/pot/a.nim': pour + boil };
  const after = (rest) => ({ 'src/pot/a.nim': rest + boil, 'src/pot/b.nim': pour });
  expect(await outcome(before, after('import b\nexport b\n'))).toEqual(['b: moved pour']);
  expect(await outcome(before, after('import b\nexport pour\n'))).toEqual(['b: moved pour']);
  expect(await outcome(before, after('import b\n'))).toEqual(['b: moved pour: importChanged']);
  expect(await outcome(before, after('import b\nexport b except pour\n'))).toEqual([
    'b: moved pour: importChanged',
  ]);
});

test("a move behind the package's main module does not break", async () => {
  const main = { 'src/pot.nim': 'import pot/[a, b]\nexport a, b\n' };
  const before = { ...main, 'src/pot/a.nim': pour + boil, 'src/pot/b.nim': '' };
  expect(await outcome(before, { ...main, 'src/pot/a.nim': boil, 'src/pot/b.nim': pour })).toEqual([
    'b: moved pour',
  ]);
});

test("a module's only routine of a name stays itself, whatever others the main module gathers", async () => {
  const files = (type) => ({
    'src/pot.nim': 'import pot/[a, b]\nexport a, b\n',
    'src/pot/a.nim': `proc init*(size: ${type})\n`,
    'src/pot/b.nim': 'proc init*(lid: bool)\n',
  });
  expect(await outcome(files('int'), files('char'))).toEqual(['a: changed init: parameterTypeChanged']);
});

test('a symbol may move and change at once', async () => {
  const after = { 'src/pot/a.nim': boil, 'src/pot/b.nim': pour.replace('int', 'float') };
  expect(await outcome({ 'src/pot/a.nim': pour + boil }, after)).toEqual([
    'b: changed pour: parameterTypeChanged',
    'b: moved pour: importChanged',
  ]);
});

test('namesakes in other modules are not taken for a move', async () => {
  const before = { 'src/pot/a.nim': `${boil}const limit* = 1\nproc open*(path: string)\n` };
  const after = { 'src/pot/a.nim': boil, 'src/pot/b.nim': 'const limit* = 9\nproc open*(port: int)\n' };
  expect(await outcome(before, after)).toEqual([
    'a: removed limit: removed',
    'a: removed open: removed',
    'b: added limit',
    'b: added open',
  ]);
});

test('a module is told through its symbols, unless it has none', async () => {
  const kept = { 'src/pot/a.nim': boil };
  const changes = await changesBetween(
    { ...kept, 'src/pot/b.nim': pour, 'src/pot/c.nim': '## Starts up.\n' },
    kept,
  );
  expect(changes).toMatchObject([
    { change: 'removed', module: 'b', name: 'pour', moduleChange: 'removed' },
    { change: 'removed', name: 'c', kind: 'module' },
  ]);
  expect(await outcome({ 'src/pot/b.nim': pour }, { 'src/pot/c.nim': pour })).toEqual([
    'c: moved pour: importChanged',
  ]);
  expect(await outcome(kept, { 'src/pot/a.nim': `{.deprecated.}\n${boil}` })).toEqual(['a: deprecated a']);
});

test('to stop passing something on removes it', async () => {
  const files = (exports) => ({ 'src/pot/a.nim': `import b, std/json\n${exports}`, 'src/pot/b.nim': pour });
  expect(await outcome(files('export b, json\n'), files(''))).toEqual([
    'a: removed json: removed',
    'a: removed pour: removed',
  ]);
});

test('internal modules, examples and private symbols count only where a public module passes them on', async () => {
  const files = (code, exports = '') => ({
    'src/pot.nim': `import pot/private/lid\n${exports}proc hidden(${code.length > 0 ? 'a: int' : ''}) = discard\n`,
    'src/pot/private/lid.nim': code,
    'examples/tea.nim': `## Tea.\n${code}`,
  });
  expect(await outcome(files(pour), files(''), { internal: true })).toEqual([]);
  expect(await outcome(files(pour, 'export lid\n'), files('', 'export lid\n'))).toEqual([
    'pot: removed pour: removed',
  ]);
  expect(await outcome(files(pour), files(pour, 'export lid\n'))).toEqual(['pot: added pour']);
  expect(await outcome({ 'src/pot.nim': pour }, files(pour, 'export lid\n'))).toEqual(['pot: moved pour']);
  expect(await outcome({ 'src/pot.nim': pour }, files(pour))).toEqual(['pot: removed pour: removed']);
});

test("a module that needs no import, as in Nim's own library, is part of the API", async () => {
  const library = (system) => ({
    'lib/stdlib.nimble': '',
    'lib/system.nim': system,
    'lib/pure/os.nim': boil,
  });
  expect((await changesBetween(library(pour), library('## The base.\n'))).map(brief)).toEqual([
    'removed pour: removed',
  ]);
});

test('a language that says nothing of compatibility is compared by its signatures', async () => {
  const read = (file) => ({
    kind: 'reference',
    body: root(),
    symbols: file.text.split('\n').map((text) => {
      const [name] = text.split(' ');
      return { name, kind: 'command', anchor: name, span: file.span(0), signature: [{ text }], docs: root() };
    }),
  });
  const options = { languages: [{ name: 'shell', extensions: ['.sh'], read }] };
  const changes = await changesBetween(
    { 'a.sh': 'boil  N\npour N' },
    { 'a.sh': 'boil N\npour N M' },
    options,
  );
  expect(changes.map(brief)).toEqual(['changed pour: definitionChanged']);
});
