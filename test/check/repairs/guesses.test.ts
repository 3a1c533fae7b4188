import { expect, test } from 'vitest';
import { root } from '../../../integration/model/index.ts';
import { findingIn } from '../support.ts';

test.each([
  ['## Async calls', '#sync-calls', undefined],
  ['## 2.0', '#1-2-0', undefined],
  ['## 2020 release', '#2019-release', undefined],
  ['## C\n\n## C++', '#c++', '#c-1'],
  ['## Use reference types', '#use-ref-types', '#use-reference-types'],
  ['## Separate builds', '#seperate-builds', '#separate-builds'],
])('a near heading is only taken for a slip: %j, %s', async (headings, link, repair) => {
  expect((await findingIn({ 'a.md': `${headings}\n\n[x](${link})\n` })).repair).toBe(repair);
});

test('a missing include gets suggestions', async () => {
  const finding = await findingIn({ 'a.rst': '.. include:: prat.txt\n', 'parts/prat.txt': 'x\n' });
  expect(finding.suggestions).toEqual(['parts/prat.txt']);
});

test("a link into the folder of nim doc's output stays in that folder", async () => {
  const { repair } = await findingIn({
    'book/start.md': '[x](../api/pot/kettle.html#pour,int)',
    'pot/kettle.nim': 'import ./parts/spout\nexport spout\n',
    'pot/parts/spout.nim': 'proc pour*(cups: int) = discard\n',
  });
  expect(repair).toBe('../api/pot/parts/spout.html#pour,int');
});

test('a repair in a comment names a page, whatever other links name', async () => {
  const { repair } = await findingIn({
    'kettle.nim': '## See `notes <notes.rst>`_ and `Spout <#Spout>`_.\n',
    'notes.rst': 'Text.\n',
    'spout.nim': 'type Spout* = object\n',
  });
  expect(repair).toBe('spout.html#Spout');
});

test('a wrong path to a file that has no page is repaired', async () => {
  const files = { 'doc/a.md': '[x](tests/boil.nim)', 'tests/boil.nim': 'discard\n' };
  const { repair } = await findingIn(files, { git: { url: 'https://example.org/pot' } });
  expect(repair).toBe('../tests/boil.nim');
});

test("a comment is told of a private name only in its module's imports", async () => {
  const messageWith = async (line) =>
    (await findingIn({ 'a.nim': `## See [litres].\n${line}`, 'b.nim': 'const litres = 1\n' })).message;
  expect(await messageWith('import b')).toContain('private');
  expect(await messageWith('')).not.toContain('private');
});

test('among namesakes, a path that is right but for its start tells which is meant', async () => {
  const { repair } = await findingIn({
    'README.md': '[x](pot/src/lid.nim)',
    'src/lid.nim': '## Text.\n',
    'src/jar/lid.nim': '## Text.\n',
  });
  expect(repair).toBe('src/lid.nim');
});

test.each([
  [
    'gained a parameter, where the other lost one',
    ['a: int', 'a: int, b: char, c: bool'],
    'int,char',
    'int,char,bool',
  ],
  ['only lost a parameter, where the other is unlike', ['a: int', 'a: string'], 'int,char', 'int'],
  ['has another type, where the other lost it', ['a: int', 'a: int, b: bool'], 'int,char', undefined],
  ['is passed as the link says', ['a: sink seq[int]', 'a: seq[int]'], 'seq[T][int]', 'seq[int]'],
  ['renamed its generic parameter', ['a: seq[T]', 'a: seq[int]'], 'seq[A]', 'seq[T]'],
])('an overload that %s', async (_, lists, was, is) => {
  const { repair } = await findingIn({
    'pot.nim': lists.map((list) => `proc mix*(${list}) = discard\n`).join(''),
    'a.md': `[x](pot.html#mix,${was})\n`,
  });
  expect(repair).toBe(is && `pot.html#mix,${is}`);
});

test('a misspelling is not repaired if the heading as written is on another page', async () => {
  const { repair, suggestions } = await findingIn({
    'a.md': '## Spare parts\n\n[x](#spare-part)\n',
    'b.md': '## Spare part\n',
  });
  expect(repair).toBeUndefined();
  expect(suggestions).toEqual(['b.md#spare-part', '#spare-parts']);
});

test("Markdown's underline need not be as long as its heading", async () => {
  const text = '# Hot Tap\n\nOn [x](#hottap)\n---\n';
  expect((await findingIn({ 'a.md': text }, { sources: [{ path: '.', markup: 'markdown' }] })).repair).toBe(
    '#hot-tap',
  );
});

test("a user's language can tell its own overloads apart", async () => {
  const parseAnchor = (id) => {
    const [name, ...parameters] = id.split('~');
    return { name, kind: '', parameters };
  };
  const recipes = {
    name: 'recipes',
    extensions: ['.recipe'],
    naming: {
      key: (name) => name,
      query: (name) => ({ name }),
      overloading: { parseAnchor, parametersIn: () => [], restate: (text) => text },
    },
    read: (file) => ({
      kind: 'reference' as const,
      body: root([]),
      symbols: file.text.split(' ').map((anchor) => ({
        name: parseAnchor(anchor).name,
        kind: 'step',
        anchor,
        span: { file, start: 0, end: 0 },
        signature: [],
        shape: { parameters: [] },
        docs: root([]),
      })),
    }),
  };
  const files = { 'tea.recipe': 'brew~leaf~pot brew~bag~cup', 'a.md': '[x](tea.html#brew~bag)\n' };
  expect((await findingIn(files, { languages: [recipes] })).repair).toBe('tea.html#brew~bag~cup');
});
