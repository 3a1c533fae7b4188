import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  escapeCode,
  escapeText,
  escapeUrl,
  labelFor,
  wrapped,
} from '../../integration/exports/latex/escape.ts';
import { latexExporter } from '../../integration/exports/latex/index.ts';
import { isInstalled } from '../support/installed.ts';
import { type Files, project } from '../support/project.ts';
import { siteOf } from '../support/site.ts';

async function exported(files: Files) {
  const { site } = await siteOf(files, { title: 'Tea' });
  const warnings: string[] = [];
  const written = await latexExporter.export(site, (message) => warnings.push(message));
  const body = (name: string) => String(written.get(name)).split('\\begin{document}')[1] ?? '';
  return { written, warnings, body };
}

async function texOf(markdown: string) {
  return (await exported({ 'a.md': `# A\n\n${markdown}\n` })).body('a.tex');
}

function table(columns: number, cell: string) {
  const row = (text: string) => `${`|${text}`.repeat(columns)}|\n`;
  return row('Title') + row('-') + row(cell);
}

const svg =
  '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20"><rect width="40" height="20"/></svg>';

describe('escaping', () => {
  const anyText = fc.string({
    unit: fc.oneof(
      fc.constantFrom(...'\\{}$&#^_~%[] \n', '^^5c', '\\input'),
      fc.string({ unit: 'binary', maxLength: 1 }),
    ),
    maxLength: 60,
  });
  const holds = (check: (text: string) => void) =>
    fc.assert(fc.property(anyText, check), { seed: 8, numRuns: 1000 });

  test('every special character is spelt out', () => {
    expect(escapeText('\\ {a} $&#%_ ^~')).toBe(
      '\\textbackslash{} \\{a\\} \\$\\&\\#\\%\\_ \\textasciicircum{}\\textasciitilde{}',
    );
  });

  test("text and code leave no command but docmoor's own", () => {
    const own =
      /\\[{}$&#%_ -]|\\(text(backslash|ascii(circum|tilde))|dmbreak|dmcut)\{\}|\\dm(text|wide|missing|(script|rtl)\{\w+\})\{[^\\{}$&#^_%]+\}/g;
    holds((text) => {
      for (const tex of [escapeText(text), escapeCode(text, 8)])
        expect(tex.replace(own, '')).not.toMatch(/[\\{}$&#^_%\p{Cc}]/u);
    });
  });

  test('an address and a label hold only harmless characters', () => {
    holds((text) => {
      expect(escapeUrl(text)).toMatch(/^([\w:/?@!'*+,;=.-]|\\[%#&])*$/);
      expect(labelFor(text)).toMatch(/^id:[a-zA-Z\d.-]*$/);
    });
    expect(labelFor('a,b')).not.toBe(labelFor('a.2Cb'));
  });

  test('letters beyond Latin are handed to the commands that find a font', () => {
    expect(escapeText('é мир 字 שלום עולם \u001b')).toBe(
      'é \\dmtext{мир} \\dmwide{字} \\dmrtl{Hebrew}{שלום עולם} \\dmmissing{27}',
    );
  });

  test('no line is too long for TeX, and none is empty', () => {
    const lines = wrapped(escapeText(`${'x'.repeat(50_000)} ${'word '.repeat(10_000)}end`)).split('\n');
    expect(lines.filter((line) => line.length > 1100 || line === '')).toEqual([]);
  });
});

describe('a document', () => {
  test('has its title once, contents, sections and an index', async () => {
    const { written, body } = await exported({ 'a.md': '# Brewing\n\n## One\n\n### Two\n' });
    expect(written.get('a.tex')).toContain('\\newcommand\\dmpagetitle{Brewing}');
    expect(body('a.tex')).not.toContain('Brewing');
    expect(body('a.tex')).toContain('\\dmcontents');
    expect(body('a.tex')).toContain('\\section[{One}]{\\dmanchor{id:one}One}');
    expect(body('a.tex')).toContain('\\subsection[{Two}]');
    expect(body('a.tex')).toContain('\\dmindexentry{Two}\\dmpage{id:two}');
  });

  test('defines each label that it uses, once', async () => {
    const { body } = await exported({
      'a.nim': `## [Tide], [ebb], [pour]
type Tide* = enum ebb, flood
proc pour*(t: Tide) = discard
proc pour*(n: int) = discard
`,
    });
    const named = (command: RegExp) => [...body('a.tex').matchAll(command)].map(([, label]) => label);
    const defined = named(/\\dmanchor\{(.*?)\}/g);
    const used = named(/\\(?:hyperref\[|dmpage\{|dmbookmark\{)(.*?)[\]}]/g);
    expect(used).toEqual(expect.arrayContaining(['id:Tide', 'id:Tide.2Eebb', 'id:pour-procs-all']));
    expect(defined).toEqual(expect.arrayContaining(used));
    expect(new Set(defined).size).toBe(defined.length);
  });

  test("links to another page's PDF and to the web, but starts no program", async () => {
    const { body } = await exported({
      'a.md': '# A\n\n[b](b.md#part) [web](https://example.org/?a=1&b#c) [run](run:calc) [file](file:///a)\n',
      'b.md': '# B\n\n## Part\n',
    });
    expect(body('a.tex')).toContain(
      '\\href{b.pdf\\#id:part}{b} \\href{https://example.org/?a=1\\&b\\#c}{web} run file',
    );
  });

  test('keeps the spaces and numbers of code, which cannot end its block', async () => {
    const tex = await texOf('```text number-lines=7\n  a\n\\end{dmcode}\n```');
    expect(tex).toContain('\\dmline{7}{6}{\\ \\ a}');
    expect(tex.match(/\\end\{dmcode\}/g)).toHaveLength(1);
  });

  test('sets a table in columns only if it fits', async () => {
    expect(await texOf(table(4, 'short'))).toContain('\\begin{dmtable}');
    for (const unfit of [table(30, 'short'), table(2, 'tall '.repeat(2000))]) {
      const tex = await texOf(unfit);
      expect(tex).not.toContain('\\begin{dmtable}');
      expect(tex).toContain('\\textbf{Title:}');
    }
  });

  test('has images as PNG files, and the description of one that is damaged', async () => {
    const { written, warnings, body } = await exported({
      'a.md': '# A\n\n![plan](<a}b.svg>) ![torn](torn.png)\n',
      'a}b.svg': svg,
      'torn.png': 'no image',
    });
    const name = /\\dmimage\{30\}\{(images\/[\da-f]+\.png)\} \[torn\]/.exec(body('a.tex'))?.[1] ?? '';
    expect(Buffer.from(written.get(name) ?? '').toString('latin1', 1, 4)).toBe('PNG');
    expect(warnings).toEqual([expect.stringContaining('torn.png is shown as its description.')]);
  });
});

test('files are named safely, and no two alike', async () => {
  const names = ['x/os.md', 'y/os.md', 'x/only.md', 'é $.md', 'e.md', 'docmoor-custom.md'];
  const { written } = await exported(Object.fromEntries(names.map((name) => [name, '# A\n'])));
  expect([...written.keys()].sort()).toEqual(
    ['docmoor-custom-2', 'e-2', 'e', 'only', 'x-os', 'y-os'].map((name) => `${name}.tex`),
  );
});

const awkward = `# 100% of $x_1$ & {more} привет

\\\\input{nowhere} ^^5c # ~ --flag ~~gone~~ 漢字 → שלום עולם नमस्ते 🎉 \u0007[^note] [down](#in-a_b) ![plan](plan.svg)
[web](<https://example.org/a%20b{}$~^#x>) ${'long'.repeat(100)}

[^note]: A note.

## In \`a_b\` [x]

${Array.from({ length: 30 }, (_, depth) => `${'  '.repeat(depth)}- level`).join('\n')}

1. \`\`\`nim
   \\end{dmcode} ${'x '.repeat(3000)}
   \`\`\`
2.
3. ${table(2, '[1]').replaceAll('\n', '\n   ')}

> [!WARNING]
> - [x] done

${table(30, 'wide')}
${table(3, 'a')}${'|a|*b|c|\n'.repeat(150)}
<table><tr><th colspan=2 id=head>a<tr><td rowspan=2><ul><li>b</ul><td><pre>c</pre><tr><td><table><tr><td>d</table></table>
`;

test.skipIf(!process.env.DOCMOOR_TEST_TEX || !isInstalled('xelatex')).each([
  ['awkward.md', awkward],
  [
    'ops.nim',
    'type A* = object\n  b*: int ## `%`\nproc `\\`*(a: A) = discard\nproc `[]=`*(a: A) = ## [A]\n  discard\n',
  ],
  ['plain.adoc', '= Plain\n\nNOTE: See <<b>>.footnote:[Why.]\n\n[#b]\n== B\n\nterm:: text\n'],
])('XeLaTeX sets %s with nothing undefined, missing or too wide', async (name, source) => {
  const folder = project(Object.fromEntries((await exported({ [name]: source, 'plan.svg': svg })).written));
  const [stem] = name.split('.');
  const run = () =>
    spawnSync('xelatex', ['-halt-on-error', '-no-shell-escape', `${stem}.tex`], { cwd: folder });
  const statuses = [run().status, run().status];
  const log = readFileSync(join(folder, `${stem}.log`), 'utf8');
  expect(log.match(/^(!|Overfull|Missing character|LaTeX Warning: .*(undefined|multiply)).*/gm)).toBeNull();
  expect(statuses).toEqual([0, 0]);
});
