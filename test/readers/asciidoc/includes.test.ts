import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { project } from '../../support/project.ts';
import { siteAt, siteOf } from '../../support/site.ts';
import { readPage } from './support.ts';

const code = `a
# tag::outer[]
b
# tag::inner[]
c
# end::inner[]
# end::outer[]
# tag::other[]
d
# end::other[]
`;

test.each([
  ['tag=outer', 'b c'],
  ['tags=inner;other', 'c d'],
  ['tags="outer,!inner"', 'b'],
  ['tags=outer;!*', 'b'],
  ['tag=!inner', 'a b d'],
  ['tags=*', 'b c d'],
  ['tags=*;!outer', 'd'],
  ['tags=**', 'a b c d'],
  ['tags=!*', 'a'],
  ['tags=**;!*', 'a'],
  ['tags=!**;!other', 'b c'],
  ['lines=1;3', 'a b'],
  ['lines="9,5..5"', 'c d'],
  ['lines=9..', 'd # end::other[]'],
  ['lines=9..999999999999', 'd # end::other[]'],
])('include::code.py[%s]', async (attributes, expected) => {
  const { html, reported } = await readPage(`----\ninclude::code.py[${attributes}]\n----`, {
    'code.py': code,
  });
  expect(html.replaceAll('\n', ' ')).toBe(`<pre><code>${expected}</code></pre>`);
  expect(reported).toEqual([]);
});

test('a nested include counts from its own file, and leveloffset lowers its titles', async () => {
  const { html } = await readPage('include::sub/a.adoc[leveloffset=+1]\n\n== After', {
    'sub/a.adoc': '= A\n\ninclude::b.adoc[]',
    'sub/b.adoc': 'b',
  });
  expect(html).toBe('<h2 id="_a">A</h2><p>b</p><h2 id="_after">After</h2>');
});

test('a missing file is reported and shown, unless it is optional', async () => {
  const { html, reported } = await readPage('include::gone.adoc[]\n\ninclude::lost.adoc[opts=optional]');
  expect(reported).toEqual(['page.adoc:1:10 missing-include']);
  expect(html).toBe('<p>Not included: gone.adoc</p>');
});

test('a missing tag is reported with those that there are', async () => {
  const { findings } = await readPage('include::code.py[tag=outter]', { 'code.py': code });
  expect(findings).toMatchObject([{ code: 'missing-include', hint: 'Its tags are: outer, inner, other.' }]);
});

test('a circle is cut, and the text before it is kept', async () => {
  const { html, reported } = await readPage('a\n\ninclude::b.adoc[]', {
    'b.adoc': 'b\n\ninclude::page.adoc[]',
  });
  expect(reported).toEqual(['b.adoc:3:10 include-cycle']);
  expect(html).toMatch(/^<p>a<\/p><p>b<\/p>/);
});

test('a file may quote a tagged part of itself, but not in a circle', async () => {
  const quoting = await readPage('// tag::t[]\na\n// end::t[]\n\ninclude::page.adoc[tag=t]');
  expect([quoting.html, quoting.reported]).toEqual(['<p>a</p><p>a</p>', []]);
  const circular = await readPage('// tag::t[]\ninclude::page.adoc[tag=t]\n// end::t[]');
  expect(circular.reported).toEqual(['page.adoc:2:10 include-cycle']);
});

test('an address is not fetched, whatever the page asks for', async () => {
  const { findings } = await readPage(':allow-uri-read:\n\ninclude::https://docs.invalid/a.adoc[]');
  expect(findings).toMatchObject([{ code: 'missing-include', message: expect.stringContaining('network') }]);
});

test('nothing outside the project is included, by path or through a link', async () => {
  const secret = join(project({ 'secret.txt': 'classified' }), 'secret.txt');
  const root = project({ 'a.adoc': `include::${secret}[]\n\ninclude::link.txt[]` });
  symlinkSync(secret, join(root, 'link.txt'));
  const site = await siteAt(root);
  expect(site.reported).toEqual(['a.adoc:1:10 outside-project', 'a.adoc:3:10 outside-project']);
  expect(await site.html('a')).not.toContain('classified');
});

test("a book's chapters are no pages, and links between them stay in the book", async () => {
  const site = await siteOf({
    'book.adoc': '= Book\n\ninclude::one.adoc[]\n\ninclude::two.adoc[]',
    'one.adoc': '== One\n\nxref:two.adoc#_two[]',
    'two.adoc': '== Two',
  });
  expect(site.site.pages.map(({ route }) => route)).toEqual(['book']);
  expect(await site.html('book')).toContain('<a href="/book/#_two">Two</a>');
});

test('a missing include in the header costs neither the title nor the settings after it', async () => {
  const source =
    ':a: b\ninclude::gone.adoc[]\n\n[[tea]]\n= Tea\ninclude::lost.adoc[]\n:c: d\n\n{c}\n\ninclude::away.adoc[]';
  const { page, html, findings } = await readPage(source);
  expect(page.title).toBe('Tea');
  expect(html).toContain('<p>d</p>');
  expect(html.match(/Not included: \w+/g)).toEqual(['Not included: away']);
  expect(findings.map(({ target }) => target)).toEqual(['gone.adoc', 'lost.adoc', 'away.adoc']);
});
