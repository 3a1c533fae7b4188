import { afterEach, describe, expect, test, vi } from 'vitest';
import { readPage } from './support.ts';

afterEach(() => vi.restoreAllMocks());

describe('a reference spans its target as written', () => {
  test.each([
    ['See xref:a.adoc#x[it].', '1:10 a.adoc#x'],
    ['See <<a.adoc#x,it>>.', '1:7 a.adoc#x'],
    ['See <<gone>>.', '1:7 gone'],
    ['See <<Two words>>.\n\n== Two words', '1:7 Two words'],
    ['link:a{outfilesuffix}#x[it]', '1:6 a{outfilesuffix}#x'],
    [':site: https://example.org\n\n{site}/a[it]', '3:1 {site}/a'],
    ['At `https://example.org/a`.', '1:5 https://example.org/a'],
    ['link:++a__b.html++[it]', '1:8 a__b.html'],
    ['image::my plan.png[]', '1:8 my plan.png'],
    ['.See xref:a.adoc[]\n[#id]\nText.', '1:11 a.adoc'],
    ['++++\n<a href="a.html">it</a>\n++++', '2:10 a.html'],
    ['// xref:a.adoc[]\n\\xref:a.adoc[] `+xref:a.adoc[]+` xref:a.adoc[]', '2:39 a.adoc'],
    ['----\nxref:a.adoc[]\n----\n\nxref:a.adoc[]', '5:6 a.adoc'],
    ['ifdef::no[]\nxref:a.adoc[]\nendif::[]\nifndef::no[:b: c]\n\nxref:a.adoc[]', '6:6 a.adoc'],
    ['> quoted\n> xref:a.adoc[]', '2:8 a.adoc'],
    ['---\ntitle: T\n---\nxref:a.adoc[]\n\n\n', '4:6 a.adoc'],
    [':see: xref:a.adoc[]\n\n{see}', '1:12 a.adoc'],
  ])('%j', async (source, place) => {
    expect((await readPage(source)).places).toEqual([`page.adoc:${place}`]);
  });

  test('each of several equal targets has its own place', async () => {
    const { places } = await readPage('<<a>> <<a>>\n\n|===\n|<<a>>\n// <<a>>\na|<<a>>\n|===\n\nterm:: <<a>>');
    expect(places).toEqual(['1:3', '1:9', '4:4', '6:5', '9:10'].map((place) => `page.adoc:${place} a`));
  });

  test('in and after an include by tags, inside a delimited block', async () => {
    const { places } = await readPage('====\ninclude::part.adoc[tag=t,leveloffset=+1]\n\n<<a>>\n====', {
      'part.adoc': '<<a>>\n// tag::t[]\nx <<a>>\n// end::t[]\n<<a>>\n// tag::t[]\n\nyy <<a>>\n// end::t[]\n',
    });
    expect(places).toEqual(['part.adoc:3:5 a', 'part.adoc:8:6 a', 'page.adoc:4:3 a']);
  });

  test('in a file that a table cell includes', async () => {
    const { places, reported } = await readPage(
      '|===\n|x\na|include::sub/part.adoc[]\na|include::gone.adoc[]\n|===',
      {
        'sub/part.adoc': 'one\n\ninclude::inner.adoc[]',
        'sub/inner.adoc': 'See <<a>>.',
      },
    );
    expect(places).toEqual(['sub/inner.adoc:1:7 a']);
    expect(reported).toEqual(['page.adoc:4:12 missing-include']);
  });
});

describe("Asciidoctor's warnings are located findings", () => {
  test.each([
    ['= T\n\nA {gone} and\n{lost}, {gone}.', ['3:3 missing-attribute', '4:1 missing-attribute']],
    ['= The {gone}\n:a: {lost}', ['1:7 missing-attribute', '2:5 missing-attribute']],
    ['x\n\n== A {gone}\n\n|===\n|{lost}\n|===', ['3:6 missing-attribute', '6:2 missing-attribute']],
    ['----\n{fine}\n----\n\n\\{fine} {gone}', ['5:9 missing-attribute']],
    ['x\n\n:a: {gone}\n\n----\n{gone}\n----', ['3:5 missing-attribute']],
    [':attribute-missing: skip\n\n{gone}', []],
    ['= T\n\n==== Deep', ['3:1 bad-markup']],
    ['x\n\n----\nopen', ['3:1 bad-markup']],
    ['x\n\nendif::[]\n\ny', ['3:1 bad-markup']],
    ['x\n\nifdef::a[]\nhidden\nhidden', ['3:1 bad-markup']],
    ['[[a]]\nx\n\n[[a]]\ny', ['4:3 duplicate-anchor']],
  ])('%j', async (source, expected) => {
    expect((await readPage(source)).reported).toEqual(expected.map((finding) => `page.adoc:${finding}`));
  });

  test('one in a partial names the partial', async () => {
    const { reported } = await readPage('****\ninclude::part.adoc[]\n****', { 'part.adoc': 'a\n\nb {gone}' });
    expect(reported).toEqual(['part.adoc:3:3 missing-attribute']);
  });

  test('none from a list item or a cell goes to the terminal', async () => {
    const outlets = [vi.spyOn(console, 'warn'), vi.spyOn(process.stderr, 'write')];
    const { reported } = await readPage('|===\na|{gone}\n|===\n\n* a\n+\n----\nopen');
    expect(reported).toEqual(['page.adoc:2:3 missing-attribute', 'page.adoc:7:1 bad-markup']);
    for (const outlet of outlets) expect(outlet).not.toHaveBeenCalled();
  });
});
