import { expect, test } from 'vitest';
import { Pipeline } from '../../integration/pipeline.ts';
import { project, writeFiles } from '../support/project.ts';

test("a module is read again when an import's outline changes, but not for its comments or bodies", async () => {
  const root = project({
    'door.nim': 'import latch\nproc shut*(latch: Latch) = discard',
    'latch.nim': 'type Latch* = object',
  });
  const pipeline = new Pipeline({}, { root });
  const shut = async () =>
    (await pipeline.run()).site.pages.find(({ route }) => route === 'door')?.symbols[0];
  const first = await shut();

  writeFiles(root, { 'latch.nim': '## Latches.\ntype Latch* = object ## It clicks.' });
  expect(await shut()).toBe(first);

  writeFiles(root, { 'latch.nim': 'type\n  Bolt = object\n  Latch* = Bolt' });
  expect((await shut())?.anchor).toBe('shut,Bolt');
});
