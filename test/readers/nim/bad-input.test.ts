import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { ReadContext } from '../../../integration/model/readers.ts';
import { SourceFile, type Span } from '../../../integration/model/source-file.ts';
import { withMembers } from '../../../integration/model/symbol.ts';
import { nim } from '../../../integration/readers/nim/index.ts';
import { lines, readModule } from './module.ts';

test.each([
  ['proc broken*(a: int = discard', '2:13'],
  ['const s* = "never ends', '2:12'],
  ['const s* = """never ends', '2:12'],
  ["const c* = 'ab", '2:12'],
  ['const a* = [1, (2]', '2:16'],
  ['const a* = 1)', '2:13'],
  ['proc *() = discard', '2:6'],
  ['proc forgot*(): int\n  1 + 1', '3:3'],
  ['type Pot* =', '2:11'],
  ['var 1st*: int', '2:5'],
  ['when defined(js)\n  discard', '2:1'],
  ['{.doctype: Textile.}', '2:12'],
])('%j is reported, and the rest of the module is read', async (code, place) => {
  const { reported, anchors } = await readModule(lines('proc before*()', code, 'proc after*()'));
  expect(reported).toEqual([`main.nim:${place} syntax-error`]);
  expect([anchors[0], anchors.at(-1)]).toEqual(['before', 'after']);
});

test('a comment that never ends is reported', async () => {
  const { reported, anchors } = await readModule('proc before*()\n#[ open');
  expect([reported, anchors]).toEqual([['main.nim:2:1 syntax-error'], ['before']]);
});

test('tabs indent as spaces do', async () => {
  const { docs, reported } = await readModule('type\n\tPot* = object\n\t\tlid*: int ##\tShuts.\n');
  expect([docs('Pot.lid'), reported]).toEqual([['Shuts.'], []]);
});

describe('worst cases', () => {
  const count = 10_000;
  const repeat = (line: (index: number) => string, times = count) =>
    Array.from({ length: times }, (_, index) => line(index)).join('');
  const stairs = (line: string, start = 0) => repeat((depth) => `${' '.repeat(start + depth)}${line}\n`, 300);

  test.each([
    ['brackets', `const a* = ${'('.repeat(count)}${')'.repeat(count)}\n`],
    ['blocks', stairs('when a:')],
    ['names with one long type', `proc f*(${repeat((n) => `p${n}, `)} last: Of[${'int, '.repeat(count)}])\n`],
    ['fields', `type T* = object\n${stairs('when a:', 1)}`],
    [
      'templates that double',
      `template t0() = discard\n${repeat((n) => `template t${n + 1}() =\n  t${n}()\n  t${n}()\n`, 60)}t60()\n`,
    ],
    [
      'arguments that double',
      `template t0(a) = discard\n${repeat((n) => `template t${n + 1}(a) = t${n}((a, a))\n`, 60)}t60(1)\n`,
    ],
  ])('too many %s are refused once', async (_, code) => {
    const { reported, anchors } = await readModule(`${code}proc after*()`);
    expect(reported).toEqual([expect.stringContaining('limit-exceeded')]);
    expect(anchors.at(-1)).toBe('after');
  });

  test.each([
    ['overloads with one anchor', repeat((n) => `proc f*[T: C${n}](a: T)\n`), count],
    ['declarations on one line', repeat((n) => `const c${n}* = 1; `), count],
    ['branches', `when a: discard\n${repeat((n) => `elif b${n}:\n  const c* = 1 ## ${n}\n`)}`, 1],
    ['enum values', `type E* = enum ${repeat((n) => `v${n}, `)}`, count + 1],
    ['parameters', `proc f*(${repeat((n) => `p${n}, `)} last: int)`, 1],
    ['modifiers', `proc f*(a: ${'ref '.repeat(count)}int)`, 1],
    ['levels of callbacks', `proc f*(a: ${'proc (a, b: '.repeat(90)}int${')'.repeat(91)}`, 1],
    ['comment lines', `proc f*() =\n${'  ## text\n'.repeat(count)}`, 1],
    ['examples', `proc f*() =\n${'  runnableExamples: f()\n'.repeat(count)}`, 1],
    ['self-calls of a template', 'template t() =\n  proc f*()\n  t()\n  t()\nt()', 1],
  ])('many %s are read', async (_, code, symbols) => {
    const { reported, anchors } = await readModule(code);
    expect([reported, anchors.length]).toEqual([[], symbols]);
  });

  test.each(['"""', '`', "'", '#[', '##[', '{.', ')', '"\n'])(
    'many of %j give few findings',
    async (mark) => {
      const { reported } = await readModule(`${mark} `.repeat(count + 1));
      expect(reported.length).toBeLessThanOrEqual(101);
    },
  );
});

describe('any text', () => {
  const words =
    `proc func template macro type const var let using when elif else case of object enum tuple concept
    ref import from export include except since runnableExamples static not or false a b T t * = : , ; . ( ) [ ] { }
    {. .} \` \`a\` " """ ' 'c' 1 -1.5 # ## ##[ ]## #[ ]# \\ é 🫖 deprecated push multisync`.split(/\s+/);
  const phrases = [
    'proc a*(b: T)',
    'type T* = object',
    'type T* = enum',
    'template t(a) =',
    't(b)',
    'when a:',
    'b*: T',
  ];
  const piece = fc.tuple(
    fc.constantFrom(...words, ...phrases),
    fc.constantFrom('', ' ', '\n', '\n  ', '\n    '),
  );
  const source = fc.oneof(
    fc.array(piece, { maxLength: 60, size: 'max' }).map((pieces) => pieces.flat().join('')),
    fc.string({ unit: 'binary' }),
  );

  /** Every span that reading the text gives. */
  async function spansOf(file: SourceFile) {
    const spans: Span[] = [];
    const context: ReadContext = {
      root: '/',
      file,
      source: { path: file.path, exclude: [], project: false, importPaths: [], attributes: {} },
      trustsHtml: false,
      report: ({ span }) => spans.push(span),
      siblings: () => [],
      isFile: () => false,
      list: () => [],
      read: () => undefined,
      include: () => undefined,
      importDoc: () => {},
      once: (_, create) => create(context),
      async readComments(_, comments) {
        spans.push(...comments.map((comment) => comment.spanOf(0, comment.text.length)));
        return [];
      },
    };
    const { symbols = [], imports = [], reexports = [] } = await nim.read(file, context);
    const all = withMembers(symbols);
    const references = all.flatMap(({ signature }) => signature.flatMap(({ reference }) => reference ?? []));
    const placed = [...all, ...imports, ...reexports, ...references].map(({ span }) => span);
    return [...spans, ...placed, ...all.flatMap(({ extent }) => extent ?? [])];
  }

  test('is read, and every place is inside the file', async () => {
    const property = fc.asyncProperty(source, async (text) => {
      const spans = await spansOf(new SourceFile('/main.nim', 'main.nim', text));
      const outside = spans.filter(({ start, end }) => !(start >= 0 && start <= end && end <= text.length));
      expect(outside).toEqual([]);
    });
    await fc.assert(property, { seed: 20_261_220, numRuns: 2000 });
  });

  test('is a reference with a name, or none', () => {
    const property = fc.property(source, (text) => nim.naming?.query(text)?.name !== '');
    fc.assert(property, { seed: 20_261_220, numRuns: 2000 });
  });
});
