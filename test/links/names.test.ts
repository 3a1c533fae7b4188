import { expect, test } from 'vitest';
import { siteOf } from '../support/site.ts';

const files = {
  'lib/dirs.nim': [
    'type Kind* = enum plain, folder',
    'iterator walkDir*(dir: string): string = discard',
    'proc split*(s: string, sep: char) = discard',
    'proc split*(s: string, sep: string) = discard',
    'proc `$`*(kind: Kind): string = discard',
  ].join('\n'),
  'lib/os.nim': 'import dirs\nexport walkDir\n',
  'doc/manual.md': '# Tea manual\n\n## Steeping time\n',
};

test.each([
  ['walkDir iterator', '/lib/dirs/#walkDir.i,string'],
  ['walk_dir', '/lib/dirs/#walkDir.i,string'],
  ['split', '/lib/dirs/#split-procs-all'],
  ['proc split(s: string, sep: char)', '/lib/dirs/#split,string,char'],
  ['dirs.split', '/lib/dirs/#split-procs-all'],
  ['os.walkDir', '/lib/dirs/#walkDir.i,string'],
  ['`$`', '/lib/dirs/#$,Kind'],
  ['module lib/os', '/lib/os/'],
  ['Tea manual', '/doc/manual/'],
])('[%s] leads to %s from a comment and from a guide', async (name, href) => {
  const built = await siteOf({ ...files, 'here.nim': `## See [${name}].`, 'guide.md': `See [${name}].` });
  expect([built.hrefs('here'), built.hrefs('guide')]).toEqual([[href], [href]]);
  expect(built.reported).toEqual([]);
});

test('importdoc needs no earlier run, and labels links with their document', async () => {
  const built = await siteOf({
    ...files,
    'here.nim': '## .. importdoc:: dirs.nim, manual.md\n##\n## [walkDir], [Steeping time].',
  });
  const html = await built.html('here');
  expect(html).toContain('>dirs: walkDir</a>');
  expect(html).toContain('<a href="/doc/manual/#steeping-time">Tea manual: Steeping time</a>');
});

test('an importdoc that names no page is reported', async () => {
  expect((await siteOf({ 'here.nim': '## .. importdoc:: gone.nim' })).reported).toEqual([
    'here.nim:1:19 missing-page',
  ]);
});

test('a name that nothing has is a finding in a comment, and quiet prose in GitHub Markdown', async () => {
  const built = await siteOf({ 'here.nim': '## See [boil proc].', 'guide.md': 'See [boil proc].' });
  expect(built.reported).toEqual(['here.nim:1:9 unresolved-reference']);
  expect(await built.html('guide')).toContain('<p>See [boil proc].</p>');
});

test("a module's own symbol comes before an import's, and an import's before a stranger's", async () => {
  const both = 'proc pour*() = discard\nproc stir*() = discard\n';
  const built = await siteOf({
    'a.nim': both,
    'b.nim': both,
    'here.nim': '## [pour] [stir]\nimport b\nproc pour*() = discard',
  });
  expect(built.hrefs('here')).toEqual(['/here/#pour', '/b/#stir']);
  expect(built.reported).toEqual([]);
});

test('an ambiguous name is a warning, and leads to the target of highest priority', async () => {
  const built = await siteOf({
    'here.nim': '## [pour]\ntemplate pour*(a: int) = discard\nproc pour*(a: char) = discard',
  });
  expect(built.hrefs('here')).toEqual(['/here/#pour,char']);
  expect(built.reported).toEqual(['here.nim:1:5 ambiguous-reference']);
});

test('from another page, a member must be named with its type', async () => {
  const built = await siteOf({ ...files, 'guide.md': '[folder] [Kind.folder]' });
  expect(built.hrefs('guide')).toEqual([undefined, expect.stringMatching(/^\/lib\/dirs\/#.*folder/)]);
});

test('types link through imports and re-exports, and know the routines that use them', async () => {
  const built = await siteOf({
    'cup.nim': 'type Cup* = object',
    'other.nim': 'type Cup* = object',
    'crockery.nim': 'import cup\nexport cup',
    'pot.nim': 'import crockery\nproc fill*(a, b: Cup): Cup = a',
  });
  expect(new Set([...built.page('pot').links.values()].map(({ href }) => href))).toEqual(
    new Set(['/cup/#Cup']),
  );
  const uses = [...built.page('cup').usedBy.values()].flat();
  expect(uses.map(({ symbol, position }) => [symbol.name, position])).toEqual([
    ['fill', 'parameter'],
    ['fill', 'result'],
  ]);
});

test('re-exports honour `except`, and survive a circle', async () => {
  const built = await siteOf({
    'a.nim': 'import b\nexport b except hidden\nconst own* = 1',
    'b.nim': 'import a\nexport a\nconst shown* = 1\nconst hidden* = 1',
  });
  const passedOn = (route) => built.page(route).reexported.map(({ symbol }) => symbol.name);
  expect([passedOn('a'), passedOn('b')]).toEqual([['shown'], ['own']]);
});
