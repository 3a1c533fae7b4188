import { convert } from '@asciidoctor/core';
import fc from 'fast-check';
import { toString as plainText } from 'hast-util-to-string';
import { describe, expect, test } from 'vitest';
import { siteOf } from '../../support/site.ts';
import { readPage } from './support.ts';

describe('text stays text', () => {
  test.each([
    '++++\n<script>alert(1)</script>\n++++',
    'pass:[<img src=x onerror=alert(1)>]',
    '== +++<script>alert(1)</script>+++',
    ':a: pass:[<iframe srcdoc="alert(1)">]\n\n{a}',
    '[subs=none]\n----\n<script>alert(1)</script>\n----',
    'link:javascript:alert(1)[x]',
    'image::a.png[link="javascript:alert(1)"]',
    'link:pass:[a" onclick="alert(1)][x]',
    '[quote,<script>alert(1)</script>]\nx',
    'x footnote:[+++<script>alert(1)</script>+++]',
    '[caption="<script>alert(1)</script>"]\nNOTE: x',
  ])('%j', async (source) => {
    const site = await siteOf({ 'a.adoc': source, 'a.png': 'png' });
    expect(await site.html('a')).not.toMatch(/<script|<iframe| on\w+=|href="javascript/);
    expect(site.findings.map(({ code }) => code)).toContain('unsafe-content');
  });

  test('harmless HTML is kept, and all of it if the user opts out', async () => {
    const files = { 'a.adoc': '+++<kbd>x</kbd><iframe></iframe>+++' };
    expect(await (await siteOf(files)).html('a')).toContain('<p><kbd>x</kbd></p>');
    expect(await (await siteOf(files, { rawHtml: 'trust' })).html('a')).toContain('<iframe>');
  });
});

describe('limits', () => {
  const doubling = (line: (n: number) => string) => Array.from({ length: 40 }, (_, n) => line(n)).join('\n');

  test.each([
    ['attributes that multiply', `:a: xxxxxxxx\n${doubling(() => ':a: {a}{a}')}`],
    ['titles that multiply', doubling((n) => `[[s${n + 1}]]\n== <<s${n}>> <<s${n}>>{sp}\n`)],
    ['columns', '[cols="999999999*"]\n|===\n|a\n|==='],
    ['columns by an attribute', ':n: 999999999\n\n[cols={n}]\n|===\n|a\n|==='],
    ['cells', '|===\n999999999*|a\n|==='],
    ['indentation', '[indent=999999999]\n----\na\n----'],
    ['lists', `${'*'.repeat(101)} a`],
    ['quotes', `${'> '.repeat(101)}a`],
    ['blocks', Array.from({ length: 101 }, (_, n) => '='.repeat(n + 4)).join('\n\n')],
    ['callouts', `----\n${'<1> '.repeat(2001)}x\n----`],
    ['a quoted cell', `,===\n"a,${'b,""c\n'.repeat(4000)},===`],
    [
      'a quoted cell after a separator',
      `[format=csv,separator=;]\n.T\n|===\na;"${'b;'.repeat(11_000)}\n|===`,
    ],
    ['equal titles', '== A\n\n'.repeat(2001)],
  ])('past that of %s, the page is plain text', async (_name, source) => {
    const { findings, page } = await readPage(source);
    expect(findings.map(({ code }) => code)).toEqual(['limit-exceeded']);
    expect(plainText(page.body)).toBe(source);
  });

  test('a quote that is closed, inside a cell or outside a CSV table starts no long cell', async () => {
    const rows = `${'a'.repeat(1000)},b\n`.repeat(25);
    const source = `,===\n"a,\nb",5" nail\n${rows},===\n\n"Hm,\n${rows}\n|===\n|a,"\n${rows}|===`;
    expect((await readPage(source)).reported).toEqual([]);
  });

  test('the widths of columns are no count', async () => {
    expect((await readPage('[cols="3000,7000"]\n|===\n|a |b\n|===')).reported).toEqual([]);
  });

  test('includes that multiply are cut off', async () => {
    const level = (n: number) => [`${n}.adoc`, `include::${n + 1}.adoc[]\n`.repeat(10)];
    const files = { ...Object.fromEntries([0, 1, 2, 3, 4, 5, 6, 7, 8].map(level)), '9.adoc': 'x\n' };
    const { findings } = await readPage('include::0.adoc[]', files);
    expect(new Set(findings.map(({ code }) => code))).toEqual(new Set(['limit-exceeded']));
  });

  test.each(['*a ', '`a ', '[a ', 'xref:a ', 'a'])('a long run of %j reads as typed', async (unit) => {
    const source = `x ${unit.repeat(30_000)}`.trim();
    expect(plainText((await readPage(source)).page.body)).toBe(source);
  });

  test('a huge paragraph keeps its links', async () => {
    const { places } = await readPage('See xref:a.adoc[the *next* page], please '.repeat(2000));
    expect(new Set(places).size).toBe(2000);
  });
});

describe('files as people save them', () => {
  const clean = '= Thé\n\n== Café crème\n\n* a\n** <<Café crème>>\n\n----\ncode\n----\n';

  test.each([
    ['a byte-order mark', 'a.adoc', `\ufeff${clean}`],
    ['UTF-16', 'a.adoc', Buffer.from(`\ufeff${clean}`, 'utf16le')],
    ['Windows-1252', 'a.adoc', Buffer.from(clean, 'latin1')],
    ['CRLF', 'a.adoc', clean.replaceAll('\n', '\r\n')],
    ['CR', 'a.adoc', clean.replaceAll('\n', '\r')],
    ['trailing blanks', 'a.adoc', clean.replaceAll('\n', ' \t\n')],
    ['no final newline', 'a.adoc', clean.trimEnd()],
    ['an upper-case extension', 'a.ADOC', clean],
    ['the long extension', 'a.asciidoc', clean],
  ])('%s', async (_name, name, content) => {
    const htmlOf = async (files) => (await siteOf(files)).html('a');
    expect(await htmlOf({ [name]: content })).toBe(await htmlOf({ 'a.adoc': clean }));
  });

  test('names with spaces, accents and upper-case extensions can be linked', async () => {
    const site = await siteOf({
      'a.adoc': 'xref:thé vert.adoc[] xref:b.ADOC[]',
      'thé vert.adoc': 'x',
      'b.ADOC': 'x',
    });
    expect(site.hrefs('a')).toEqual(['/th%C3%A9%20vert/', '/b/']);
  });

  test('an empty file is an empty page', async () => {
    expect(await readPage('')).toMatchObject({ html: '', reported: ['page.adoc:1:1 empty-file'] });
  });
});

test('no mixture of markup makes the reader fail, or gives a place outside its file', async () => {
  const scraps =
    `= T|== A|[[a]]|<<a>>|xref:b.adoc#c[|]|*|* |. |a:: |----|====|--|++++|____|<1> |:a: b|{a}|{z}|+|> |"|.T|[#a]
    |[source]|[verse]|[qanda]|[NOTE]|image::a[]|video::a[]|footnote:[|footnote:n[]|((|))|pass:[<b>|<!--|ifdef::a[]|endif::[]
    |include::part.adoc[]|include::part.adoc[tag=t]|ifndef::z[include::part.adoc[]]|toc::[]|:doctype: manpage|:doctype: book`
      .split(/\s*\n\s*\||\|/)
      .concat('|===', 'a|', '2+|', ',===');
  const piece = fc.tuple(fc.constantFrom(...scraps), fc.constantFrom('', '\n', '\n', '\n\n'));
  const text = fc.array(piece, { maxLength: 25, size: 'max' }).map((pieces) => pieces.flat().join(''));
  await fc.assert(
    fc.asyncProperty(text, text, async (source, part) => {
      const { page, findings } = await readPage(source, { 'part.adoc': part });
      expect(findings.filter(({ code }) => code === 'unreadable-file')).toEqual([]);
      for (const { span } of [...findings, ...page.references, ...page.anchors.values()]) {
        expect(span.start >= 0 && span.start <= span.end && span.end <= span.file.text.length).toBe(true);
      }
    }),
    { seed: 5, numRuns: 200 },
  );
});

test('Asciidoctor still works as usual for other code in the process', async () => {
  await readPage('* *a*');
  expect(await convert('* *a*')).toContain('<p><strong>a</strong></p>');
});
