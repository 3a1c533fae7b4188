import { readFileSync } from 'node:fs';
import { stripVTControlCharacters } from 'node:util';
import { expect, test } from 'vitest';
import { formatGithub } from '../../integration/check/report-data.ts';
import { formatText } from '../../integration/check/report-text.ts';
import { defaultSeverities } from '../../integration/model/codes.ts';
import type { Files } from '../support/project.ts';
import { siteOf } from '../support/site.ts';

const textFor = async (files: Files) => stripVTControlCharacters(formatText((await siteOf(files)).findings));

test('marks the target in its line, by the width that a terminal gives it', async () => {
  expect(await textFor({ 'a.md': '# Hot tap\n\n茶\t[x](#hottap).\n' })).toBe(`\
a.md:3:7 error missing-anchor: a.md has no anchor "hottap".
  3 | 茶  [x](#hottap).
    |         ^^^^^^^
    = \`docmoor check --fix\` writes: #hot-tap

`);
});

test('shows only the part of a long line that is near the target', async () => {
  const filler = 'word '.repeat(5000);
  const [, source = '', marks = ''] = (await textFor({ 'a.md': `${filler}[x](gone.md) ${filler}\n` })).split(
    '\n',
  );
  expect(source.length).toBeLessThan(250);
  expect(marks.indexOf('^')).toBe(source.indexOf('gone.md'));
});

const odd = { '::warning a,b\n::error c.md': '\x1b]0;title\x07 ##[group] [x](gone%0A::error%20d%25.md)\n' };

test("a file's name and text stay text in the terminal", async () => {
  const text = formatText((await siteOf(odd)).findings);
  expect(text).toContain('\\u001b]0;title\\u0007');
  expect(stripVTControlCharacters(text)).not.toMatch(/^\s*::|##\[/m);
});

test('each finding is one annotation for GitHub', async () => {
  const { root, findings } = await siteOf(odd);
  expect(formatGithub(findings, root)).toBe(
    '::error file=%3A%3Awarning a%2Cb\\u000a%3A%3Aerror c.md,line=1,col=26,endColumn=49,title=missing-page' +
      '::There is no file gone\\u000a::error d%25.md.%0ACorrect the path.\n',
  );
});

test('a severity can be changed or turned off', async () => {
  const files = { 'a.md': '[x](gone.md) [y](#gone)\n' };
  const { findings } = await siteOf(files, {
    severity: { 'missing-page': 'info', 'missing-anchor': 'off' },
  });
  expect(findings.map(({ code, severity }) => [code, severity])).toEqual([['missing-page', 'info']]);
});

test('the manual explains every code, with its default severity', () => {
  const page = readFileSync(new URL('../../content/docs/diagnostics.md', import.meta.url), 'utf8');
  const explained = [...page.matchAll(/^### `(.+)`\n\n\*\*(\w+)\.\*\* \S/gm)];
  expect(Object.fromEntries(explained.map(([, code, severity]) => [code, severity?.toLowerCase()]))).toEqual(
    defaultSeverities,
  );
});
