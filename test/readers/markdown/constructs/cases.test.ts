import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { toHtml } from 'hast-util-to-html';
import { afterAll, describe, expect, test } from 'vitest';
import { locate, textOf } from '../../../../integration/model/source-file.ts';
import { markdown, mdx } from '../../../../integration/readers/markdown/index.ts';
import { readFiles } from '../../../support/read.ts';
import { formatCases, parseCases } from '../../nim/markup/case-file.ts';

const folder = new URL('cases/', import.meta.url);
const isUpdating = Boolean(process.env.UPDATE_CASES);

/** Other ways to save the same text. */
const variants = {
  'no final newline': (text) => text.trimEnd(),
  'CRLF and a byte-order mark': (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`,
};

/** Annotations become attributes. A link to be resolved shows where its target is written. */
function annotate(node) {
  if (node.type !== 'element') return node;
  const { reference, code, drawing, tabs } = node.data ?? {};
  const place = reference && locate(reference.span);
  const properties = {
    ...node.properties,
    role: undefined,
    url: reference?.target.url,
    at: place && `${place.file}:${place.line}:${place.column}`,
    ...code,
    markedLines: code?.markedLines && [...code.markedLines].map(([index, mark]) => `${index + 1}:${mark}`),
    markedWords:
      code?.markedWords &&
      [...code.markedWords].flatMap(([index, marks]) =>
        marks.map(({ start, end, mark }) => `${index + 1}:${start}-${end}:${mark}`),
      ),
    hiddenLines: code?.hiddenLines && [...code.hiddenLines].map((index) => index + 1),
    drawn: drawing?.notation,
    selected: tabs?.selected ? String(tabs.selected) : undefined,
  };
  return { ...node, properties, children: node.children.map(annotate) };
}

async function run({ files, options }, save = (text) => text) {
  const saved = Object.fromEntries(Object.entries(files).map(([name, text]) => [name, save(text)]));
  const sources = [{ path: Object.keys(files)[0], ...JSON.parse(options || '{}') }];
  const { pages, findings } = await readFiles(saved, { sources, markups: [markdown, mdx] });
  const [page] = pages;
  // `check --fix` rewrites a reference's span, so that must be the target and nothing else.
  for (const { target, span } of page.references) {
    if (target.kind === 'url' && !target.url.startsWith('#fn') && !/^https:..git(hub|lab)/.test(target.url))
      expect(textOf(span)).toBe(target.url);
  }
  expect(structuredClone(page.body)).toEqual(page.body);
  return {
    html: page.body.children
      .map((node) => toHtml(annotate(node), { characterReferences: { useNamedReferences: true } }).trim())
      .filter(Boolean)
      .join('\n'),
    findings: findings.map(({ file, line, column, code }) => `${file}:${line}:${column} ${code}`).join('\n'),
  };
}

describe.each(readdirSync(folder))('%s', (name) => {
  const cases = parseCases(readFileSync(new URL(name, folder), 'utf8'));
  if (isUpdating) afterAll(() => writeFileSync(new URL(name, folder), formatCases(cases)));

  test.for(cases.map((entry) => [entry.title, entry] as const))('%s', async ([, entry]) => {
    const result = await run(entry);
    if (isUpdating) Object.assign(entry, result);
    expect(result).toEqual({ html: entry.html, findings: entry.findings });
    for (const [how, save] of Object.entries(variants)) expect(await run(entry, save), how).toEqual(result);
  });
});
