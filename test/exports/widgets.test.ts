import { expect, test } from 'vitest';
import { latexExporter } from '../../integration/exports/latex/index.ts';
import { textPublishers } from '../../integration/exports/markdown/index.ts';
import { sectionsOf } from '../../integration/site/search/sections.ts';
import { siteOf } from '../support/site.ts';

const page = `= Tea

Steep for latexmath:[t^2].

[tabs]
Green:: Two minutes.
Black:: Four minutes.

[latexmath]
++++
\\begin{align} a &= \\frac12 \\\\ b &= \\sqrt{c} \\end{align}
++++

[mermaid]
....
graph LR
  leaf --> cup
....

[source,sh,highlight=2]
----
fill
boil
----
`;

async function exported(make, source = page) {
  const { site } = await siteOf({ 'tea.adoc': source }, { sources: ['.'] });
  const [, content] = [...(await make(site))].find(([name]) => /^tea\b/.test(name));
  return String(typeof content === 'function' ? await content() : content);
}

test('a Markdown copy has every tab, and the forms that GitHub draws', async () => {
  const copy = await exported((site) => textPublishers.at(-1).publish(site));
  expect(copy).toContain('Steep for $`t^2`$.\n\n**Green**\n\nTwo minutes.\n\n**Black**\n\nFour minutes.');
  expect(copy).toContain('```math\n\\begin{align} a');
  expect(copy).toContain('```mermaid\ngraph LR\n  leaf --> cup\n```\n\n```sh {2}\nfill');
});

test('LaTeX sets formulas, and signs marked lines', async () => {
  const tex = await exported(latexExporter.export);
  expect(tex).toContain('Steep for \\(t^2\\).');
  expect(tex).toContain('\\[\\begin{aligned} a &= \\frac12 \\\\ b &= \\sqrt{c} \\end{aligned}\\]');
  expect(tex).toContain('\\dmkeyword{>\\ }');
});

test.each([
  '\\input{secret}',
  '\\def\\secret{1}',
  'secret % rest',
  '\\text{$secret$}',
  'secret ^^5c',
  '\\cancel{secret}',
])('LaTeX never runs the formula %s', async (formula) => {
  const tex = await exported(latexExporter.export, `latexmath:[${formula}]`);
  expect(tex.split('\\begin{document}')[1]).toMatch(/\\texttt\{.*secret/);
});

test('search reads closed tabs and the labels of diagrams', async () => {
  const site = await siteOf({ 'tea.adoc': page }, { sources: ['.'] });
  const text = sectionsOf(site.page('tea')).flatMap(({ blocks }) => blocks.map((block) => block.text));
  expect(text.join(' ')).toMatch(/Black\s+Four minutes\..*leaf --> cup/s);
});
