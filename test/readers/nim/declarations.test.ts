import { describe, expect, test } from 'vitest';
import { locate, textOf } from '../../../integration/model/source-file.ts';
import { lines, readModule } from './module.ts';

test('only public names are listed, and the rest are remembered', async () => {
  const { anchors, page } = await readModule(
    lines(
      'type Pot* = object',
      '  lid*, dent: int',
      'type Secret = object',
      '  shown*: int',
      'var a*, b: int; let (c*, d) = (1, 2)',
      'proc helper() =',
      '  proc inner() = discard',
      'proc late() = discard',
      'export late',
    ),
  );
  expect(anchors).toEqual(['Pot', 'Pot.lid', 'a', 'c', 'late']);
  expect(page.privateNames).toEqual(['dent', 'Secret', 'b', 'd', 'helper']);
  expect(page.title).toBe('main');
});

test('a private overload stays private', async () => {
  const { anchors, docs } = await readModule(
    'proc f*(a: int) = discard\nproc f(a: char) = discard ## private',
  );
  expect([anchors, docs('f')]).toEqual([['f,int'], []]);
});

test('a body finds its forward declaration although it spells a type differently', async () => {
  const { anchors, docs } = await readModule('proc f*(a: Count)\nproc f(a: int) = discard ## Counts.');
  expect([anchors, docs('f')]).toEqual([['f,Count'], ['Counts.']]);
});

test('the extent of a routine is that of its body, wherever it is first declared', async () => {
  const { extent, span } = (await readModule('proc f*()\n\nproc f() =\n  discard\n')).symbol('f');
  expect([locate(span).line, extent && textOf(extent)]).toEqual([1, 'proc f() =\n  discard']);
});

describe('when', () => {
  test.each(['false', 'isMainModule', 'isMainModule and defined(x)', 'not true', '(false)'])(
    '%s never compiles, so its `else` always does',
    async (condition) => {
      const { page } = await readModule(
        `when ${condition}:\n  import os\n  const a* = 1\nelse:\n  const b* = 2`,
      );
      expect(page.symbols).toMatchObject([{ name: 'b', conditions: undefined }]);
      expect(page.imports?.map(({ name }) => name)).toEqual(['system']);
    },
  );

  test('conditions nest, and join for a symbol that some branches have', async () => {
    const { symbol } = await readModule(
      lines(
        'when a:',
        '  when not b:',
        '    const x* = 1',
        '  else:',
        '    const y* = 1',
        'elif c:',
        '  var x*: int',
        'else:',
        '  const z* = 1',
      ),
    );
    expect(['x', 'y', 'z'].map((name) => symbol(name).conditions)).toEqual([
      ['when a and not b or c'],
      ['when a', 'when b'],
      ['when not (a or c)'],
    ]);
  });

  test("a type's fields are gathered from all its branches", async () => {
    const { symbol } = await readModule(
      lines('when a:', '  type T* = object', '    x*, y*: int', 'else:', '  type T* = object', '    x*: int'),
    );
    expect([symbol('x').conditions, symbol('y').conditions]).toEqual([undefined, ['when a']]);
  });
});

describe('templates and other blocks', () => {
  test('arguments take the place of parameters, also inside backticks', async () => {
    const { page, signature, docs } = await readModule(
      lines(
        'template getter(name, T: untyped; fallback = 0) =',
        '  ## About the template.',
        '  proc `get name`*(pot: Pot; otherwise = fallback): T =',
        '    ## Reads it.',
        'getter(Heat, float)',
        'getter Size, seq[int], fallback = 2',
        'Age.getter(int)',
      ),
    );
    expect(['getHeat', 'getSize', 'getAge'].map(signature)).toEqual([
      'proc getHeat(pot: Pot; otherwise = 0): float',
      'proc getSize(pot: Pot; otherwise = 2): seq[int]',
      'proc getAge(pot: Pot; otherwise = 0): int',
    ]);
    expect([docs('getAge'), page.body.children]).toEqual([['Reads it.'], []]);
  });

  test('a block goes where its template puts it', async () => {
    const { anchors, symbol } = await readModule(
      lines(
        'template onPosix(body) =',
        '  when defined(posix): body',
        'template never(body) = discard',
        'onPosix:',
        '  proc fork*() =',
        '    discard',
        '  proc wait*()',
        'never:',
        '  proc gone*()',
      ),
    );
    expect(anchors).toEqual(['fork', 'wait']);
    expect(symbol('wait').conditions).toEqual(['when defined(posix)']);
  });

  test('a template that is never called declares nothing', async () => {
    expect((await readModule('template mk*() =\n  proc ping*() = discard')).anchors).toEqual(['mk.t']);
  });

  test("an unknown macro's block is searched for declarations, and need not be Nim", async () => {
    const { anchors, reported } = await readModule('traced "io":\n  proc load*() = discard\n  var what\n');
    expect([anchors, reported]).toEqual([['load'], []]);
  });

  test('`multisync` makes an asynchronous and a blocking routine', async () => {
    const { signature } = await readModule('proc ask*(s: Line | AsyncLine): Future[int] {.multisync.} = 1');
    expect([signature('ask,AsyncLine'), signature('ask,Line')]).toEqual([
      'proc ask(s: AsyncLine): Future[int]',
      'proc ask(s: Line): int',
    ]);
  });

  test('a file under the stdtmpl filter has code in its marked lines only', async () => {
    const { anchors, reported } = await readModule(
      lines('#? stdtmpl', '#proc page*(title: string): string =', '<h1>$title isn\'t "code (</h1>'),
    );
    expect([anchors, reported]).toEqual([['page,string'], []]);
  });
});

test('deprecation is read from the module, from `push` and from members', async () => {
  const { page, symbol } = await readModule(
    lines(
      '{.deprecated: "use " & "urn".}',
      '{.deprecated: [Old: New].}',
      '{.push deprecated.}',
      'proc a*()',
      '{.pop.}',
      'proc b*()',
      'type E* = enum c {.deprecated: "no \\"c\\"".} = 1, d',
    ),
  );
  expect(page.deprecated).toBe('use urn');
  expect(['a', 'b', 'c', 'd'].map((name) => symbol(name).deprecated)).toEqual([
    '',
    undefined,
    'no "c"',
    undefined,
  ]);
});

test.for([
  ['raises: [IOError] deprecated: "use g"', 'proc f() {.raises: [IOError].}'],
  ['deprecated: "use " & "g" inline', 'proc f() {.inline.}'],
  ['importc: prefix & name cdecl deprecated: "use g"', 'proc f() {.importc: prefix & name, cdecl.}'],
])('pragmas need no commas: %s', async ([pragmas, shown]) => {
  const { symbol, signature } = await readModule(`proc f*() {.${pragmas}.}`);
  expect(symbol('f').deprecated).toBe('use g');
  expect(signature('f')).toBe(shown);
});
