import { relative } from 'node:path';
import { describe, expect, test } from 'vitest';
import { blocks, lines, readModule } from './module.ts';

describe('import', () => {
  test.each([
    [
      'import std/[os, strutils as su], a / b',
      [{ name: 'std/os' }, { name: 'std/strutils', alias: 'su' }, { name: 'a/b', alias: 'b' }],
    ],
    [
      'import ../up, "./quoted.nim", ".."/mixed, all {.all.}',
      [{ name: '../up' }, { name: './quoted' }, { name: '../mixed' }, { name: 'all' }],
    ],
    ['import\n  a, # why\n  b', [{ name: 'a' }, { name: 'b' }]],
    ['import a except b, `$`', [{ name: 'a', except: ['b', '$'] }]],
    ['from a as z import b\nfrom a as z import c', [{ alias: 'z', only: ['b', 'c'] }]],
    ['from a import nil', [{ only: [] }]],
    ['when defined(js): import a else: import b', [{ name: 'a' }, { name: 'b' }]],
  ])('%j', async (code, imports) => {
    expect((await readModule(code)).page.imports).toMatchObject([
      ...imports,
      { name: 'system', implicit: true },
    ]);
  });

  test("in the standard library, names lead into the library's folders", async () => {
    const { page } = await readModule(
      'import std/tables, os, missing',
      { 'lib/system.nim': '', 'lib/pure/collections/tables.nim': '', 'lib/pure/os.nim': '' },
      { path: 'lib/std/paths.nim' },
    );
    expect(page.imports?.map(({ path }) => path && relative(page.file.path, path))).toEqual([
      '../../pure/collections/tables.nim',
      '../../pure/os.nim',
      undefined,
      '../../system.nim',
    ]);
  });
});

test('every form of export', async () => {
  const { page } = await readModule('import a, dir/b as c, d; export a, c.x, `==`\nexport d except y, z');
  expect(page.reexports?.map(({ from, only, except }) => [from?.name, only, except])).toEqual([
    ['a', undefined, undefined],
    ['dir/b', ['x'], undefined],
    [undefined, ['=='], undefined],
    ['d', undefined, ['y', 'z']],
  ]);
});

describe('include', () => {
  const part = { 'shared/part.nim': '## Included.\nproc part*() = discard' };

  test.each([
    ['nim.cfg', { 'nim.cfg': '--path:"shared" # ours' }],
    ['nim.cfg, with a variable', { 'app/nim.cfg': 'path = "$projectDir/../shared"' }],
    ["the module's own configuration", { 'app/main.nim.cfg': '-p:../shared' }],
    ['config.nims', { 'config.nims': 'switch("path", thisDir() & "/shared")' }],
    ['srcDir', { 'app.nimble': 'srcDir = "shared"' }],
  ])('follows %s', async (_, files) => {
    const { page, symbol, reported } = await readModule(
      'include part',
      { ...part, ...files },
      { path: 'app/main.nim' },
    );
    expect([symbol('part').span.file.name, blocks(page.body), reported]).toEqual([
      'shared/part.nim',
      ['Included.'],
      [],
    ]);
  });

  test('follows importPaths, and passes conditions on', async () => {
    const { page, symbol } = await readModule('when defined(js):\n  include part', part, {
      importPaths: ['shared'],
    });
    expect(symbol('part').conditions).toEqual(['when defined(js)']);
    expect(blocks(page.body)).toEqual([]);
  });

  test("a missing file is reported, unless it is the compiler's or another package's", async () => {
    const { reported } = await readModule(
      lines('include prelude, std/prelude, tray/prelude', 'include gone'),
      {
        'app.nimble': 'requires "nim >= 2.0", "tray >= 1.0"',
      },
    );
    expect(reported).toEqual(['main.nim:2:9 missing-include']);
  });

  test('a cycle is reported, and both files are read', async () => {
    const { anchors, reported } = await readModule('include b\nconst a* = 1', {
      'b.nim': 'include main\nconst b* = 1',
    });
    expect([anchors, reported]).toEqual([['b', 'a'], ['b.nim:1:9 include-cycle']]);
  });
});

describe('jsondoc', () => {
  const output = (orig: string, ...entries: object[]) => JSON.stringify({ orig, entries });
  const made = { name: 'made', type: 'skProc', line: 900, code: 'proc made(a: int): string' };

  test('adds what only macros declare, and nothing twice', async () => {
    const json = output(
      '/elsewhere/main.nim',
      { ...made, description: 'Is <tt onclick="x()">made</tt>.<script>x()</script><pre>a</pre>' },
      { name: 'Gen', type: 'skType', line: 1, code: 'Gen = object\n  a*: int ## hi\n  b: int\n' },
      { name: 'own', type: 'skProc', line: 2, code: 'proc own(a: system.int)' },
    );
    const { anchors, docs, symbol, reported } = await readModule(
      'generate()\nproc own*(a: int) = discard',
      { 'json/main.json': json },
      { jsondoc: 'json' },
    );
    expect([anchors, reported]).toEqual([['own,int', 'made,int', 'Gen', 'Gen.a'], []]);
    expect(docs('made')).toEqual(['Is made.', 'a']);
    expect(JSON.stringify(symbol('made').docs)).not.toContain('x()');
  });

  test('of two modules with one name, takes the one in the same folder', async () => {
    const files = {
      'json/a.json': output('/ci/a/main.nim'),
      'json/b.json': output('C:\\ci\\b\\main.nim', made),
    };
    expect((await readModule('discard', files, { path: 'b/main.nim', jsondoc: 'json' })).anchors).toEqual([
      'made,int',
    ]);
  });

  test('reports a file that is something else', async () => {
    const { reported, anchors } = await readModule(
      'const a* = 1',
      { 'out.json': '[1]' },
      { jsondoc: 'out.json' },
    );
    expect([reported, anchors]).toEqual([['out.json:1:1 unreadable-file'], ['a']]);
  });
});
