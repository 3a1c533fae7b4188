import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { afterAll, describe, expect, test } from 'vitest';
import type { Reference } from '../../../../integration/model/reference.ts';
import { textOf } from '../../../../integration/model/source-file.ts';
import { type Case, formatCases, parseCases } from './case-file.ts';
import { readPage, show } from './show.ts';

const folder = new URL('cases/', import.meta.url);
const isUpdating = Boolean(process.env.UPDATE_CASES);

/** Other ways to save the same text. */
const variants = {
  'trailing spaces': (text: string) => text.replaceAll('\n', '  \n'),
  'no final newline': (text: string) => text.trimEnd(),
  CRLF: (text: string) => text.replaceAll('\n', '\r\n'),
  tabs: (text: string, name: string) => (name.endsWith('.nim') ? text : text.replace(/^[ -~]+$/gm, withTabs)),
};

function withTabs(line: string) {
  return line.replace(/.{8}/g, (stop) => stop.replace(/ {2,}$/, '\t'));
}

async function run({ files, options }: Case, save = (text: string, _name: string) => text) {
  const saved = Object.fromEntries(Object.entries(files).map(([name, text]) => [name, save(text, name)]));
  const { page, findings } = await readPage(saved, JSON.parse(options || '{}'));
  const reported = findings.map(({ file, line, column, code }) => `${file}:${line}:${column} ${code}`);
  return { html: show(page), findings: reported.join('\n'), references: page.references };
}

/** `check --fix` rewrites a reference's span, so that must be the target and nothing else. */
function isMisplaced({ target, span }: Reference) {
  const bare = (text: string) => text.replace(/\n\s*(?:##|>)?|\s|\\/g, '');
  if (target.kind === 'name') return bare(textOf(span)) !== bare(target.name);
  const isMadeUp =
    target.kind !== 'url' || /^#(?:footnote|citation|target)|rfc-editor|peps\./.test(target.url);
  return !isMadeUp && bare(textOf(span)) !== bare(target.url);
}

describe.each(readdirSync(folder))('%s', (name) => {
  const cases = parseCases(readFileSync(new URL(name, folder), 'utf8'));
  if (isUpdating) afterAll(() => writeFileSync(new URL(name, folder), formatCases(cases)));

  test.for(cases.map((entry) => [entry.title, entry] as const))('%s', async ([, entry]) => {
    const { html, findings, references } = await run(entry);
    if (isUpdating) Object.assign(entry, { html, findings });
    expect(html).toBe(entry.html);
    expect(findings).toBe(entry.findings);
    expect(references.filter(isMisplaced).map(({ span }) => textOf(span))).toEqual([]);
    for (const [how, save] of Object.entries(variants)) {
      const saved = await run(entry, save);
      expect(saved.html, how).toBe(html);
      expect(
        saved.references.filter(isMisplaced).map(({ span }) => textOf(span)),
        how,
      ).toEqual([]);
    }
  });
});
