import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { examplesByLanguage, examplesIn } from '../../../integration/check/examples/collect.ts';
import { locate } from '../../../integration/model/source-file.ts';
import { batchesOf } from '../../../integration/readers/nim/examples/batches.ts';
import { failureOf } from '../../../integration/readers/nim/examples/failure.ts';
import { preludeOf } from '../../../integration/readers/nim/examples/program.ts';
import { docmoor, startDocmoor } from '../../support/cli.ts';
import { isInstalled } from '../../support/installed.ts';
import { isAlive } from '../../support/processes.ts';
import { project } from '../../support/project.ts';
import { siteOf } from '../../support/site.ts';

function placesIn(report: string) {
  return report.match(/^\S+:\d+(?=:\d+ error example-failed)/gm);
}

test("a module's examples are batched by their options, and each Nim block stands alone", async () => {
  const { site } = await siteOf({
    'a.nim':
      'runnableExamples: one\nrunnableExamples("-r:off"): two\nproc f*() =\n  runnableExamples: three\n',
    'b.md': '# B\n\n```nim test\nfour\n```\n\n```nim\nunmarked\n```\n\n```js test\nforeign\n```\n',
  });
  const [examples] = examplesByLanguage(site).values();
  const codes = batchesOf(examples).map((batch) => batch.map(({ code }) => code.text.trim()));
  expect(codes).toEqual([['one', 'three'], ['two'], ['four']]);
});

test('a block imports the module that it is in, but not the manual', async () => {
  const block = ['.. code-block:: nim', '   :test:', '', '   discard', ''];
  const { site } = await siteOf({
    'a.nim': block.map((line) => `## ${line}\n`).join(''),
    'b.rst': block.join('\n'),
  });
  expect(examplesIn(site.pages).map((example) => preludeOf(example, 0))).toEqual([
    [expect.stringMatching(/^import ".*a\.nim"$/)],
    [],
  ]);
});

test("the compiler's place in a scratch file becomes one in the user's file", async () => {
  const { site } = await siteOf({
    'a.nim': 'proc f*() =\n  runnableExamples:\n    f()\n    echo "é", nope\n',
  });
  const [example] = examplesIn(site.pages);
  const row = preludeOf(example, 0).length + 2;
  const stderr = `/scratch/docmoor_example_0.nim(${row}, 12) Error: undeclared identifier: 'nope'\n`;
  const failure = failureOf(example, 0, { status: 1, stdout: '', stderr });
  expect(locate(failure.span)).toEqual({ file: 'a.nim', line: 4, column: 15 });
  expect(failure.reason).toBe("undeclared identifier: 'nope'");
  expect(failure.output).toBe("a.nim(4, 15) Error: undeclared identifier: 'nope'");
});

test('with no compiler, docmoor test says so and exits 2', async () => {
  const root = project({ 'a.nim': 'runnableExamples: discard\n' });
  const { status, stderr } = await docmoor(root, ['test'], { PATH: root });
  expect(stderr).toContain('Examples need the Nim compiler, and nim was not found.');
  expect(status).toBe(2);
});

test('--doc-cmd skip needs no compiler, and counts every example as skipped', async () => {
  const root = project({ 'a.nim': 'runnableExamples: nope\n', 'b.md': '```nim test\nnope\n```\n' });
  const { status, stdout } = await docmoor(root, ['test', '--doc-cmd', 'skip'], { PATH: root });
  expect([status, stdout]).toEqual([0, '2 examples: 2 skipped.\n']);
});

describe.skipIf(!isInstalled('nim'))('with Nim, docmoor test', () => {
  const run = (root: string) => docmoor(root, ['test', '--timeout', '170']);

  test("passes with the project's settings, and leaves nothing in it", async () => {
    const root = project({
      'a $b/tea.nimble': 'srcDir = "src"\n',
      'a $b/README.md': '# Tea\n\n```nim test="nim check $1"\nimport tea/cup\n```\n',
      'a $b/nim.cfg': '-d:hot\n',
      'a $b/src/tea/cup.nim': 'const size* = 3\n',
      'a $b/src/tea/pot.nim': `runnableExamples:
  import tea/cup
  doAssert size == 3 and defined(hot)
  writeFile("left.txt", "")
runnableExamples("-r:off -b:js"):
  static: doAssert defined(js)
  doAssert false
when defined(cold):
  proc chill*() =
    runnableExamples: chill()
`,
    });
    const before = readdirSync(root, { recursive: true });
    expect(await run(root)).toMatchObject({ status: 0, stdout: '4 examples: 3 passed, 1 skipped.\n' });
    expect(readdirSync(root, { recursive: true })).toEqual(before);
  });

  test("uses a module's own search paths, and lets only a private routine's example see it", async () => {
    const root = project({
      'pot.nimcfg': '--path:"parts"\n',
      'parts/lid.nim': 'const size* = 3\n',
      'pot.nim': `import lid
proc half(): int =
  runnableExamples: static: doAssert half() == 2
  size div 2
proc whole*(): int =
  runnableExamples("-r:off -b:js"): static: doAssert whole() == 3 and not declared(half)
  size
`,
    });
    const { stdout } = await run(root);
    expect(placesIn(stdout)).toEqual(['pot.nim:3']);
    expect(stdout).toContain('half() == 2`');
    expect(stdout).toContain('2 examples: 1 passed, 1 failed.');
  });

  test('reports each failure at its line, whatever the examples before it did', async () => {
    const root = project({
      'nim.cfg': '--backend:js\n',
      'a.nim': `runnableExamples: doAssert defined(js)
runnableExamples:
  echo "Error: only a log line"
  raise newException(IOError, "spilt")
runnableExamples: {.emit: "process.exit(0);".}
runnableExamples: nope()
runnableExamples: doAssert false
`,
      'b.nim': 'import nowhere\nrunnableExamples: discard\nrunnableExamples: discard 2\n',
    });
    const { status, stdout } = await run(root);
    expect(placesIn(stdout)).toEqual(['a.nim:4', 'a.nim:6', 'a.nim:7', 'b.nim:1']);
    expect(stdout).toContain('spilt [IOError]');
    expect(stdout).toContain('7 examples: 2 passed, 5 failed.');
    expect(status).toBe(1);
  });

  test("runs a block with its author's command, which no file name can add to", async () => {
    const blocks = [
      '```nim test="nim check $1" status=1\nnope\n```',
      '```nim test="nim check $1"\nlet a = 1\nnope\n```',
      '```text test="grep -q tea $1 && test -d $libpath"\ntea\n```',
    ];
    const root = project({ '$(false);exit.md': `# A\n\n${blocks.join('\n\n')}\n` });
    const { stdout } = await run(root);
    expect(placesIn(stdout)).toEqual(['$(false);exit.md:9']);
    expect(stdout).toContain('3 examples: 2 passed, 1 failed.');
  });

  test('stops its examples and removes its scratch folder when it is interrupted', async () => {
    const temporary = project();
    const root = project({ 'a.md': '# A\n\n```text test="echo $$ > $NOTE; exec sleep 600"\na\n```\n' });
    const note = join(root, 'pid');
    const { child, finished } = startDocmoor(root, ['test'], { TMPDIR: temporary, NOTE: note });
    await vi.waitFor(() => expect(readFileSync(note, 'utf8')).toMatch(/\d\n/), { timeout: 120_000 });
    child.kill('SIGINT');
    await finished;
    await vi.waitFor(() => expect(isAlive(Number(readFileSync(note, 'utf8')))).toBe(false));
    expect(readdirSync(temporary).filter((name) => name.startsWith('docmoor'))).toEqual([]);
  });
});
