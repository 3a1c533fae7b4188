import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { limits } from '../../integration/model/limits.ts';
import { siteOf } from '../support/site.ts';

const samples = {
  'page.nim':
    '## Café – see [brew].\n\nproc brew*(cups: int) =\n  ## Makes “tea”.\n  runnableExamples:\n    brew(1)\n',
  'page.md': '---\ntitle: Café\n---\n## Thé – “vert”\n\n- one\n- [two](#thé--vert)\n',
  'page.rst': 'Café\n====\n\nThé “vert”\n----------\n\n* one\n* two\n',
  'page.adoc': '= Café\n\n== Thé “vert”\n\n* one\n* two\n',
  'page.mo': '/// Café – “noir”.\nmodule {\n  /// Thé.\n  public func brew() {};\n}\n',
};

const forms = {
  'a byte-order mark': (text) => `\ufeff${text}`,
  'UTF-16, little-endian': (text) => iconv.encode(text, 'utf-16le', { addBOM: true }),
  'UTF-16, big-endian': (text) => iconv.encode(text, 'utf-16be', { addBOM: true }),
  'UTF-16 with no mark': (text) => iconv.encode(text, 'utf-16le'),
  'Windows-1252': (text) => iconv.encode(text, 'windows-1252'),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'trailing spaces': (text) => text.replaceAll('\n', ' \n'),
  'no final newline': (text) => text.trimEnd(),
};

describe.each(Object.entries(samples))('%s', (name, text) => {
  test('is the same page however it is saved', async () => {
    const saved = Object.entries(forms).map(([form, save]) => [`${form}/${name}`, save(text)]);
    const shouted = name.replace(/\.\w+$/, (extension) => extension.toUpperCase());
    const files = { [`clean/${name}`]: text, [`upper case/${shouted}`]: text, ...Object.fromEntries(saved) };
    const built = await siteOf(files);
    const pageIn = async (folder) => {
      const route = `${folder}/page`;
      // The line that says how to import a module names its folder.
      const html = (await built.html(route)).replace(/<div class="dm-import">.*?<\/div>/s, '');
      return html.replaceAll(built.page(route).href, '');
    };
    const clean = await pageIn('clean');
    expect(clean).toContain('Café');
    for (const form of ['upper case', ...Object.keys(forms)]) expect(await pageIn(form), form).toBe(clean);
    expect(built.findings.map(({ code }) => code)).toEqual(['guessed-encoding']);
  });
});

test('a stray byte in a UTF-8 file spoils no other letter, and is reported', async () => {
  const built = await siteOf({
    'a.md': Buffer.concat([Buffer.from('Thé at 80 °C\nby Ren'), Buffer.of(0xe9)]),
  });
  expect(await built.html('a')).toContain('Thé at 80 °C');
  expect(built.reported).toEqual(['a.md:2:7 guessed-encoding']);
});

test('spaces and non-ASCII letters in names are encoded in addresses', async () => {
  const built = await siteOf({
    'a.md': '[x](<thé vert.md#où>) [y](th%C3%A9%20vert.md)',
    'thé vert.md': '## Où',
  });
  expect(built.hrefs('a')).toEqual(['/th%C3%A9%20vert/#où', '/th%C3%A9%20vert/']);
});

test('an empty, a binary and an oversized file each get a message, and the rest is built', async () => {
  const built = await siteOf({
    'binary.nim': Uint8Array.of(0x89, 0x50, 0, 0, 0, 0, 1, 2, 3, 4, 5, 6),
    'empty.md': '',
    'good.md': 'Text.',
    'huge.md': Buffer.alloc(limits.fileBytes + 1, 'a'),
  });
  expect(built.reported).toEqual([
    'binary.nim:1:1 unreadable-file',
    'empty.md:1:1 empty-file',
    'huge.md:1:1 limit-exceeded',
  ]);
  expect(await built.html('good')).toContain('Text.');
});

test('front matter that is not YAML is reported at its line, and kept as text', async () => {
  const built = await siteOf({ 'a.md': '---\ntitle: ok\ndescription: a: b\n---\nText.\n' });
  expect(built.reported).toEqual(['a.md:3:14 bad-markup']);
  expect(await built.html('a')).toContain('description: a: b');
});

test('a reader that throws costs its own page only', async () => {
  const read = () => {
    throw new Error('out of tea');
  };
  const built = await siteOf(
    { 'a.tea': 'x', 'b.md': 'Text.' },
    { languages: [{ name: 'tea', extensions: ['.tea'], read }] },
  );
  expect(built.findings).toMatchObject([
    { file: 'a.tea', message: 'The file could not be read: out of tea' },
  ]);
  expect(built.site.pages.map(({ route }) => route)).toEqual(['b']);
});

test('files that include each other are reported, and stay in the site', async () => {
  const built = await siteOf({
    'a.rst': 'A.\n\n.. include:: b.rst\n',
    'b.rst': 'B.\n\n.. include:: c.rst\n',
    'c.rst': 'C.\n\n.. include:: a.rst\n',
  });
  expect(built.findings[0]).toMatchObject({ code: 'include-cycle', line: 3 });
  expect(await built.html('a')).toContain('C.');
});

test('includes that multiply are cut off', async () => {
  const levels = Array.from({ length: 30 }, (_, n) => [
    `part${n}.txt`,
    `.. include:: part${n + 1}.txt\n\n`.repeat(2),
  ]);
  const built = await siteOf({
    'a.rst': '.. include:: part0.txt\n',
    'part30.txt': 'Deep.\n',
    ...Object.fromEntries(levels),
  });
  expect(new Set(built.findings.map(({ code }) => code))).toEqual(new Set(['limit-exceeded']));
});
