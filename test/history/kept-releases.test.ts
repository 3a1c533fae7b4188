import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Session } from '../../integration/astro/session.ts';
import { Pipeline } from '../../integration/pipeline.ts';
import { publishers } from '../../integration/publishers.ts';
import { project, writeFiles } from '../support/project.ts';
import { git, repository } from '../support/repository.ts';

/** All that a build makes of the releases, and the names of those that it had to read for that. */
async function build(root, options, host) {
  const read = new Set();
  const progress = (stage, done) => done && stage.startsWith('history ') && read.add(stage.slice(8));
  const { pages, site } = await new Session(
    new Pipeline(options, { root, ...host }),
    progress,
    true,
  ).current();
  const made = { frames: site.editions.map(({ frames }) => frames), files: [] };
  for (const [route, render] of pages) made[route] = await render();
  for (const edition of site.editions)
    for (const publisher of publishers) made.files.push(await edition.filesOf(publisher));
  return { made, read: [...read] };
}

const pot = (...names) => names.map((name) => `proc ${name}*() = discard`).join('\n');

/** Two releases whose pages depend on the Astro project, an inventory, a file outside, and the remote. */
function portal() {
  const outside = project({
    'part.adoc': 'Warm it.',
    'other.idx': 'nimTitle\tcup\tcup.html\tmodule cup\t\t0\n',
  });
  const guides = {
    'a.md': '# A\n\n[menu](/menu.pdf) [fill proc]',
    'b.adoc': `= B\n\ninclude::${join(outside, 'part.adoc')}[]`,
  };
  const root = repository({
    v1: { ...guides, 'pot.nim': pot('brew') },
    v2: { ...guides, 'pot.nim': pot('brew', 'pour') },
    next: { ...guides, 'pot.nim': pot('brew', 'pour', 'rinse') },
  });
  git(root, 'remote', 'add', 'origin', 'https://github.com/o/pot');
  const inventories = [{ from: join(outside, 'other.idx'), url: 'https://example.org/' }];
  const options = { versions: 'v*', allow: [outside], inventories };
  const astro = { pagesDir: join(root, 'src/pages'), publicDir: join(root, 'public'), routes: [] };
  // Pagefind would take most of these tests' time.
  const host = { astro, hostSearches: true };
  return { root, outside, options, run: (more) => build(root, { ...options, ...more }, host) };
}

test('a release is read once, whatever happens to the working tree', async () => {
  const { root, run } = portal();
  expect((await run()).read).toEqual(['v1', 'v2']);
  writeFiles(root, { 'pot.nim': pot('pour', 'dry') });
  git(root, 'commit', '--all', '-m', 'More');
  const { made, read } = await run();
  expect(read).toEqual([]);
  expect(made).toEqual((await run({ cache: false })).made);
});

test('so is one that is only history', async () => {
  const { run } = portal();
  const options = { versions: undefined, history: 'v*' };
  const first = await run(options);
  expect(await run(options)).toEqual({ ...first, read: [] });
  expect(first.made.pot.html).toContain('Added in v2');
});

test.each([
  ['an earlier tag', ({ root }) => git(root, 'tag', '--force', 'v1', 'v2')],
  ['the remote', ({ root }) => git(root, 'remote', 'set-url', 'origin', 'https://github.com/p/pot')],
  ['a file outside the repository', ({ outside }) => writeFiles(outside, { 'part.adoc': 'Cool it.' })],
  ["the Astro project's files", ({ root }) => writeFiles(root, { 'public/menu.pdf': '' })],
  [
    'an inventory',
    ({ outside }) =>
      writeFiles(outside, {
        'other.idx': 'nimTitle\tcup\tcup.html\tmodule cup\t\t0\nnim\tfill\tcup.html#fill\tproc fill()\t\t1\n',
      }),
  ],
  ['an option', ({ options }) => Object.assign(options, { title: 'Teapot' })],
])('a change to %s shows in the later release', async (_, change) => {
  const subject = portal();
  const ofRelease = ({ made }) => [made.frames.at(-1), made['v2/a'], made['v2/b'], made['v2/pot']];
  const before = await subject.run();
  change(subject);
  const after = await subject.run();
  expect(ofRelease(after)).not.toEqual(ofRelease(before));
  expect(after.made).toEqual((await subject.run({ cache: false })).made);
});

test('a release that shows the time is read each time', async () => {
  const root = repository({ v1: { 'a.adoc': '= A\n\nIt is {localtime}.' } });
  await build(root, { versions: 'v1' });
  expect((await build(root, { versions: 'v1' })).read).toEqual(['v1']);
});
