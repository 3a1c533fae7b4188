import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { fix } from '../../check/support.ts';
import { project } from '../../support/project.ts';
import { siteAt } from '../../support/site.ts';

/** `--fix` makes `p.html#hottap` one longer, and `p.html#hot--tap` one shorter. */
async function fixed(name: string, text: string) {
  const root = project({ 'p.md': '# P\n\n## Hot tap\n', [name]: text });
  await fix(root);
  return { text: readFileSync(join(root, name), 'utf8'), reported: (await siteAt(root)).reported };
}

/** The drawings have `'` for a backtick. */
const rst = (drawing: string) => drawing.slice(1).replaceAll("'", '`');

const drawings = [
  [
    'a simple table',
    `
======================  ======  ====
Links_and_their_long_names      More
------------------------------  ----
'水 <p.html#hottap>'_.  one     1
                        more

'b <p.html#hot--tap>'_  two
short
======================  ======  ====
`,
    `
=======================  ======  ====
Links_and_their_long_names       More
-------------------------------  ----
'水 <p.html#hot-tap>'_.  one     1
                         more

'b <p.html#hot-tap>'_    two
short
=======================  ======  ====
`,
  ],
  [
    'a simple table with a header, but not its neighbour',
    `
====================  =
a                     b
====================  =

====================  =
Head                  c
====================  =
'a <p.html#hottap>'_  d
====================  =
`,
    `
====================  =
a                     b
====================  =

=====================  =
Head                   c
=====================  =
'a <p.html#hot-tap>'_  d
=====================  =
`,
  ],
  [
    'a grid with merged cells',
    `
+-------------------------------------------------+
| Both                                            |
+======================+==========================+
| 'a <p.html#hottap>'_ | 'b <p.html#hottap>'_     |
|                      +--------------------------+
| more                 | 'c <p.html#hot--tap>'_   |
+----------------------+--------------------------+
`,
    `
+--------------------------------------------------+
| Both                                             |
+=======================+==========================+
| 'a <p.html#hot-tap>'_ | 'b <p.html#hot-tap>'_    |
|                       +--------------------------+
| more                  | 'c <p.html#hot-tap>'_    |
+-----------------------+--------------------------+
`,
  ],
  [
    "a heading's lines",
    `
====================
'a <p.html#hottap>'_
====================
`,
    `
=====================
'a <p.html#hot-tap>'_
=====================
`,
  ],
];

const asComment = (text: string) =>
  `proc f*() =\n${text.replace(/^(?=.|\n)/gm, '  ## ').replace(/ +$/gm, '')}  discard\n`;

test.each(drawings)('--fix redraws %s', async (_, before, after) => {
  const withCrlf = (text: string) => text.replaceAll('\n', '\r\n');
  for (const [name, save] of [
    ['a.rst', String],
    ['a.rst', withCrlf],
    ['a.nim', asComment],
  ] as const) {
    expect(await fixed(name, save(rst(before)))).toEqual({ text: save(rst(after)), reported: [] });
  }
});

test('a row that has room changes nothing else', async () => {
  const table = (id: string) =>
    rst(`\n=======================  =\n'a <p.html#${id}>'_     b\n=======================  =\n`);
  expect((await fixed('a.rst', table('hottap'))).text).toBe(table('hot-tap'));
});

test('a table with tabs is left to its author', async () => {
  const table = rst("\n====================    =\n'a <p.html#hottap>'_\tb\n====================    =\n");
  expect(await fixed('a.rst', table)).toEqual({ text: table, reported: ['a.rst:2:5 missing-anchor'] });
});
