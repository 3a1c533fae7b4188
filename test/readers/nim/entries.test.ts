import { describe, expect, test } from 'vitest';
import { copyOf } from '../../../integration/exports/markdown/page.ts';
import { signatureText } from '../../../integration/model/symbol.ts';
import { siteOf } from '../../support/site.ts';
import { blocks, lines, readModule } from './module.ts';

describe('public fields behind a private type', () => {
  const types = lines(
    'type',
    '  Root* = object of RootObj',
    '    id*: int',
    '  Base[T] = object of Root',
    '    weight*: T ## In grams.',
    '    secret: int',
    '  CrateObj = object of Base[int]',
    '    label*: string',
  );

  test.each([
    ['ref CrateObj', ['label', 'weight']],
    ['CrateObj', ['label', 'weight']],
    ['ref object of Base[int]\n    own*: int', ['own', 'weight']],
    ['distinct CrateObj', undefined],
    ['seq[CrateObj]', undefined],
    ['ref Root', undefined],
  ])('%j', async (definition, expected) => {
    const { symbol } = await readModule(`${types}  Crate* = ${definition}`);
    expect(symbol('Crate').members?.map(({ name }) => name)).toEqual(expected);
  });

  test('keep their text, and a circle ends', async () => {
    const { docs, anchors } = await readModule(`${types}  Crate* = ptr CrateObj\n  A* = ref B\n  B = ref A`);
    expect([docs('Crate.weight'), anchors.at(-1)]).toEqual([['In grams.'], 'A']);
  });
});

test.each([
  [
    'after each',
    'proc f*(\n  a: int, ## One.\n  b, c: int ## Two.\n) =\n  ## Text.',
    ['Text.', 'aOne.b, cTwo.'],
  ],
  ['above each', 'proc f*(\n  ## One.\n  a: int,\n  ## Two.\n  b: int)', ['aOne.bTwo.']],
  ['on names that share a type', 'proc f*(a, ## One.\n  b: int ## Two.\n)', ['aOne.bTwo.']],
  ['before the example', 'proc f*(a: int ## One.\n) =\n  runnableExamples: f(1)', ['aOne.', 'f(1)']],
  ['of a routine type', 'type f* = proc (a: int ## One.\n  )', ['aOne.']],
])('comments on parameters, %s', async (_, code, expected) => {
  expect((await readModule(code)).docs('f')).toEqual(expected);
});

test("a module's example starts with its import, once, and a routine's does not", async () => {
  const { page, docs } = await readModule(
    lines(
      'runnableExamples: go()',
      'runnableExamples:',
      '  import main, os',
      'proc go*() =',
      '  runnableExamples: go()',
    ),
  );
  expect([blocks(page.body), docs('go')]).toEqual([['import main\ngo()', 'import main, os'], ['go()']]);
});

describe('signatures that differ between branches', () => {
  const code = lines(
    'when defined(js):',
    '  type Handle* = cstring',
    '  proc close*()',
    'elif defined(windows):',
    '  type Handle* = int',
    '  proc close*()',
    'else:',
    '  type Handle* = int',
    '  proc close*()',
    'proc open*()',
    'when defined(js):',
    '  proc open*() {.importjs.}',
  );

  test('are each given with their condition, the one for Linux first', async () => {
    const { symbol } = await readModule(code);
    expect(symbol('Handle').variants?.map((variant) => [variant.conditions, signatureText(variant)])).toEqual(
      [
        [['when not (defined(js) or defined(windows)) or defined(windows)'], 'type Handle = int'],
        [['when defined(js)'], 'type Handle = cstring'],
      ],
    );
    expect([symbol('close').variants, symbol('open').variants]).toEqual([undefined, undefined]);
  });

  test('are on the page and in its Markdown copy', async () => {
    const { html, page, site } = await siteOf({ 'io.nim': code });
    expect((await html('io')).replace(/<[^>]*>/g, '')).toContain('when defined(js) type Handle = cstring');
    expect(JSON.stringify(copyOf(page('io'), site))).toMatch(/when defined\(js\)".*"type Handle = cstring"/);
  });
});

describe('headings between declarations', () => {
  const files = {
    'garden.nim': lines(
      '## A garden.',
      'proc plan*() = discard',
      '## Sowing',
      '## ======',
      'proc sow*() = discard',
      '## Reaping',
      '## =======',
      '## In autumn.',
      'proc reap*() = discard',
      '## The end.',
    ),
  };
  const order = (text: string) => [
    ...new Set(text.match(/A garden|Symbols|plan|Sowing|sow\b|Reaping|In autumn|reap\b|The end/g)),
  ];
  const inFile = ['A garden', 'Symbols', 'plan', 'Sowing', 'sow', 'Reaping', 'In autumn', 'reap', 'The end'];

  test('keep their symbols in source order, in the contents and the Markdown copy too', async () => {
    const { snapshot, page, site } = await siteOf(files, { symbolOrder: 'source' });
    const entry = await snapshot.pages.get('garden')?.();
    expect(order(entry.html)).toEqual(inFile);
    expect(order(entry.tocHtml)).toEqual(['Symbols', 'plan', 'Sowing', 'sow', 'Reaping', 'reap']);
    expect(order(JSON.stringify(copyOf(page('garden'), site)))).toEqual(inFile);
  });

  test('stay above the symbols when those are grouped', async () => {
    expect(order(await (await siteOf(files)).html('garden')).slice(-4)).toEqual([
      'The end',
      'plan',
      'reap',
      'sow',
    ]);
  });
});

test("the anchor has the type behind another module's alias, and the name as written lands too", async () => {
  const { symbol } = await readModule(
    'import raw\ntype Own = Latch\nproc shut*(a: Latch, b: Own, c: Count)',
    {
      'raw.nim': 'type\n  LatchObj = object\n  Latch* = LatchObj\n  Count* = int',
    },
  );
  expect(symbol('shut')).toMatchObject({
    anchor: 'shut,LatchObj,LatchObj,Count',
    aliases: ['shut,Latch,Own,Count', 'shut'],
  });
});

test.each([
  ['proc f*[T: Small | Box[int]](a: Box[T])', 'f,Box[T: int8 or char or Box[system.int]]'],
  ['proc f*[T: Small | Box[int]](a: Box[T])', 'f,Box[T: Small or Box[int]]'],
  ['proc f*[T: kinds.Box[Small]](a: Box[T])', 'f,Box[T: Box[kinds.Small]]'],
  ['type Native = far.Request\nproc f*(a: Native)', 'f,Request'],
  ['proc f*(a: int)\nexport f', 'f,int_2'],
])('%j can be reached at %s', async (code, id) => {
  const kinds = 'type\n  Small* = int8 | char\n  Box*[T] = object';
  const { page } = await readModule(`import kinds, far\n${code}`, { 'kinds.nim': kinds });
  expect(page.anchors.get(id)?.symbol?.name).toBe('f');
});

describe('internal', () => {
  const files = {
    'safe.nim': lines(
      'type Key = object',
      'type Safe* = object',
      '  code: int',
      'const Open = 1',
      'proc open(key: Key) = discard',
      'proc open*[T](key: T)',
      'proc open[T](key: T) = discard',
      'proc lock[N: int](a: N) = discard',
      'proc lock*[N: char](a: N) = discard',
    ),
    'thief.nim': 'import safe\n## Wants the [Key].\nproc steal*(key: Key) = discard',
  };

  test('lists private symbols as such, and moves no public anchor', async () => {
    const [plain, internal] = [await siteOf(files), await siteOf(files, { internal: true })];
    const { anchors } = internal.page('safe');
    for (const [id, { kind, symbol }] of plain.page('safe').anchors)
      expect([id, anchors.get(id)?.kind, anchors.get(id)?.symbol?.anchor]).toEqual([
        id,
        kind,
        symbol?.anchor,
      ]);
    const listed = [...anchors.values()].filter(({ kind, symbol }) => kind === 'symbol' && symbol?.isPrivate);
    expect(listed.map(({ id }) => id)).toEqual(['Key', 'Safe.code', 'Open', 'open,Key', 'lock,N_2']);
    expect((await internal.html('safe')).match(/>Private</g)).toHaveLength(5);
  });

  test('links to a private type only from its own module', async () => {
    const { html, reported } = await siteOf(files, { internal: true });
    expect(await html('safe')).toContain('href="/safe/#Key"');
    expect(await html('thief')).not.toContain('#Key');
    expect(reported).toEqual(['thief.nim:2:15 unresolved-reference']);
  });
});
