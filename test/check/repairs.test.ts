import { describe, expect, test } from 'vitest';
import { root } from '../../integration/model/index.ts';
import { siteOf } from '../support/site.ts';
import { findingIn } from './support.ts';

const section = (title: string, mark: string) => `${title}\n${mark.repeat(title.length)}\n\nText.\n\n`;
const manual = (...parts: string[][]) =>
  `.. contents::\n\n${parts.map(([title = '', ...subs]) => section(title, '=') + subs.map((sub) => section(sub, '-')).join('')).join('')}`;

const library = {
  'manual.rst': manual(
    ['Heating', 'Boiling point', 'Auto-stop', 'Limits', 'Element'],
    ['Cleaning', 'Limits', 'Acid/base rinse', 'Filter type a'],
  ),
  'extras.rst': manual(['Travel', 'Plug adapters', 'Usage'], ['Spare parts']),
  'sha1.rst': 'Text.\n',
  'kettle.nim': `
import ./spout
export spout
type Kettle* = object
proc fill*(k: Kettle, litres: float, slowly: bool) = discard
proc fill*(name: string, litres: float) = discard
proc stir*(k: Kettle, turns: int) = discard
proc stir*(k: Kettle, spoon: string) = discard
template whistle*(k: Kettle) = discard
iterator cups*(k: Kettle): int = discard
proc cups*(k: Kettle): int = discard
proc readGauges*(k: Kettle) = discard
proc rewire(k: Kettle) = discard
`,
  'spout.nim': 'proc pour*(cups: Natural) = discard\n',
  'tray.nim': 'proc carry*(cups: int) = discard\nproc rewire*(volts: int) = discard\n',
};
const linking = (target: string, label = 'this') => ({
  ...library,
  'guide.rst': `See \`${label} <${target}>\`_.\n\n${section('Own part', '=')}`,
});

describe('a hand-written link is repaired', () => {
  test.each([
    ['a heading that gained a prefix', 'manual.html#boiling-point', 'manual.html#heating-boiling-point'],
    ['a parent that was renamed', 'manual.html#heat-boiling-point', 'manual.html#heating-boiling-point'],
    ['a heading under another parent', 'manual.html#cleaning-element', 'manual.html#heating-element'],
    ['the parent that tells two apart', 'manual.html#clean-limits', 'manual.html#cleaning-limits'],
    ['a hyphen that is now spelt', 'manual.html#heating-auto-stop', 'manual.html#heating-autominusstop'],
    ['a slash that is now spelt', 'manual.html#acid-base-rinse', 'manual.html#cleaning-acidslashbase-rinse'],
    ['letter case', 'manual.html#Heating-Element', 'manual.html#heating-element'],
    ['a misspelt heading', 'manual.html#heating-bioling-point', 'manual.html#heating-boiling-point'],
    ['a section that moved', 'manual.html#plug-adapters', 'extras.html#travel-plug-adapters'],
    ['a section that left this page', '#spare-parts', 'extras.html#spare-parts'],
    ['a symbol that moved', 'kettle.html#carry,int', 'tray.html#carry,int'],
    ['a symbol that moved and changed', 'kettle.html#pour,int', 'spout.html#pour,Natural'],
    ['an overload that is only passed on', 'kettle.html#pour,Natural', 'spout.html#pour,Natural'],
    ['a new parameter', 'kettle.html#fill,Kettle,float', 'kettle.html#fill,Kettle,float,bool'],
    ["a type's letter case", 'kettle.html#stir,Kettle,Int', 'kettle.html#stir,Kettle,int'],
    ['a changed routine kind', 'kettle.html#whistle,Kettle', 'kettle.html#whistle.t,Kettle'],
    ['the kind that was named', 'kettle.html#cups.i,Kettle,int', 'kettle.html#cups.i,Kettle'],
    ['a dot for a comma', 'kettle.html#stir.Kettle,int', 'kettle.html#stir,Kettle,int'],
    ['copied generics', 'kettle.html#stir[T],Kettle,int', 'kettle.html#stir,Kettle,int'],
    ['a plain name, which stays plain', 'kettle.html#Stir', 'kettle.html#stir'],
    ['escaped commas', 'kettle.html#fill%2CKettle%2Cfloat', 'kettle.html#fill%2CKettle%2Cfloat%2Cbool'],
    ['a misspelt page', 'manaul.html', 'manual.html'],
    ['a misspelt page and an old anchor', 'manul.html#element', 'manual.html#heating-element'],
    ['a renamed page', 'base.html#carry,int', 'tray.html#carry,int'],
    ['a stray #', '#tray.html', 'tray.html'],
    ['a doubled #', '##own-part', '#own-part'],
    ['a missing #', 'own-part', '#own-part'],
    ['a missing # after the page', 'manual.htmlheating', 'manual.html#heating'],
  ])('%s', async (_, broken, repaired) => {
    expect((await findingIn(linking(broken))).repair).toBe(repaired);
  });
});

describe('a hand-written link is left alone', () => {
  test.each([
    ['two headings of that name', 'manual.html#limits', 'this', 'manual.html#heating-limits'],
    ['two overloads as near', 'kettle.html#stir,Kettle,bool', 'this', 'kettle.html#stir,Kettle,int'],
    ['a title that only ends the same', 'manual.html#rusty-element', 'this', 'manual.html#heating-element'],
    ['a title that any page may have', 'manual.html#usage', 'this', 'extras.html#travel-usage'],
    ['a sibling heading', 'manual.html#filter-type-b', 'this', 'manual.html#cleaning-filter-type-a'],
    ['a similar symbol', 'kettle.html#readGauge,Kettle', 'readGauge', 'kettle.html#readGauges,Kettle'],
    ['another number', 'sha2.html', 'this', 'sha1.html'],
    ['a page that the text names too', 'spoout.html', 'spoout module', 'spout.html'],
  ])('%s', async (_, broken, label, suggestion) => {
    const { repair, suggestions } = await findingIn(linking(broken, label));
    expect(repair).toBeUndefined();
    expect(suggestions).toContain(suggestion);
  });

  test('a comment is not made to link to its own symbol', async () => {
    const finding = await findingIn({
      'a.nim': 'proc mix*(a: int) =\n  ## See also `the other <#mix,string>`_.\n  discard\n',
    });
    expect(finding).toMatchObject({ repair: undefined, suggestions: ['#mix,int'] });
  });

  test('a wrapped target', async () => {
    const finding = await findingIn(linking('manual.html#boiling-\npoint'));
    expect(finding).toMatchObject({ repair: undefined, suggestions: ['manual.html#heating-boiling-point'] });
  });

  test('while an inventory is missing, as the page may be there', async () => {
    const { findings } = await siteOf(linking('manaul.html'), { inventories: ['absent.idx'] });
    expect(findings.find(({ code }) => code === 'missing-page')).toMatchObject({ repair: undefined });
  });
});

describe('reasons', () => {
  test('a private symbol is not swapped for a public one elsewhere', async () => {
    const { message, repair } = await findingIn(linking('kettle.html#rewire,int'));
    expect(message).toContain('"rewire" is declared in kettle.nim, but it is private.');
    expect(repair).toBeUndefined();
  });

  test('an excluded module is not swapped for one with a like name', async () => {
    const files = { ...linking('manaul.html'), 'manaul.nim': '' };
    const { message, repair } = await findingIn(files, { sources: [{ path: '.', exclude: ['manaul.nim'] }] });
    expect(message).toContain('manaul.nim exists, but it is excluded or outside the sources.');
    expect(repair).toBeUndefined();
  });

  test('a section that moved', async () => {
    expect((await findingIn(linking('manual.html#plug-adapters'))).message).toContain('It is in extras.rst.');
  });
});

describe('an included fragment', () => {
  const including = (title: string) => `${section(title, '=')}.. include:: part.txt\n`;

  test('is made to land from every page', async () => {
    const finding = await findingIn({
      'a.rst': including('Lids'),
      'b.rst': including('Bases'),
      'c.rst': including('Cords'),
      'part.txt': '`lids <#lids>`_\n',
    });
    expect(finding).toMatchObject({ file: 'part.txt', repair: 'a.html#lids' });
  });

  test('keeps a link to its own heading local', async () => {
    const finding = await findingIn({
      'a.rst': including('Lids'),
      'b.rst': including('Bases'),
      'part.txt': `\n${section('Shared part', '=')}\`up <#Shared-Part>\`_\n`,
    });
    expect(finding.repair).toBe('#shared-part');
  });

  test('is left if it lands on different places from two pages', async () => {
    const finding = await findingIn({
      'a.rst': including('Lids'),
      'b.rst': including('Lids'),
      'c.rst': including('Cords'),
      'part.txt': '`lids <#lids>`_\n',
    });
    expect(finding).toMatchObject({ repair: undefined, suggestions: ['a.html#lids', 'b.html#lids'] });
  });
});

describe('a table drawn in text', () => {
  const table = (cell: string, width: number) => {
    const border = `${'='.repeat(width)}  ====\n`;
    return { ...library, 'guide.rst': `${border}${cell.padEnd(width)}  Text\n${border}` };
  };

  test.each([
    ['has room', '`x <manual.html#element>`_', 40, 'manual.html#heating-element'],
    ['would overflow', '`x <manual.html#element>`_', 28, 'manual.html#heating-element'],
    ['would pull in the next cell', '`x <manual.html#cleaning-element>`_', 40, 'manual.html#heating-element'],
  ])('%s', async (_, cell, width, repair) => {
    expect((await findingIn(table(cell, width))).repair).toBe(repair);
  });

  test('with pipes has no widths', async () => {
    const files = { 'a.md': '# Hot Tap\n\n| a | b |\n|---|---|\n| [x](#hottap) | y |\n' };
    expect((await findingIn(files)).repair).toBe('#hot-tap');
  });
});

describe("Markdown keeps the author's style", () => {
  const docs = {
    'docs/guide/set up.md': '# Set-up\n\n## 3. Access keys\n\n## Größe (cm)\n\n## Installation\n',
    'docs/faq.md': '# Questions and answers\n',
    'docs/art/README.md': '# Art\n',
    'docs/art/plan.png': 'png',
    'docs/art/step1.png': 'png',
  };

  test.each([
    ['[x](set-up.md)', 'guide/set%20up.md'],
    ['[x](./faq.md#access-keys)', './guide/set%20up.md#3-access-keys'],
    ['[x](guide/set%20up.md#2-access-keys)', 'guide/set%20up.md#3-access-keys'],
    ['[x](guide/set%20up.md#gr%C3%B6%C3%9Fecm)', 'guide/set%20up.md#gr%C3%B6%C3%9Fe-cm'],
    ['[Installation](guide/set%20up.md#install)', 'guide/set%20up.md#installation'],
    ['[x](#access-keys)', 'guide/set%20up.md#3-access-keys'],
    ['[x](/docs/old/faq.md)', '/docs/faq.md'],
    ['[x](../old/faq/)', '../faq/'],
    ['[x](FAQ.rst)', 'faq.md'],
    ['[x](old/faq.rst)', undefined],
    ['[x](guide/README.md)', undefined],
    ['[Questions and answers](help.md)', 'faq.md'],
    ['[x][d] [y][d]\n\n[d]: Faq.md', 'faq.md'],
    ['<a href="Faq.md">x</a>', 'faq.md'],
    ['![x](plan.png)', 'art/plan.png'],
    ['![x](art/Plan.PNG)', 'art/plan.png'],
    ['![x](art/step2.png)', undefined],
  ])('%s', async (text, repair) => {
    expect((await findingIn({ ...docs, 'docs/a.md': `${text}\n` })).repair).toBe(repair);
  });
});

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

describe('AsciiDoc', () => {
  const component = {
    'antora.yml': 'name: kit\nversion: ~\n',
    'modules/ROOT/pages/heating.adoc': '= Heating\n\n[[boil-point]]\n== Boiling\n\n== Dry run\n',
    'modules/care/pages/descale.adoc': '= Descale\n\n== Citric acid\n',
  };

  test.each([
    ['xref:heating.adoc#boil_point[x]', 'heating.adoc#boil-point'],
    ['xref:ROOT:heatnig.adoc#_dry_run[x]', 'ROOT:heating.adoc#_dry_run'],
    ['xref:descale.adoc[x]', 'care:descale.adoc'],
    ['link:heating{outfilesuffix}#dry-run[x]', 'heating{outfilesuffix}#_dry_run'],
    ['link:heatnig{outfilesuffix}[x]', undefined],
    ['<<own-part,x>>', '_own_part'],
    ['<<boil-point,x>>', 'heating.adoc#boil-point'],
  ])('%s', async (text, repair) => {
    const files = { ...component, 'modules/ROOT/pages/a.adoc': `= A\n\n== Own part\n\n${text}\n` };
    expect((await findingIn(files)).repair).toBe(repair);
  });
});

test('an AsciiDoc target that an attribute puts together is not overwritten', async () => {
  const text = '= A\n:part: own\n\n== Own part\n\n<<{part}-part,x>>\n';
  const { findings } = await siteOf({ 'a.adoc': text });
  expect(findings).toMatchObject([{ code: 'missing-anchor', repair: undefined }]);
});

describe('a concise reference', () => {
  const module = (reference: string) => ({
    'a.nim': `## See \`${reference}\`_.
##
## Cold-start rules
## ================
proc descale*(acid: string, minutes: int) = discard
iterator bubbles*(): int = discard
proc readLines*() = discard
proc getUInt*() = discard
proc secret() = discard
`,
  });

  test.each([
    ['descael proc', 'descale proc'],
    ['bubbles proc', 'bubbles iterator'],
    ['descale(string)', 'descale(string, int)'],
    ['proc descale(acid: string)', 'proc descale(acid: string, minutes: int)'],
    ['Cold start rules', 'Cold-start rules'],
    ['readLine', undefined],
    ['getInt', undefined],
  ])('%s', async (reference, repair) => {
    expect((await findingIn(module(reference))).repair).toBe(repair);
  });

  test('to a private symbol says so', async () => {
    expect((await findingIn(module('secret'))).message).toContain('it is private');
  });
});

describe("a link to the site's own address", () => {
  const host = { site: 'https://example.org', base: '/docs/' };

  test('can be made relative', async () => {
    const finding = await findingIn(linking('http://example.org/docs/tray.html#carry,int'), {}, host);
    expect(finding).toMatchObject({ code: 'absolute-self-link', repair: 'tray.html#carry,int' });
  });

  test('has its anchor checked', async () => {
    const finding = await findingIn(linking('https://example.org/docs/manual/#element'), {}, host);
    expect(finding).toMatchObject({
      code: 'missing-anchor',
      repair: 'https://example.org/docs/manual/#heating-element',
    });
  });

  test('is no finding when it is bare, or leads beside the site', async () => {
    const text =
      '<https://example.org/docs/b/> [x](https://example.org/b/) [y](https://example.org/docs/c/)\n';
    expect((await siteOf({ 'a.md': text, 'b.md': 'B\n' }, {}, host)).reported).toEqual([]);
  });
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
