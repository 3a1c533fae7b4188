import { randomUUID } from 'node:crypto';
import { expect, test, vi } from 'vitest';
import { Batch, meansOf } from '../../integration/work/batch.ts';
import { project } from '../support/project.ts';
import { task } from './echo-task.ts';

vi.mock('node:os', async (original) => ({ ...(await original()), availableParallelism: () => 4 }));

/** Returns a function that does a batch, and tells where each job was done. Its batches share a cache. */
function batches() {
  const [root, id] = [project(), randomUUID()];
  return async (inputs, { size = 1, batch = {}, ...settings } = {}) => {
    const all = new Batch(task, {
      ...meansOf({ root, ...settings }),
      setup: 'Hello',
      here: (input) => ({ text: `Hello ${input}`, by: 'here' }),
      hasOtherWork: true,
      ...batch,
    });
    const results = inputs.map((input) => all.add({ input, key: [id, input], size }));
    all.close();
    const outputs = await Promise.all(results.map((result) => result()));
    expect(outputs.map(({ text }) => text)).toEqual(inputs.map((input) => `Hello ${input}`));
    return outputs.map(({ by }) => (by === 'here' ? by : 'thread'));
  };
}

test.each([
  ['a small batch', {}, 'here'],
  ['a larger one', { size: 100 }, 'thread'],
  ['the same, if this thread would only wait', { size: 100, batch: { hasOtherWork: false } }, 'here'],
  ['enough for two threads', { size: 600, batch: { hasOtherWork: false } }, 'thread'],
  ['a small batch with `workers`', { workers: 2 }, 'thread'],
  ['a large one with `workers: 0`', { size: 5000, workers: 0 }, 'here'],
  ['a batch that no thread can be set up for', { size: 5000, batch: { setup: undefined } }, 'here'],
  ['one whose setup cannot be sent', { size: 5000, batch: { setup: () => {} } }, 'here'],
])('where the jobs are done: %s', async (_, settings, place) => {
  expect(await batches()(['tea', 'milk'], settings)).toEqual([place, place]);
});

test.each(['throws', 'exits'])('what is left when a thread %s is done here', async (failure) => {
  expect(await batches()(['tea', failure, 'milk'], { workers: 1 })).toEqual(['thread', 'here', 'here']);
});

test.each([
  ['a thread', 1, 0, ['thread', 'here']],
  ['this thread', 0, 1, ['here', 'thread']],
])('what %s did is kept, if another run would get the same', async (_, first, second, places) => {
  const run = batches();
  await run(['tea', 'once'], { workers: first });
  expect(await run(['tea', 'once'], { workers: second })).toEqual(places);
});

test('a kept result that is out of date is made again', async () => {
  const run = batches();
  await run(['tea', 'milk'], { workers: 1 });
  const batch = { isCurrent: ({ text }) => text.endsWith('tea') };
  expect(await run(['tea', 'milk'], { batch })).toEqual(['thread', 'here']);
});
