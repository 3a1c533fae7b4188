import { describe, expect, test } from 'vitest';
import { all, byId, ids, links, many, outline, rendered, texts } from './support.ts';

const files = {
  'pot.nim': `## A pot.
##
## all-procs
## =========
import lid, std/math
export lid, math

proc pour*(cups: int) = ## Pours cups.
  discard
type Pot* = object
  litres*: float ## At most **two**.
proc main*(): Pot {.raises: [IOError, ValueError, OSError], tags: [].} = discard
proc pour*(pot: Pot) {.deprecated: "use \`tip\`".} = discard
when defined(steam):
  proc search*() {.since: (1, 3).} = discard
`,
  'lid.nim':
    'proc lift*() = ## Lifts the lid.\n  discard\nproc lift*(n: int) = discard\nproc main*() = discard\n',
  'guide.md': '# Guide\n\n[Pour](pot.nim#pour,int), or read [on](pot.nim).',
};

describe.each(['grouped', 'source'])('in %s order', (symbolOrder) => {
  test('every anchor is on its page once, and no other id could be a word', async () => {
    const { site, entry } = await rendered(
      {
        ...files,
        'queue.mo': 'module { public class Queue() { public func put(n : Nat) {}; public let size = 0 } }',
      },
      { symbolOrder },
    );
    expect(site.pages).toHaveLength(4);
    for (const page of site.pages) {
      const { html, tocHtml } = await entry(page.route);
      const wanted = [...page.anchors.keys(), ...page.reexported.flatMap(({ ids }) => ids)];
      expect(
        ids(html)
          .filter((id) => !id.startsWith('docmoor:'))
          .sort(),
      ).toEqual(wanted.sort());
      expect(ids(html)).toEqual(
        expect.arrayContaining(all(tocHtml, 'a').map(({ properties }) => properties.href.slice(1))),
      );
    }
  });

  test('the same files give the same pages', async () => {
    const options = { symbolOrder, title: 'Pots' };
    const [first, second] = [await rendered(files, options), await rendered(files, options)];
    for (const route of first.routes) expect(await first.entry(route)).toEqual(await second.entry(route));
  });
});

test('overloads are grouped, by section and name', async () => {
  const { html, tocHtml } = await (await rendered(files)).entry('pot');
  expect(outline(tocHtml).slice(1)).toEqual([
    ['Types', ['Pot']],
    ['Procs', ['main', 'pour', 'search']],
    ['Re-exports', [['lid', ['lift']]]],
    'Imports',
  ]);
  expect(texts(byId(html, 'pour-procs-all'), 'pre')).toEqual(['proc pour(cups: int)', 'proc pour(pot: Pot)']);
});

test('source order keeps overloads apart', async () => {
  const { tocHtml } = await (await rendered(files, { symbolOrder: 'source' })).entry('pot');
  expect(outline(tocHtml)[1]).toEqual(['Symbols', ['pour', 'Pot', 'main', 'pour', 'search']]);
});

test('a symbol has its badges, members, linked types and folded pragmas', async () => {
  const html = await (await rendered(files)).html('pot');
  expect(texts(byId(html, 'search'), '.dm-badges')).toEqual(['when defined(steam) Since 1.3']);
  expect(texts(byId(html, 'pour,Pot'), '.dm-badges')).toEqual(['Deprecated use tip']);
  expect(texts(byId(html, 'Pot.litres'), 'strong')).toEqual(['two']);
  expect(links(all(byId(html, 'main'), 'pre')[0])).toEqual(['Pot -> /pot/#Pot']);
  expect(texts(html, '.dm-folded')).toEqual(['{.raises: [IOError, ValueError, OSError], tags: [].}']);
});

test('a symbol links to its line in the repository', async () => {
  const git = { url: 'https://github.com/owner/pot', commit: 'v1', devel: 'next' };
  expect(links(byId(await (await rendered(files, { git })).html('pot'), 'pour,int'))).toEqual(
    expect.arrayContaining([
      'Source -> https://github.com/owner/pot/blob/v1/pot.nim#L8',
      'Edit -> https://github.com/owner/pot/edit/next/pot.nim#L8',
    ]),
  );
});

test('an example shows the options that it runs with', async () => {
  const { html } = await rendered({ 'a.nim': 'proc f*() =\n  runnableExamples("-r:off"): f()' });
  expect(texts(await html('a'), 'figcaption')).toEqual(['Example -r:off']);
});

test('re-exports and imports say where they lead, or that they are not here', async () => {
  const html = await (await rendered(files)).html('pot');
  expect(texts(html, 'h3')).toContain('Defined in lid');
  expect([links(byId(html, 'lift')), texts(byId(html, 'lift'), 'dd')]).toEqual([
    ['lift -> /lid/#lift'],
    ['Lifts the lid.'],
  ]);
  expect(texts(html, 'p')).toContain('Not documented on this site: std/math');
  const [imports] = all(html, '.dm-imports');
  expect([texts(html, '.dm-imports'), links(imports)]).toEqual([['lid, std/math'], ['lid -> /lid/']]);
});

describe('uses', () => {
  test('list the routines of a type, and the pages that link to a symbol', async () => {
    const html = await (await rendered(files)).html('pot');
    const [ofType] = all(byId(html, 'Pot'), '.dm-uses');
    expect(texts(ofType, 'dt')).toEqual(['Taken by', 'Returned by']);
    expect(links(ofType)).toEqual(['pour -> /pot/#pour,Pot', 'main -> /pot/#main']);
    expect(links(all(byId(html, 'pour,int'), '.dm-uses')[0])).toEqual(['Guide -> /guide/']);
  });

  test('are cut short, with the whole list on a page of its own', async () => {
    const users = many(30, (n) => [`user${n}.nim`, 'import pot\nproc fill*(pot: Pot) = discard']);
    const { html } = await rendered({ ...users, 'pot.nim': 'type Pot* = object' });
    const shown = links(all(await html('pot'), '.dm-uses')[0]);
    expect(shown).toHaveLength(13);
    expect(shown.at(-1)).toBe('and 18 more -> /_docmoor/uses/pot-uses/#takes-Pot');
    const whole = links(byId(await html('_docmoor/uses/pot-uses'), 'takes-Pot'));
    expect([whole.length, whole.at(-1)]).toEqual([30, 'user029.fill -> /user029/#fill,Pot']);
  });
});

test('names, conditions and advice stay text', async () => {
  const source = 'when x < "<img>":\n  proc `<b>`*(s = "<script>") {.deprecated: "<iframe>".} = discard';
  const { routes, entry } = await rendered({ "a'&b.nim": source });
  for (const route of routes) {
    const { html, tocHtml, sidebarHtml } = await entry(route);
    expect(['img', 'b', 'script', 'iframe'].flatMap((tag) => all(html + tocHtml + sidebarHtml, tag))).toEqual(
      [],
    );
  }
  expect(texts((await entry("a'&b")).html, '.dm-badges')).toEqual(['when x < "<img>" Deprecated <iframe>']);
});
