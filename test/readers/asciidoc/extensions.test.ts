import { describe, expect, test } from 'vitest';
import { all, ids, texts } from '../../site/support.ts';
import { siteOf } from '../../support/site.ts';
import { component, readPage } from './support.ts';

async function shown(source) {
  const site = await siteOf({ 'page.adoc': source }, { sources: ['page.adoc'] });
  return { ...site, html: await site.html('page') };
}

describe('tabs', () => {
  const list = 'Green:: Two minutes.\n\nBlack::\n+\n[source,sh]\n----\nboil\n----\n';

  test.each([`[tabs]\n======\n${list}======`, `[tabs]\n--\n${list}--`, `[tabs]\n${list}`])(
    'are made of %j, with the ids that links to them have',
    async (source) => {
      const { html, reported } = await shown(`See <<_tabs_1_black>>.\n\n${source}`);
      const [tabs] = all(html, 'dm-tabs');
      expect(texts(tabs, '.tab')).toEqual(['GreenTwo minutes.', 'Blackboil']);
      expect(ids(html)).toEqual(['_tabs_1', '_tabs_1_green', '_tabs_1_black']);
      expect(reported).toEqual([]);
    },
  );

  test('follow those with the same labels, if they are synced', async () => {
    const block = (style) => `[${style}]\n====\n${list}====\n\n`;
    const styles = ['tabs', 'tabs%nosync', 'tabs#pots,sync-group-id=tea'];
    const { html } = await shown(`:tabs-sync-option:\n\n${styles.map(block).join('')}`);
    expect(all(html, 'dm-tabs').map(({ properties }) => properties)).toEqual([
      { id: '_tabs_1', dataGroup: 'Black|Green' },
      { id: '_tabs_2' },
      { id: 'pots', dataGroup: 'tea' },
    ]);
  });

  test('can share a description', async () => {
    const { html, reported } = await shown('[tabs]\n====\nmacOS::\nLinux:: [[run]]Run it.\n====');
    expect(texts(html, '.tab')).toEqual(['macOSRun it.', 'LinuxRun it.']);
    expect(reported).toEqual([]);
  });
});

test.each([
  'stem:[sqrt(a) < b]',
  ':stem: latexmath\n\nstem:[\\sqrt{a} < b]',
  'latexmath:[\\sqrt{a} < b]',
  '[stem]\n++++\nsqrt(a) < b\n++++',
  '[latexmath]\n++++\n\\sqrt{a} < b\n++++',
])('the formula %j is drawn', async (source) => {
  const { html, reported } = await shown(source);
  expect([texts(html, 'msqrt'), texts(html, 'math'), reported]).toEqual([['a'], ['a<b'], []]);
});

test('a formula that cannot be drawn is reported where it stands', async () => {
  const { reported } = await readPage('One latexmath:[a],\nand latexmath:[\\nope].');
  expect(reported).toEqual(['page.adoc:2:5 undrawn']);
});

test.each(['....', '----'])('a Mermaid block between %s is drawn', async (fence) => {
  const { html } = await shown(`[mermaid,flow,svg]\n${fence}\ngraph LR\n  leaf-->cup\n${fence}`);
  expect(texts(html, 'text')).toEqual(['leaf', 'cup']);
});

test('a listing marks the lines that `highlight` names', async () => {
  const { html } = await shown(
    '[source%linenums,text,start=5,highlight="5,7..;!8"]\n----\na\nb\nc\nd\ne\n----',
  );
  expect(texts(html, 'mark')).toEqual(['a', 'c', 'e']);
});

describe('what only an extension would understand', () => {
  test.each([
    ['See api:Pot[] and\napi:Cup[the cup], or man:tea[1,x].', ['1:5', '2:22']],
    ['Text.\n\nsnippet::./Pot[tag=pour]\n\n<1> Pours.', ['3:1']],
    ['== On issue:12[]\n\n* jira:TEA-1[]\n\n|===\n|rfc:2324[]\n|===', ['1:7', '3:3', '6:2']],
    ['.Title\n[plantuml,pot]\n....\nA -> B\n....\n\n[plantuml]\n....\nB\n....', ['2:1']],
    ['[tabs]\n====\nNo list.\n====', ['1:1']],
  ])('is reported once for each kind: %j', async (source, places) => {
    expect((await readPage(source)).reported).toEqual(
      places.map((place) => `page.adoc:${place} unknown-syntax`),
    );
  });

  test.each([
    'In code: `api:Pot[]`, +api:Pot[]+ and \\api:Pot[].',
    '----\nsnippet::./Pot[]\napi:Pot[]\n----',
    'A key:list[0], std::vector[n], https://example.org/a:b[c] and kbd:[x].',
    '// api:Pot[]\n\nifdef::never[]\napi:Pot[]\nendif::[]',
    '[java]\n----\nint a;\n----\n\n[.lead#top]\nText.\n\n[NOTE]\nText.\n\n[,js]\n----\na\n----',
  ])('is not seen in %j', async (source) => {
    expect((await readPage(source)).reported).toEqual([]);
  });
});

describe('antora.yml', () => {
  const siteWith = (descriptor, text, others = {}) =>
    siteOf({ ...component('c', descriptor, { 'ROOT/pages/a.adoc': text }), ...others }, { sources: ['c'] });

  test('keeps numbers as typed, but for the version, which is read as Antora reads it', async () => {
    const descriptor =
      'name: tea\nversion: 3.10\ntitle: 1.0\nasciidoc:\n  attributes: { dose: 0.50, code: 007 }';
    const { html, reported } = await siteWith(descriptor, '{page-component-title} {dose} {code}');
    expect(texts(await html('tea/3.1/a'), 'p')).toEqual(['1.0 0.50 007']);
    expect(reported).toEqual(['c/antora.yml:2:10 bad-markup']);
  });

  test('may not leave a gap in an attribute that a page uses', async () => {
    const descriptor =
      "name: tea\nasciidoc:\n  attributes: { repo: 'https://example.org/{tag}', unused: '{x}' }";
    const { findings } = await siteWith(descriptor, 'See {repo}/a[A]\nand {repo}/b[B].');
    expect(findings).toMatchObject([
      { line: 1, column: 5, message: 'The attribute "tag", in the value of "repo", is not defined.' },
    ]);
  });

  test("has the site's title and address from the playbook", async () => {
    const playbook = { 'antora-playbook.yml': 'site: { title: Teas, url: "https://example.org/" }' };
    const { html } = await siteWith('name: tea', '{site-title} at {site-url}', playbook);
    expect(texts(await html('tea/a'), 'p')).toEqual(['Teas at https://example.org']);
  });
});

describe("an unknown macro's stand-in", () => {
  test.each([
    [
      'See issue:12[the *leak*], or issue:a_b_c[].',
      '<p>See the <strong>leak</strong>, or <code>a_b_c</code>.</p>',
    ],
    ['In rfc:2324[section=2].', '<p>In <code>2324</code>.</p>'],
    ['plantuml::pot.puml[format=svg]', '<p>plantuml: <code>pot.puml</code></p>'],
    [
      'Give [pot|cup]:name[/key] or kind:[space/]name.',
      '<p>Give [pot|cup]:name[/key] or kind:[space/]name.</p>',
    ],
    ['== On issue:12[]', '<h2 id="_on_issue12">On issue:12[]</h2>'],
  ])('for %j', async (source, html) => {
    expect((await readPage(source)).html).toBe(html);
  });
});

describe('what Antora would have, and the sources lack', () => {
  const text =
    'xref:gone.adoc[] xref:far:a.adoc[] xref:other::a.adoc[] xref:attachment$a.pdf[]\n\ninclude::far:partial$a.adoc[]\n\n{built}';
  test.each([
    ['', '[{ url: . }]', 'error error error error error warning'],
    ['', '[{ url: . }, { url: "https://example.org/far.git" }]', 'error info info error info warning'],
    ['ext: { collector: { run: make } }', '[{ url: . }]', 'error error error info info info'],
  ])('is a note, given %j and the repositories %s', async (more, sources, severities) => {
    const files = component('c', `name: tea\n${more}`, { 'ROOT/pages/a.adoc': text });
    const playbook = { 'antora-playbook.yml': `content: { sources: ${sources} }` };
    const { findings } = await siteOf({ ...files, ...playbook }, { sources: ['c'] });
    expect(findings.map(({ severity }) => severity).join(' ')).toBe(severities);
  });
});

test('a footnote right after a word is no unknown macro', async () => {
  expect((await readPage('The planfootnote:[In short.] holds.')).reported).toEqual([]);
});
