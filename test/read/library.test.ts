import { join } from 'node:path';
import { toString as plainText } from 'hast-util-to-string';
import { expect, test, vi } from 'vitest';
import { root as rootNode } from '../../integration/model/tree.ts';
import { Pipeline } from '../../integration/pipeline.ts';
import { project, writeFiles } from '../support/project.ts';

const modules = {
  'main.nim': 'import later\ninclude part\n',
  'part.nim': 'const a* = 1\n',
  'other.nim': 'import part2\n',
  'part2.nim': 'const b* = 1\n',
  'guide.md': 'Text.',
};

/** Runs the pipeline before and after files are written. */
async function change(files, edits, options = {}) {
  const root = project(files);
  const pipeline = new Pipeline(options, { root });
  const before = await pipeline.run();
  const kept = new Set(before.site.pages.map(({ body }) => body));
  writeFiles(root, edits);
  const after = await pipeline.run();
  const reread = after.site.pages.filter(({ body }) => !kept.has(body)).map(({ file }) => file.name);
  return { before, after, reread };
}

test('a change to a file reads its own page again, and no other', async () => {
  expect((await change(modules, { 'part2.nim': 'const c* = 1\n' })).reread).toEqual(['part2.nim']);
});

test('a save that changes nothing reads nothing again', async () => {
  expect((await change(modules, modules)).reread).toEqual([]);
});

test('a change to an included file reads the page that includes it again', async () => {
  expect((await change(modules, { 'part.nim': 'const c* = 1\n' })).reread).toEqual(['main.nim']);
});

test('a new file reads again the pages that had looked for it', async () => {
  const { reread } = await change(modules, { 'later.nim': 'const c* = 1\n' });
  expect(reread).toEqual(expect.arrayContaining(['later.nim', 'main.nim']));
});

test("an edit that turns a folder's vote reads its neighbours again, and any other edit does not", async () => {
  const files = { 'a.md': '.. note:: Hot.\n', 'b.md': 'Plain.\n', 'c.md': '# Tea & milk\n' };
  const turned = await change(files, { 'b.md': '.. note:: Cold.\n' });
  expect([turned.reread, turned.after.site.pages[2].reader]).toEqual([['b.md', 'c.md'], 'nim']);
  expect((await change(files, { 'b.md': 'Plainer.\n' })).reread).toEqual(['b.md']);
});

const parsed = (context) => JSON.parse(context.read(join(context.root, 'menu.json')).text);

test.each([
  ['itself', parsed],
  ['in shared work', (context) => context.once('menu', parsed)],
])('a reader that threw runs again once the file that it read %s is mended', async (_, menuFrom) => {
  const read = (_text, context) => ({ kind: 'guide', title: menuFrom(context).title, body: rootNode() });
  const { before, after } = await change(
    { 'today.menu': 'Tea.', 'menu.json': '{' },
    { 'menu.json': '{ "title": "Teas" }' },
    { markups: [{ name: 'menu', extensions: ['.menu'], read }] },
  );
  expect(before.findings.map(({ code }) => code)).toEqual(['unreadable-file']);
  expect([after.findings, after.site.pages[0].title]).toEqual([[], 'Teas']);
});

test('a page that shows the date is not taken from the cache on a later day', async () => {
  const root = project({ 'a.adoc': ':built: {localdate}\n\nBuilt on {built}.\n' });
  const textOn = async (day) => {
    vi.stubEnv('SOURCE_DATE_EPOCH', String(day * 86_400));
    const { site } = await new Pipeline({}, { root }).run();
    vi.unstubAllEnvs();
    return plainText(site.pages[0].body);
  };
  expect([await textOn(1), await textOn(2)]).toEqual(['Built on 1970-01-02.', 'Built on 1970-01-03.']);
});
