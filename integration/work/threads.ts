import { extname } from 'node:path';
import { deserialize } from 'node:v8';
import { Worker } from 'node:worker_threads';
import { attempt } from '../base/errors.ts';
import type { CachePlace } from './cache.ts';
import type { Job } from './task.ts';

/** What each thread of a batch is given. */
export interface Order {
  /** The module of the task. */
  module: string;
  setup: unknown;
  jobs: Job<unknown>[];
  cache: CachePlace | undefined;
}

/** What a thread sends back for each job. */
export interface Delivery {
  index: number;
  bytes: Uint8Array;
}

/** As much as the main thread has. The Markdown parser is native code, and its limits assume that. */
const stackSizeMb = 8;

/**
 * Does the jobs in threads that end with the batch. The result of a job that failed is `undefined`.
 *
 * A pool would hand out jobs from this thread, which is busy for a second at a time. These threads take
 * the next job from a shared counter instead, so they never wait for it.
 */
export function inThreads<Output>(order: Order, count: number): Promise<Output | undefined>[] {
  const script = new URL(`./thread${extname(import.meta.url)}`, import.meta.url);
  const next = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  const settlers: ((output?: Output) => void)[] = [];
  const results = order.jobs.map(() => new Promise<Output | undefined>((settle) => settlers.push(settle)));
  const run = (end: () => void): void => {
    new Worker(script, { workerData: { order, next }, resourceLimits: { stackSizeMb } })
      .on('message', ({ index, bytes }: Delivery) => settlers[index]?.(attempt(() => deserialize(bytes))))
      .on('error', (error) => process.env.DOCMOOR_DEBUG && console.error('A thread failed:', error))
      .on('exit', end);
  };
  Promise.allSettled(Array.from({ length: count }, () => new Promise<void>(run))).then(() => {
    for (const settle of settlers) settle();
  });
  return results;
}
