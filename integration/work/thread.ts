// What `inThreads` runs in each thread.

import { serialize } from 'node:v8';
import { parentPort, workerData } from 'node:worker_threads';
import { Cache } from './cache.ts';
import type { Task } from './task.ts';
import type { Delivery, Order } from './threads.ts';

const { order, next }: { order: Order; next: Int32Array } = workerData;
const { task }: { task: Task<unknown, unknown, unknown> } = await import(order.module);
const cache = new Cache(order.cache);
const work = task.start(order.setup);

for (;;) {
  const index = Atomics.add(next, 0, 1);
  const job = order.jobs[index];
  if (!job) break;
  const output = await work(job.input);
  const bytes = serialize(output);
  if (task.isRepeatable?.(output) ?? true) cache.setSerialized(job.key, bytes);
  parentPort?.postMessage({ index, bytes } satisfies Delivery, [bytes.buffer as ArrayBuffer]);
}
