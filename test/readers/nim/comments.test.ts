import { describe, expect, test } from 'vitest';
import { eachElement } from '../../../integration/base/hast.ts';
import type { Excerpt } from '../../../integration/model/excerpt.ts';
import { locate } from '../../../integration/model/source-file.ts';
import type { Example } from '../../../integration/model/tree.ts';
import { nim } from '../../../integration/readers/nim/index.ts';
import { readFiles } from '../../support/read.ts';
import { siteOf } from '../../support/site.ts';
import { blocks, lines, readModule, verbatim } from './module.ts';

describe('the text of a comment', () => {
  test.each([
    ['## one\n##   two\n##\n## three', 'one\n  two\n\nthree'],
    ['##\n##   deep\n##     deeper', '\ndeep\n  deeper'],
    ['##tight\n## loose', 'tight\n loose'],
    ['##[ one\n    two ]##', 'one\ntwo '],
    ['##[\n  one\n    ##[ inner ]##\n]##', 'one\n  ##[ inner ]##\n'],
  ])('%j', async (code, text) => {
    expect(blocks((await readModule(code)).page.body)).toEqual([text]);
  });

  test('marks inside strings, characters and plain comments are no comments', async () => {
    const { page, anchors, reported } = await readModule(
      lines(
        'const a* = """',
        '## no',
        'proc no*()"""""',
        "const b* = ['#', '\"', '\\'']",
        'const c* = re"\\" & r"""a""" & "\\"## no"',
        '#[ #[ nested ]#',
        '## no ]#',
        "const d* = 1'u8",
      ),
    );
    expect([blocks(page.body), anchors, reported]).toEqual([[], ['a', 'b', 'c', 'd'], []]);
  });
});

describe('whose comment it is', () => {
  test.each([
    ['proc f*() = ## first\n  ## second\n  discard', ['first\nsecond']],
    ['proc f*(): int = 1 ## trailing', ['trailing']],
    ['proc f*() {.importc.}\n  ## below', ['below']],
    ['proc f*() =\n  ## public\n\n  ## private\n  discard', ['public']],
    ['proc f*() =\n  discard\n  ## private', []],
    ['proc f*() =\n  var a = 1 ## private', []],
    ['proc f*() =\n  ## a\n  runnableExamples: b\n  ## c\n  discard', ['a', 'b', 'c']],
    ['proc f*() =\n  when defined(posix):\n    runnableExamples: b\n  discard', ['b']],
    ['proc f*(a = 1)\n  ## forward\nproc f(a: int) =\n  ## body\n  discard', ['forward', 'body']],
    ['type f* = ref object of Pot ## own\n  a: int ## private', ['own']],
    ['type\n  f* = object\n      a*: int\n    ## own', ['own']],
    ['type f* = enum a, b ## own', ['own']],
    ['type f* = distinct int\n  ## own', ['own']],
    ['type f* = concept x\n  ## own\n  x.len is int', ['own']],
    ['var e*, f*: int ## both', ['both']],
    ['const f* = block:\n  ## private\n  1', []],
  ])('%j', async (code, expected) => {
    const { docs, reported } = await readModule(code);
    expect([docs('f'), reported]).toEqual([expected, []]);
  });

  test('a comment below a field or in a tuple belongs to the field before it', async () => {
    const { docs } = await readModule(
      lines(
        'type',
        '  Pot* = object',
        '    a*: int',
        '    ## A',
        '    b*: int',
        '  Pair* = tuple[x: int, ## X',
        '    y: int]',
      ),
    );
    expect(['a', 'b', 'x', 'y'].map(docs)).toEqual([['A'], [], ['X'], []]);
  });

  test("the module's text is gathered from the whole file, and other branches are labelled", async () => {
    const { page } = await readModule(
      lines(
        '## one',
        'import os',
        'runnableExamples:',
        '  two ## note',
        '## three',
        'when defined(js):',
        '  ## four',
      ),
    );
    expect(blocks(page.body)).toEqual([
      'one',
      'import main\ntwo ## note',
      'three',
      'when defined(js)',
      'four',
    ]);
  });

  test('branches that say different things are all heard, and the same thing is said once', async () => {
    const branch = (head: string, text: string) => `${head}:\n  proc f*() = discard ## ${text}\n`;
    const { docs } = await readModule(
      branch('when defined(js)', 'In a browser.') +
        branch('elif defined(windows)', 'Rings.') +
        branch('else', 'Rings.'),
    );
    expect(docs('f')).toEqual(['Rings.', 'when defined(js)', 'In a browser.']);
  });
});

test('an example keeps its comments, long strings, options and place in the file', async () => {
  const { symbol } = await readModule(
    lines(
      'proc f*() =',
      '  runnableExamples("-r:off"):',
      '    # before',
      '    let s = """',
      '      kept',
      '"""',
      '    # after',
      '  # not this',
      '  discard',
    ),
  );
  const examples: (Example | undefined)[] = [];
  eachElement(symbol('f').docs, ({ data }) => data?.code && examples.push(data.code.example));
  const [example] = examples;
  expect(example).toMatchObject({ kind: 'module', options: '-r:off' });
  expect(example?.code.text).toBe('# before\nlet s = """\n      kept\n"""\n# after');
  expect(example && locate(example.code.spanOf(9))).toMatchObject({ line: 4, column: 5 });
});

test.each([
  ['{.doctype: RST.}', 'RST'],
  ['{.doctype: "markdown".}', 'Markdown'],
  ['', 'RstMarkdown'],
])(
  'the markup gets all comments at once, in source order, and the doctype of %j',
  async (pragma, doctype) => {
    const calls: unknown[] = [];
    const readComments = (comments: Excerpt[], _: unknown, dialect?: string) => {
      calls.push([comments.map(({ text }) => text), dialect]);
      return [];
    };
    const code = lines(
      '## a',
      pragma,
      'type T* = object ## b',
      '  x*: int ## c',
      'proc p() = discard ## private',
      '',
      '## d',
    );
    await readFiles(
      { 'main.nim': code },
      { languages: [nim], markups: [{ ...verbatim, readComments }], doctype: 'RstMarkdown' },
    );
    expect(calls).toEqual([[['a', 'b', 'c', 'd'], doctype]]);
  },
);

test('a long comment that is wrapped left of its first word keeps its indentation', async () => {
  const source = 'proc f*() =\n  ##[ Boils\n  water.\n\n  ```text\n  if hot:\n    pour()\n  ``` ]##\n';
  expect(await (await siteOf({ 'a.nim': source })).html('a')).toContain('if hot:\n  pour()');
});
