import { expect, test, vi } from 'vitest';
import { siteOf } from '../../support/site.ts';

vi.mock('../../../integration/readers/shared/peers.ts', async (original) => ({
  ...(await original()),
  locatePeer: () => undefined,
}));

test('without the peer, one finding names the command, and the other pages are built', async () => {
  const { findings, site } = await siteOf({
    'A.mo': 'module {}',
    'B.mo': 'module {}',
    'guide.md': '# Guide',
  });
  expect(findings).toMatchObject([{ code: 'missing-peer', hint: expect.stringContaining('npm install') }]);
  expect(site.pages.map(({ route }) => route)).toEqual(['guide']);
});
