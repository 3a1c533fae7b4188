import { expect, test } from 'vitest';
import { all, texts } from '../../site/support.ts';
import { siteOf } from '../../support/site.ts';
import { component } from './support.ts';

async function shown(text, files = {}) {
  const descriptor =
    "name: tea\nasciidoc:\n  attributes: { include-java: 'example$j', include-kotlin: 'example$k' }";
  const pages = { 'ROOT/pages/hot-tea/a.adoc': text, ...files };
  const site = await siteOf(component('c', descriptor, pages), { sources: ['c'] });
  return { ...site, html: await site.html('tea/hot-tea/a'), hrefs: site.hrefs('tea/hot-tea/a') };
}

test.each([
  ['org.tea.Pot[]', 'Pot', 'https://tea.example/org/tea/Pot.html'],
  ['org.tea.Pot$Lid[format=full]', 'org.tea.Pot.Lid', 'https://tea.example/org/tea/Pot.Lid.html'],
  ['org.Hot[format=annotation]', '@Hot', 'https://example.org/api/org/Hot.html'],
  [
    'org.Pot#fill(org.Leaf,int)[]',
    'Pot.fill(Leaf, int)',
    'https://example.org/api/org/Pot.html#fill(org.Leaf,int)',
  ],
  ['{jdk}/base/java.io.File[a file]', 'a file', 'https://jdk.example/base/java/io/File.html'],
])('javadoc:%s is a link', async (macro, text, href) => {
  const header =
    ':jdk: https://jdk.example\n:javadoc-location: https://example.org/api\n:javadoc-location-org-tea: https://tea.example';
  const { html, hrefs, reported } = await shown(`${header}\n\nSee javadoc:${macro}.`);
  expect([texts(html, 'p'), hrefs, reported]).toEqual([[`See ${text}.`], [href], []]);
});

test('without an address for the Javadoc, a page shows the names and gets one note', async () => {
  const { html, reported } = await shown('Text.\n\nA javadoc:org.Pot[] and a javadoc:org.Cup[].');
  expect(texts(html, 'code')).toEqual(['Pot', 'Cup']);
  expect(reported).toEqual(['c/modules/ROOT/pages/hot-tea/a.adoc:3:1 generated-target']);
});

test('settings are shown as code', async () => {
  const { html, reported } = await shown(
    'configprop:pot.max-size[] or configprop:pot.max-size[format=envvar]\n\n[configprops,yaml]\n----\npot: 1\n----',
  );
  expect([texts(html, 'code'), reported]).toEqual([['pot.max-size', 'POT_MAXSIZE', 'pot: 1'], []]);
  expect(all(html, 'pre')[0].properties.dataLanguage).toBe('yaml');
});

const tagged = (code) => `class Pot {\n  // tag::pour[]\n  ${code} // <1>\n  // end::pour[]\n}`;

test("include-code finds a file by its section's id, in each language", async () => {
  const { html, reported } = await shown(
    '[[brew.green-leaf]]\n== Green\n\n.Pouring\ninclude-code::./Pot[tag=pour,indent=0]\n<1> Slowly.\n\ninclude-code::Cup[]',
    {
      'ROOT/examples/j/hottea/brew/greenleaf/Pot.java': tagged('pour(a < b);'),
      'ROOT/examples/k/hottea/brew/greenleaf/Pot.kt': tagged('pour()'),
      'ROOT/examples/k/brew/greenleaf/Cup.kt': 'class Cup',
    },
  );
  expect(texts(html, '.tab')).toEqual(['Javapour(a < b);(1)', 'Kotlinpour()(1)']);
  expect([texts(html, '.block-title')[0], texts(html, 'pre')[2], reported]).toEqual([
    'Pouring',
    'class Cup',
    [],
  ]);
});

test('include-code reports a missing file or tag on its own line', async () => {
  const { reported } = await shown('Text.\n\ninclude-code::Gone[]\n\ninclude-code::Cup[tag=no]', {
    'ROOT/examples/k/Cup.kt': 'class Cup',
  });
  expect(reported.map((line) => line.split('a.adoc:')[1])).toEqual([
    '3:1 missing-include',
    '5:1 missing-include',
  ]);
});
