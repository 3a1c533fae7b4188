import fc from 'fast-check';
import { toString as plainText } from 'hast-util-to-string';
import { expect, test } from 'vitest';
import { eachElement, headingDepth } from '../../../../integration/base/hast.ts';
import { textOf } from '../../../../integration/model/source-file.ts';
import { markdown } from '../../../../integration/readers/markdown/index.ts';
import { readFiles } from '../../../support/read.ts';
import { read } from '../support.ts';

const starts = ['', '', '', '  ', '    ', '        ', '\t', '> ', '- ', '1. ', ':   '];
const contents = [
  ...[
    '',
    '',
    ':::note',
    '::::tip Title',
    ':::',
    '::::',
    '!!! note',
    '??? tip "T"',
    '=== "Tab"',
    '/// tip',
    '///',
  ],
  ...['```', '~~~', '````admonish', '````', '$$', '<div>', '</div>', '<div markdown>', '---', '| a | b |'],
  ...['WORD', 'WORD $x$ ++a++', '*WORD :tada:* `$y$`', '[WORD](a.md){.b}', '## WORD {#id}'],
];
const line = fc.tuple(fc.constantFrom(...starts), fc.constantFrom(...starts), fc.constantFrom(...contents));

test.for(['github', 'mkdocs', 'docusaurus', 'vitepress'])(
  'however constructs are mixed in %s, no word is lost and no marker is shown',
  async (flavour) => {
    const texts = fc
      .sample(fc.array(line, { maxLength: 12, size: 'max' }), { seed: 1, numRuns: 120 })
      .map((lines) => ['WORD', '', ...lines.map((parts) => parts.join(''))].join('\n'));
    const files = Object.fromEntries(texts.map((text, index) => [`p/${index}.md`, text]));
    const { pages } = await readFiles(files, { markups: [markdown], sources: [{ path: 'p', flavour }] });
    const samples = Object.keys(files).map((name) => pages.find(({ file }) => file.name === name));
    for (const { body, file, references } of samples) {
      const shown = plainText(body);
      expect(shown.match(/WORD/g)?.length, file.text).toBe(file.text.match(/WORD/g)?.length);
      expect(shown, file.text).not.toMatch(/!\[\]|(?<![#{])#(?!#)/);
      eachElement(body, (node) => {
        if (headingDepth(node)) expect(plainText(node), file.text).not.toBe('');
      });
      for (const { target, span } of references) expect(textOf(span)).toBe(target.url ?? target.name);
    }
  },
);

test.for([':::note\n', '!!! note\n', '$$ a\n', '==a ', '[a] ', '{#a ', '<Tabs ', '{{ a ', ':a', '--8<--\n;'])(
  'thousands of unclosed %j are read',
  async (piece) => {
    for (const flavour of ['mkdocs', 'docusaurus']) {
      const options = { sources: [{ path: 'page.md', flavour }] };
      const { page } = await read(`${piece.repeat(1500)}\n\nThe end.`, { options });
      expect(plainText(page.body)).toContain('The end.');
    }
  },
);
