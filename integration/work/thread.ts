// What each of the `Threads` runs.

import { on } from 'node:events';
import { serialize } from 'node:v8';
import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { giveWayToMainThread } from '../base/priority.ts';
import { Cache } from './cache.ts';
import type { Job, Task } from './task.ts';
import type { Delivery, Order } from './threads.ts';

giveWayToMainThread();
const port = parentPort as MessagePort;
const { order, next }: { order: Order; next: Int32Array } = workerData;
const { task }: { task: Task<unknown, unknown, unknown> } = await import(order.module);
const cache = new Cache(order.cache);
const work = task.start(order.setup);
const jobs: Job<unknown>[] = [];

/** Does the jobs that have arrived, but for those that another thread takes first. */
async function catchUp(): Promise<void> {
  for (;;) {
    const index = Atomics.load(next, 0);
    const job = jobs[index];
    if (!job) return;
    if (Atomics.compareExchange(next, 0, index, index + 1) !== index) continue;
    const output = await work(job.input);
    const bytes = serialize(output);
    if (task.isRepeatable?.(output) ?? true) cache.setSerialized(job.key, bytes);
    port.postMessage({ index, bytes } satisfies Delivery, [bytes.buffer as ArrayBuffer]);
  }
}

for await (const [more] of on(port, 'message')) {
  if (!more) break;
  for (const job of more) jobs.push(job);
  await catchUp();
}
