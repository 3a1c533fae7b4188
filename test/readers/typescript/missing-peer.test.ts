import { expect, test, vi } from 'vitest';
import { readProject } from './support.ts';

vi.mock('../../../integration/readers/shared/peers.ts', async (original) => ({
  ...(await original()),
  locatePeer: () => undefined,
}));

test('without TypeDoc, one message names the install command, and other pages are read', async () => {
  const { pages, findings } = await readProject({
    'a.ts': 'export const a = 1;',
    'b.ts': 'export const b = 1;',
    'c.md': '# C',
  });
  expect(pages.map(({ title }) => title)).toEqual(['C']);
  expect(findings).toMatchObject([
    { code: 'missing-peer', hint: expect.stringContaining('npm install --save-dev typedoc') },
  ]);
});
