import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { docmoor } from '../support/cli.ts';
import { project } from '../support/project.ts';

// A tenth of the 200,000 symbols that the manual says a 2 GB heap holds.
test('a generated module of 20,000 symbols builds within a heap of 200 MB', async () => {
  const routine = (_, index) => `proc bound${index}*(a: int; b = 1): int =\n  ## Calls function ${index}.\n`;
  const root = project({ 'wrapper.nim': Array.from({ length: 20_000 }, routine).join('') });
  const { status, stderr } = await docmoor(root, ['build'], { NODE_OPTIONS: '--max-old-space-size=200' });
  expect([status, stderr]).toEqual([0, expect.stringContaining('1 page, no findings.')]);
  expect(readFileSync(join(root, '_site/wrapper/index.html'), 'utf8')).toContain('Calls function 19999.');
});
