import { rmSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { expect, test } from 'vitest';
import { Pipeline } from '../../integration/pipeline.ts';
import { assets } from '../../integration/site/files/assets.ts';
import type { FileTree } from '../../integration/sources/file-tree.ts';
import { project } from '../support/project.ts';
import { published } from '../support/published.ts';

const files = {
  '.gitignore': 'draft.md\n',
  'draft.md': 'Not yet.\n',
  'README.md': '# Pot\n\n![Cup](doc/cup.svg) [Pour](/src/pot.nim#pour) [Gone](doc/cups.svg)\n',
  'doc/cup.svg': '<svg/>',
  'doc/guide.adoc': '= Guide\n\ninclude::../src/lid.nim[]\n',
  'pot.nimble': 'srcDir = "src"\n',
  'src/pot.nim': 'import lid\nproc pour*(lid: Lid) = discard\n',
  'src/lid.nim': 'type Lid* = object\n',
  'web/cup.ts': "import type { Tea } from './tea.ts';\nexport function fill(tea: Tea) {}\n",
  'web/tea.ts': 'export interface Tea {}\n',
};

function treeInMemory(root: string): FileTree {
  const contents = new Map(
    Object.entries(files).map(([name, text]) => [join(root, name), Buffer.from(text)]),
  );
  const below = (folder) => [...contents.keys()].filter((path) => path.startsWith(folder + sep));
  return {
    stat(path) {
      if (contents.has(path)) return { kind: 'file', size: contents.get(path).length };
      return below(path).length > 0 ? { kind: 'folder', size: 0 } : undefined;
    },
    realPath: (path) => path,
    entries(folder) {
      const kinds = below(folder).map((path) => [
        relative(folder, path).split(sep)[0],
        dirname(path) === folder ? 'file' : 'folder',
      ]);
      return [...new Map(kinds)].map(([name, kind]) => ({ name, kind }));
    },
    bytes: (path) => contents.get(path),
    repositoryRootOf: () => undefined,
    trackedDespiteRules: () => [],
  };
}

test('a tree that is not on the disk gives the site that the disk does', async () => {
  const root = project(files);
  const outputOf = async (outcome) => [await published(outcome), await assets.publish(outcome.site)];
  const fromDisk = await outputOf(await new Pipeline({}, { root }).run());
  expect(Object.keys(fromDisk[0].pages)).toEqual(
    expect.arrayContaining(['', 'doc/guide', 'src/pot', 'web/cup']),
  );
  rmSync(root, { recursive: true });
  expect(await outputOf(await new Pipeline({}, { root }, treeInMemory(root)).run())).toEqual(fromDisk);
});

test('two sites in one process keep apart, and neither depends on the current folder', async () => {
  const [one, two] = ['one', 'two'].map(
    (name) => new Pipeline({}, { root: project({ 'a.md': `[${name}](b.md)`, 'b.md': `# ${name}` }) }),
  );
  const sites = await Promise.all([one.run(), two.run()]);
  const linked = sites.map(({ site }) => [...site.pages[0].links.values()].map(({ label }) => label));
  expect(linked).toEqual([['one'], ['two']]);
});
