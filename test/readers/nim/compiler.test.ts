import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { signatureText } from '../../../integration/model/symbol.ts';
import { Pipeline } from '../../../integration/pipeline.ts';
import { isInstalled } from '../../support/installed.ts';
import { project } from '../../support/project.ts';
import { siteOf } from '../../support/site.ts';
import { lines, readModule } from './module.ts';

afterEach(() => vi.unstubAllEnvs());

describe('jsondoc', () => {
  const output = (orig: string, ...entries: object[]) => JSON.stringify({ orig, entries });
  const entry = (line: number, code: string) => ({ name: 'pour', type: 'skProc', line, code });

  test('adds inferred effects and resolved anchors to what the source has too', async () => {
    const json = output(
      '/ci/main.nim',
      entry(1, 'proc pour(cup: CupObj) {.inline, raises: [IOError], tags: [].}'),
      entry(2, 'proc pour(n: int) {.raises: [], tags: [TimeEffect].}'),
    );
    const { page } = await readModule(
      lines(
        'proc pour*(cup: Cup) {.inline.} = discard',
        'proc pour*(n: int) {.raises: [OSError].} = discard',
      ),
      { 'main.json': json },
      { jsondoc: 'main.json' },
    );
    expect(page.symbols.map(signatureText)).toEqual([
      'proc pour(cup: Cup) {.inline, raises: [IOError], tags: [].}',
      'proc pour(n: int) {.raises: [OSError], tags: [TimeEffect].}',
    ]);
    expect(page.anchors.get('pour,CupObj')?.symbol?.anchor).toBe('pour,Cup');
  });

  test("a macro's routine loses the numbers on its parameters, and lands however its brackets were made", async () => {
    const json = output('/ci/main.nim', entry(1, 'proc pour(cups`gensym2: seq[int]; n`gensym2: int)'));
    const { page, signature } = await readModule('make()', { 'main.json': json }, { jsondoc: 'main.json' });
    expect(signature('pour')).toBe('proc pour(cups: seq[int]; n: int)');
    expect([...page.anchors.keys()]).toEqual(expect.arrayContaining(['pour,seq[int],int', 'pour,,int']));
  });

  test('gives a module nothing of its namesake in another folder', async () => {
    const files = {
      'a/util.nim': 'const a* = 1',
      'b/util.nim': 'const b* = 1',
      'b.json': output('/ci/b/util.nim', entry(1, 'proc pour()')),
    };
    const { page } = await siteOf(files, { sources: [{ path: '.', jsondoc: 'b.json' }] });
    expect([page('a/util').symbols.length, page('b/util').symbols.length]).toEqual([1, 2]);
  });
});

test('without a compiler, useCompiler says so, and nothing else needs one', async () => {
  const files = { 'a.nim': 'const a* = 1' };
  vi.stubEnv('PATH', '');
  await expect(siteOf(files, { useCompiler: true })).rejects.toThrow('nim was not found');
  expect((await siteOf(files)).reported).toEqual([]);
});

test.runIf(isInstalled('nim'))(
  'useCompiler merges what compiles, and follows changes',
  { timeout: 120_000 },
  async () => {
    const spill = (error: string) => `proc spill*() = raise newException(${error}, "")`;
    const root = project({
      'low.nim': spill('IOError'),
      'high.nim': lines(
        'import std/macros, low',
        'macro make() = parseStmt("proc made*() = discard")',
        'make()',
        'proc pour*() = spill()',
      ),
      'broken.nim': 'const kept* = 1\nimport nowhere',
    });
    const pipeline = new Pipeline({ useCompiler: true }, { root });
    const run = async () => {
      const { site, findings } = await pipeline.run();
      const signatures = site.pages.flatMap(({ symbols }) => symbols.map(signatureText)).join('\n');
      return { signatures, findings };
    };

    const { signatures, findings } = await run();
    expect(signatures).toMatch(/const kept.*proc pour\(\) \{\.raises: \[IOError\].*proc made\(\)/s);
    expect(findings).toMatchObject([
      { code: 'compile-failed', file: 'broken.nim', line: 2, message: expect.stringContaining('nowhere') },
    ]);
    expect(readdirSync(root).sort()).toEqual(['broken.nim', 'high.nim', 'low.nim']);

    writeFileSync(join(root, 'low.nim'), spill('OSError'));
    expect((await run()).signatures).toContain('proc pour() {.raises: [OSError]');
  },
);
