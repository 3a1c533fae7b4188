import { describe, expect, test } from 'vitest';
import { lines, readModule } from './module.ts';

const kit = lines(
  'template getter(name, value) =',
  '  proc name*(): int =',
  '    ## Gets it.',
  '    value',
  'template constant*(name: untyped; value = 0) = getter(name, value)',
  'template holder*[T](name) =',
  '  proc name*(item: T) = discard',
);

describe('a template of another module is expanded', () => {
  test.each([
    ['import kit\nconstant(depth, 3)', ['depth']],
    ['from kit import constant\nconstant depth', ['depth']],
    ['from kit as k import nil\nk.constant(depth)', ['depth']],
    ['import everything\nconstant(depth)', ['depth']],
    ['import including\nconstant(depth)', ['depth']],
    ['import kit\nholder[char](hold)', ['hold,char']],
    ['import kit except constant\nconstant(depth)', []],
    ['import kit\ngetter(depth, 3)', []],
  ])('%j', async (code, expected) => {
    const others = {
      'kit.nim': kit,
      'everything.nim': 'import kit, main\nexport kit, main',
      'including.nim': 'include kit',
    };
    const { anchors, reported } = await readModule(code, others);
    expect([anchors, reported]).toEqual([expected, []]);
  });

  test('with its text, and with the call as its place', async () => {
    const { docs, symbol } = await readModule('import kit\nconstant(depth)', { 'kit.nim': kit });
    expect([docs('depth'), symbol('depth').span.file.name]).toEqual([['Gets it.'], 'main.nim']);
  });
});

test.each([
  ['ends', ['doAssert limit > low']],
  ['starts', ['low.echo', 'echo 1']],
  ['is nothing', ['low']],
])('an example that %s but a parameter is shown as written', async (_, example) => {
  const { docs } = await readModule(
    lines(
      'template bounded(name, low) =',
      '  proc name*(): int =',
      '    runnableExamples:',
      ...example.map((line) => `      ${line}`),
      '    low',
      'const password = "sesame"',
      'bounded(floor, 2)',
    ),
  );
  expect(docs('floor')).toEqual([example.join('\n')]);
});

describe('a call that cannot be expanded', () => {
  const macros = lines(
    'proc starred(name: NimNode): NimNode = postfix(name, "*")',
    'macro viaHelper*(name) = newProc(starred(name))',
    'macro quoted*(name) =',
    '  quote do:',
    '    proc `name`*() = discard',
    'macro area*(a, b) = quote do: echo `a`*`b`',
    'proc register*(name: typedesc) = discard',
    'template many*(names: varargs[untyped]) =',
    '  const count* = 1',
  );
  const notesOn = async (code: string) => (await readModule(code, { 'macros.nim': macros })).reported;

  test.each([
    'import macros\nviaHelper(go)',
    'import macros\nquoted go\nquoted stop',
    'import macros\nmany(a, b)',
    'import far\ndeclareGauge "depth"',
    'import far\nbitFields(Flags)',
    'import far\nclass Shape* of Base:\n  discard',
    'macro own() = parseStmt("const a* = 1")\nown()',
  ])('gets one note: %j', async (code) => {
    expect(await notesOn(code)).toEqual(['main.nim:2:1 unexpanded-call']);
  });

  test('inside a template, the note is at the call that the module makes', async () => {
    expect(await notesOn('import macros\ntemplate outer(a) = quoted(a)\nouter(go)')).toEqual([
      'main.nim:3:1 unexpanded-call',
    ]);
  });

  test.each([
    'import macros\narea(2, 3)\nregister(Shape)',
    'import std/random\nrandomize()\nshuffle(deck)',
    'import far\necho version\ndoAssert ready\nstdout.write "a"\nstart(8080)',
    'import far\nproc main() = discard\ndispatch(main)',
    'import far\nsuite "all":\n  check(Flags)',
    'import macros\nwhen isMainModule:\n  quoted(go)',
  ])('gets none: %j', async (code) => {
    expect(await notesOn(code)).toEqual([]);
  });
});
