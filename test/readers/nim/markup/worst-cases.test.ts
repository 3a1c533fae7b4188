import type { Root } from 'hast';
import { toString as plainText } from 'hast-util-to-string';
import { describe, expect, test } from 'vitest';
import { eachElement } from '../../../../integration/base/hast.ts';
import { project } from '../../../support/project.ts';
import { textReader } from './text.ts';

function count(tree: Root, tagName: string) {
  let found = 0;
  eachElement(tree, (node) => {
    if (node.tagName === tagName) found++;
  });
  return found;
}

// The inputs are so large that a parser that is quadratic on one would not finish.
describe.each(['Markdown', 'RST'] as const)('%s', (doctype) => {
  test.each(['[a ', '[a](', '[', '*a ', '**a ', '`a ', '``a ', '|a ', '_a '])(
    '100,000 unclosed "%s" read as typed',
    async (unit) => {
      const text = `Text ${unit.repeat(100_000)}`.trim();
      const { body, findings } = await textReader(project())(text, doctype);
      expect(plainText(body) === text).toBe(true);
      expect(findings.length).toBeLessThan(2);
    },
  );

  test.each([
    ['simple', `==  ==\n${'a   b\n'.repeat(10_000)}==  ==`],
    ['grid', `+---+---+\n${'| a | b |\n+---+---+\n'.repeat(10_000)}`],
    ['list', `.. list-table::\n\n${'   * - a\n     - b\n'.repeat(10_000)}`],
  ])('a %s table of 10,000 rows', async (_, text) => {
    const { body, findings } = await textReader(project())(text, doctype);
    expect([count(body, 'tr'), count(body, 'td'), findings]).toEqual([10_000, 20_000, []]);
  });

  test.each(['- ', '.. note:: ', ':a: '])(
    '"%s" nested too deep is refused once, and still shown',
    async (marker) => {
      const { body, findings } = await textReader(project())(`${marker.repeat(50_000)}end`, doctype);
      expect(findings.map(({ code }) => code)).toEqual(['limit-exceeded']);
      expect(plainText(body).endsWith('end')).toBe(true);
    },
  );
});

test('a megabyte on one line', async () => {
  const { body } = await textReader(project())(
    'Some *text*, `code` and [a link](a.html). '.repeat(25_000),
    'Markdown',
  );
  expect(['em', 'code', 'a'].map((tagName) => count(body, tagName))).toEqual([25_000, 25_000, 25_000]);
});

test('brackets that seem to stand in code from wherever one starts to look', async () => {
  const { body } = await textReader(project())(`Text ${'[```'.repeat(50_000)}`, 'Markdown');
  expect(plainText(body).split('[').length - 1).toBe(50_000);
});

test('a Markdown table of 10,000 rows', async () => {
  const { body } = await textReader(project())(
    `| a | b |\n|---|---|\n${'| 1 | 2 |\n'.repeat(10_000)}`,
    'Markdown',
  );
  expect(count(body, 'td')).toBe(20_000);
});

test('substitutions that double each other are refused', async () => {
  const chain = Array.from({ length: 60 }, (_, n) => `.. |s${n}| replace:: |s${n + 1}| |s${n + 1}|\n`);
  const { findings } = await textReader(project())(`|s0|\n\n${chain.join('')}.. |s60| replace:: ha`, 'RST');
  expect(findings.map(({ code }) => code)).toEqual(['limit-exceeded']);
});

test('includes that double each other are refused', async () => {
  const files = Array.from({ length: 30 }, (_, n) => [`${n}.txt`, `.. include:: ${n + 1}.txt\n`.repeat(2)]);
  const root = project({ ...Object.fromEntries(files), '30.txt': 'ha' });
  const { findings } = await textReader(root)('.. include:: 0.txt', 'RST');
  expect([...new Set(findings.map(({ code }) => code))]).toEqual(['limit-exceeded']);
});
