import { rmSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Pipeline } from '../../integration/pipeline.ts';
import { Highlighter } from '../../integration/site/render/highlight.ts';
import { project, writeFiles } from '../support/project.ts';
import { published } from '../support/published.ts';

/** What each file may say. The texts are chosen so that a file often changes what another one means. */
const versions = {
  'pot.nimble': ['srcDir = "src"\n', 'srcDir = "src/parts"\n', 'requires "lid"\n'],
  'src/nim.cfg': ['--path:"parts"\n', '--path:"../doc"\n'],
  'src/pot.nim': [
    '## See [Lid] and [brew].\nimport lid\nproc brew*(lid: Lid) = discard\n',
    'include parts/lid\nproc pour*(lid: Lid) = discard\n',
    '## .. include:: ../doc/shared.rst\ninclude lid\n',
    'import lid\nmake(fit)\nproc seal*(lid: Lid) = discard\n',
  ],
  'src/lid.nim': [
    'type Lid* = object\n',
    'import pot\nexport pot\n',
    'type\n  Cap = object\n  Lid* = Cap\ntemplate make*(name) =\n  proc name*() = discard\n',
  ],
  'src/parts/lid.nim': ['type Lid* = enum open, shut\n', 'proc seal*( = "\n'],
  'doc/shared.rst': ['Shared\n======\n', '.. include:: shared.rst\n'],
  'doc/a.md': [
    '# Tea & milk\n\n[b](b.md#hot-cold)\n',
    '.. include:: shared.rst\n',
    '---\nmarkup: nim\n---\n',
  ],
  'doc/b.md': ['## Hot & cold\n\n![cup](cup.svg)\n', '.. note:: See [pour].\n'],
  'doc/c.md': ['[a](a.md) [pot](../src/pot.nim#brew)\n', '.. note:: Hot.\n'],
  'doc/cup.svg': ['<svg/>', '<svg onload="x()"/>'],
  'doc/d.mdx': ["import Cup from './Cup.astro';\n\n<Cup />\n", '# Cups\n'],
  'doc/Cup.astro': ['<p>Cup</p>'],
  '.gitignore': ['doc/c.md\n', 'parts/\n'],
  'man/antora.yml': [
    'name: man\nversion: ~\nnav: [modules/ROOT/nav.adoc]\n',
    "name: man\nversion: '2'\n",
    ': [',
  ],
  'man/modules/ROOT/nav.adoc': ['* xref:one.adoc[]\n', '* xref:two.adoc[]\n* xref:old.adoc[]\n'],
  'man/modules/ROOT/pages/one.adoc': ['= One\n\ninclude::partial$p.adoc[]\n', '= One\n\nxref:old.adoc[]\n'],
  'man/modules/ROOT/pages/two.adoc': ['= Two\n:page-aliases: old.adoc\n', '= Two\n\nxref:one.adoc#p[]\n'],
  'man/modules/ROOT/partials/p.adoc': ['[#p]\nPart.\n', 'include::partial$p.adoc[]\n'],
};

const slowVersions = {
  'web/cup.ts': ['/** See {@link Tea}. */\nexport class Cup {}\n', "export * from './tea.ts';\n"],
  'web/tea.ts': [
    'export type Tea = 1;\n',
    "import { Cup } from './cup.ts';\nexport const tea = new Cup();\n",
  ],
  'web/package.json': [
    '{ "name": "web", "exports": "./dist/cup.js" }',
    '{ "name": "tea", "main": "tea.js" }',
    '{',
  ],
  'can/Cup.mo': ['import Tea "Tea";\nmodule { public func fill(t : Tea.Tea) {} }\n', 'module {'],
  'can/Tea.mo': ['module { public type Tea = Nat }\n', 'module {}\n'],
};

function histories(texts) {
  const edit = fc.oneof(
    ...Object.entries(texts).map(([path, options]) =>
      fc.record({ path: fc.constant(path), text: fc.constantFrom(...options) }),
    ),
  );
  const removal = fc.record({
    path: fc.constantFrom(...Object.keys(texts), 'src/parts', 'man/modules/ROOT/partials'),
  });
  const step = fc.array(fc.oneof({ arbitrary: edit, weight: 3 }, removal), { minLength: 1, maxLength: 3 });
  return fc.array(step, { minLength: 8, maxLength: 8 });
}

test.each([
  ['Nim, Markdown, MDX and Antora', versions, 25],
  ['TypeScript and Motoko', slowVersions, 1],
])('after any edits to %s, the updated site equals a fresh one', async (_, texts, numRuns) => {
  const highlighter = new Highlighter([]);
  const check = async (steps) => {
    const first = Object.entries({ ...versions, ...texts }).map(([path, [text]]) => [path, text]);
    const root = project({ ...Object.fromEntries(first), 'README.md': '# Pot\n' });
    const running = new Pipeline({}, { root });
    await running.run();
    for (const step of steps) {
      for (const { path, text } of step) {
        if (text) writeFiles(root, { [path]: text });
        else rmSync(join(root, path), { recursive: true, force: true });
      }
      const fresh = await published(await new Pipeline({}, { root }).run(), highlighter);
      expect(await published(await running.run(), highlighter)).toEqual(fresh);
    }
  };
  await fc.assert(fc.asyncProperty(histories(texts), check), { seed: 11, numRuns, endOnFailure: true });
});
