import { join } from 'node:path';
import { toHtml } from 'hast-util-to-html';
import { describe, expect, test } from 'vitest';
import { asciidoc } from '../../../integration/readers/asciidoc/index.ts';
import { readFiles } from '../../support/read.ts';
import { siteOf } from '../../support/site.ts';
import { component } from './support.ts';

const routesOf = ({ site }) => site.pages.map(({ route }) => route).sort();

describe('addresses', () => {
  test.each([
    ['name: tea\nversion: "1.0"', 'ROOT/pages/a.adoc', 'tea/1.0/a'],
    ['name: tea\nversion: 2', 'admin/pages/sub/a.adoc', 'tea/2/admin/sub/a'],
    ['name: tea\nversion: ~', 'ROOT/pages/a.adoc', 'tea/a'],
    ['name: tea\nversion: master', 'ROOT/pages/a.adoc', 'tea/a'],
    ['name: ROOT\nversion: true', 'ROOT/pages/a.adoc', 'a'],
  ])('%j and %s give %s', async (descriptor, file, route) => {
    expect(routesOf(await siteOf(component('docs', descriptor, { [file]: '= A' })))).toEqual([route]);
  });

  test('only pages are published', async () => {
    const site = await siteOf(
      component('docs', 'name: tea', {
        'ROOT/pages/a.adoc': '= A',
        'ROOT/pages/_hidden.adoc': 'x',
        'ROOT/partials/unused.adoc': '{undefined-here}',
        'ROOT/examples/sample.md': '# Sample',
        'ROOT/notes.adoc': 'x',
      }),
    );
    expect([routesOf(site), site.reported]).toEqual([['tea/a'], []]);
  });

  test('aliases and the start page are redirects, and an xref follows an alias', async () => {
    const site = await siteOf(
      component('docs', 'name: tea\nstart_page: admin:a.adoc', {
        'admin/pages/a.adoc': '= A\n:page-aliases: old.adoc, \\\n  ROOT:older.adoc',
        'ROOT/pages/b.adoc': 'xref:older.adoc[]',
      }),
    );
    expect(site.page('tea/admin/a').redirects).toEqual(['tea/admin/old', 'tea/older', 'tea/index']);
    expect(site.hrefs('tea/b')).toEqual(['/tea/admin/a/']);
  });
});

describe('resource ids', () => {
  const others = {
    ...component('v1', 'name: tea\nversion: "1.9"', { 'ROOT/pages/a.adoc': '= Old' }),
    ...component('v3', 'name: tea\nversion: "2.0"\nprerelease: true', { 'ROOT/pages/a.adoc': '= Next' }),
    ...component('more', 'name: tea\nversion: "1.10"', { 'extra/pages/a.adoc': '= Extra' }),
    ...component('shared', 'name: shared', {
      'ROOT/partials/outer.adoc': 'include::partial$inner.adoc[]',
      'ROOT/partials/inner.adoc': 'xref:a.adoc[]',
    }),
  };
  const siteWith = (text: string) =>
    siteOf({
      ...others,
      'loose.adoc': 'xref:tea::a.adoc[]',
      ...component('v2', 'name: tea\nversion: "1.10"', {
        'ROOT/pages/sub/here.adoc': text,
        'ROOT/pages/sub/near.adoc': '= Near',
        'ROOT/pages/a.adoc': '= Top\n\n== A *bold* step\n\n[[named,Its label]]\nx',
        'ROOT/images/plan.png': 'png',
        'ROOT/attachments/menu.txt': 'txt',
        'admin/pages/a.adoc': '= Admin',
        'admin/assets/images/plan.png': 'png',
      }),
    });

  test.each([
    ['xref:a.adoc[]', '"/tea/1.10/a/">Top<'],
    ['xref:./near.adoc[]', '"/tea/1.10/sub/near/">Near<'],
    ['<<a.adoc#_a_bold_step>>', '"/tea/1.10/a/#_a_bold_step">A bold step<'],
    ['xref:page$a.adoc#named[]', '"/tea/1.10/a/#named">Its label<'],
    ['xref:admin:a.adoc[_mine_]', '"/tea/1.10/admin/a/"><em>mine</em><'],
    ['xref:extra:a.adoc[]', '"/tea/1.10/extra/a/">Extra<'],
    ['xref:1.9@a.adoc[]', '"/tea/1.9/a/">Old<'],
    ['xref:2.0@tea:ROOT:a.adoc[]', '"/tea/2.0/a/">Next<'],
    ['image:admin:plan.png[xref=a.adoc]', '"/tea/1.10/a/"><img alt="plan"'],
    ['xref:tea::a.adoc[]', '"/tea/1.10/a/">Top<'],
    ['link:near{outfilesuffix}[x]', '"/tea/1.10/sub/near/">x<'],
    ['include::shared::partial$outer.adoc[]', '"/tea/1.10/a/">Top<'],
  ])('%s', async (text, expected) => {
    const site = await siteWith(text);
    expect(await site.html('tea/1.10/sub/here')).toContain(expected);
    expect(site.reported).toEqual([]);
  });

  test.each([
    ['image::plan.png[]', 'ROOT/images/plan.png'],
    ['image:admin:plan.png[]', 'admin/assets/images/plan.png'],
    ['xref:attachment$menu.txt[]', 'ROOT/attachments/menu.txt'],
    ['link:{attachmentsdir}/menu.txt[Menu]', 'ROOT/attachments/menu.txt'],
  ])('%s publishes %s', async (text, file) => {
    const { page, root } = await siteWith(text);
    expect([...page('tea/1.10/sub/here').links.values()]).toMatchObject([
      { asset: join(root, 'v2/modules', file) },
    ]);
  });

  test.each([
    ['xref:a.adoc#gone[]', 'missing-anchor', 'no anchor "gone"'],
    ['xref:gone.adoc[]', 'missing-page', 'pages/gone.adoc'],
    ['xref:coffee::a.adoc[]', 'missing-page', 'no component "coffee"'],
    ['xref:0.1@a.adoc[]', 'missing-page', 'no version "0.1"'],
    ['image::gone.png[]', 'missing-image', 'images/gone.png'],
    ['include::partials$a.adoc[]', 'missing-include', 'family'],
  ])('%s is reported', async (text, code, words) => {
    const { findings } = await siteWith(text);
    expect(findings).toMatchObject([{ code, line: 1, message: expect.stringContaining(words) }]);
  });

  test('a loose page can name a component', async () => {
    expect((await siteWith('x')).hrefs('loose')).toEqual(['/tea/1.10/a/']);
  });

  test.each([
    ['/d/modules/ROOT/pages/sub/b.adoc', '/d/modules/ROOT/pages/a.adoc', 'sub/b.adoc'],
    ['/d/modules/admin/images/p.png', '/d/modules/ROOT/pages/a.adoc', 'admin:p.png'],
    ['/d/modules/ROOT/attachments/m.pdf', '/d/modules/ROOT/nav.adoc', 'attachment$m.pdf'],
    ['/other/modules/ROOT/pages/b.adoc', '/d/modules/ROOT/pages/a.adoc', undefined],
    ['/d/b.adoc', '/d/sub/a.adoc', '../b.adoc'],
  ])('a repair spells %s from %s as %s', (path, page, spelling) => {
    expect(asciidoc.spellFile?.(path, page)).toBe(spelling);
  });
});

test('links lead to other formats and back', async () => {
  const site = await siteOf({
    'notes.md': '# Notes\n\n## Keys\n\n[a](docs/modules/ROOT/pages/a.adoc#here) [b](b.adoc)',
    'b.adoc': 'xref:notes.md#keys[] xref:pot.nim#pour[] link:notes.md[n]',
    'pot.nim': 'proc pour*() = discard',
    ...component('docs', 'name: tea', { 'ROOT/pages/a.adoc': '[[here]]\nxref:../../../../notes.md#keys[]' }),
  });
  expect(site.hrefs('notes')).toEqual(['/tea/a/#here', '/b/']);
  expect(site.hrefs('b')).toEqual(['/notes/#keys', '/pot/#pour', '/notes/']);
  expect(site.hrefs('tea/a')).toEqual(['/notes/#keys']);
});

test('attributes come from the options, the playbook, the component and the page, in that order', async () => {
  const descriptor = `name: tea
title: Tea
asciidoc:
  attributes: { a: component, b: component, c: component, d: component@, e: "{a}!", f: component }`;
  const page = '= T\n:c: page\n:d: page\n\n{a} {b} {c} {d} {e} {f} {page-component-title} {page-module}';
  const site = await siteOf(
    {
      'antora-playbook.yml': 'asciidoc:\n  attributes: { a: playbook, b: playbook, f: playbook@ }',
      ...component('docs', descriptor, { 'ROOT/pages/a.adoc': page }),
    },
    { sources: [{ path: 'docs', attributes: { a: 'option' } }] },
  );
  expect(await site.html('tea/a')).toContain('option playbook component page option! component Tea ROOT');
});

test.each([
  [['site-local.yml', 'site.yml'], 'site.yml'],
  [['docs/preview.yaml', 'site.yml'], 'docs/preview.yaml'],
  [['docs/site.yml', 'antora-playbook.yml'], 'antora-playbook.yml'],
])('of %j, the playbook is %s', async (names, chosen) => {
  const playbook = (name) => `content:\n  sources:\n  - url: .\nasciidoc:\n  attributes: { from: ${name} }`;
  const site = await siteOf({
    'ci.yml': 'asciidoc:\n  attributes: { from: nowhere }',
    ...Object.fromEntries(names.map((name) => [name, playbook(name)])),
    ...component('docs', 'name: tea', { 'ROOT/pages/a.adoc': '({from})' }),
  });
  expect(await site.html('tea/a')).toContain(`(${chosen})`);
});

test("under a playbook of another name, a heading has Antora's id and the default one", async () => {
  const site = await siteOf({
    'site.yml': "content:\n  sources: []\nasciidoc:\n  attributes: { idprefix: '', idseparator: '-' }",
    ...component('docs', 'name: tea', { 'ROOT/pages/a.adoc': '= A\n\n== Hot water\n\n[#own]\n== Cold' }),
  });
  const ids = [...(await site.html('tea/a')).matchAll(/ id="([^"]+)"/g)].map(([, id]) => id);
  expect(ids.filter((id) => /hot|own/.test(id))).toEqual(['hot-water', '_hot_water', 'own']);
});

test('a faulty antora.yml is reported once, and the pages are still built', async () => {
  const site = await siteOf(
    component('docs', 'name: tea\ntitle: a: b', { 'ROOT/pages/a.adoc': 'a', 'ROOT/pages/b.adoc': 'b' }),
  );
  expect(site.reported).toEqual(['docs/antora.yml:2:8 syntax-error']);
  expect(routesOf(site)).toEqual(['tea/a', 'tea/b']);
});

describe('navigation', () => {
  const navigationOf = async (files) => {
    const { pages, findings } = await readFiles(files, { markups: [asciidoc] });
    const lists = pages.filter(({ kind }) => kind === 'navigation').map(({ body }) => toHtml(body));
    return [...lists, ...findings.map(({ file, line, code }) => `${file}:${line} ${code}`)];
  };

  test('is nested lists, in the order of antora.yml', async () => {
    const descriptor =
      'name: tea\nnav:\n- modules/z/menu.adoc\n- modules/a/nav.adoc\n- modules/gone/nav.adoc';
    const files = component('docs', descriptor, {
      'z/menu.adoc': '.Title\n* xref:a.adoc[One]\n** Label\n+\n--\ninclude::partial$more.adoc[]\n--',
      'z/partials/more.adoc': '* Deep',
      'a/nav.adoc': '* Last',
      'a/other-nav.adoc': '* Unlisted',
    });
    expect(await navigationOf(files)).toEqual([
      '<ul><li>Title<ul><li><a>One</a><ul><li>Label<ul><li>Deep</li></ul></li></ul></li></ul></li><li>Last</li></ul>',
      'docs/antora.yml:5 missing-include',
    ]);
  });

  test('is found by name when none is listed', async () => {
    const files = component('docs', 'name: tea', {
      'Admin/lang-nav.adoc': '* Second',
      'ROOT/nav.adoc': '* First',
      'ROOT/naval.adoc': '* Never',
    });
    expect(await navigationOf(files)).toEqual(['<ul><li>First</li><li>Second</li></ul>']);
  });

  test('is headed by the component when there are several', async () => {
    const version = (number) =>
      component(`v${number}`, `name: tea\ntitle: Tea\nversion: ${number}`, { 'ROOT/nav.adoc': '* A' });
    expect(await navigationOf({ ...version(1), ...version(2) })).toEqual([
      '<ul><li>Tea 1<ul><li>A</li></ul></li></ul>',
      '<ul><li>Tea 2<ul><li>A</li></ul></li></ul>',
    ]);
  });

  test('is checked', async () => {
    const site = await siteOf(
      component('docs', 'name: tea', { 'ROOT/nav.adoc': '* xref:gone.adoc[]', 'ROOT/pages/a.adoc': 'a' }),
    );
    expect(site.reported).toEqual(['docs/modules/ROOT/nav.adoc:1:8 missing-page']);
  });
});
