import { expect, test } from 'vitest';
import { recognises } from '../../../../integration/readers/nim/markup/recognises.ts';

test.each([
  ['a directive', 'Text.\n\n.. note:: Hot.\n'],
  ['a role after its text', 'Run `nim c`:cmd: now.'],
  ['a role before its text', 'A :idx:`kettle` boils.'],
  ['a title field', 'Kettle\n======\n\n:Author: The team\n'],
  ['an overlined title', '======\nKettle\n======\n'],
  ['a directive after a fence', '```\ncode\n```\n\n.. contents::\n'],
])("%s is Nim's", (_, text) => {
  expect(recognises(text)).toBe(true);
});

test.each([
  ['ordinary Markdown', '# Kettle\n\nSee [boil](#boil), `a`: b, and 0..9.\n\nUse\n===\n'],
  ['emoji beside code', ':tada:`v1` and `v2`:rocket:\n\n:warning: Hot.\n'],
  ['a directive in a fence', '````rst\n```\n.. note:: Hot.\n````\n'],
  ['a role in a fence in a list', '1. ```\n   `nim c`:cmd:\n   ```\n'],
  ['a role in indented code', 'Write:\n\n    `nim c`:cmd:\n'],
  ['a role in a code span', 'Write `` `nim c`:cmd: `` or `:idx:` or `.. note::`.'],
  ['a directive in an HTML comment', '<!--\n.. include:: a.rst\n-->\n'],
])('%s is not', (_, text) => {
  expect(recognises(text)).toBe(false);
});
