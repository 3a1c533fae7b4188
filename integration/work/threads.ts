import { extname } from 'node:path';
import { deserialize } from 'node:v8';
import { Worker } from 'node:worker_threads';
import { attempt } from '../base/errors.ts';
import type { CachePlace } from './cache.ts';
import type { Job } from './task.ts';

/** What a thread starts with. Then it is sent lists of jobs, and `null` when there are no more. */
export interface Order {
  /** The module of the task. */
  module: string;
  setup: unknown;
  cache: CachePlace | undefined;
}

/** What a thread sends back for each job. */
export interface Delivery {
  index: number;
  bytes: Uint8Array;
}

const resourceLimits = {
  // As much as the main thread has. The Markdown parser is native code, and its limits assume that.
  stackSizeMb: 8,
  // A job's garbage dies with it, so a small space that is used again is quicker than fresh memory.
  maxYoungGenerationSizeMb: 12,
};

/**
 * Threads that share a list of jobs, and end with it.
 *
 * A pool would hand out jobs from this thread, which is busy for seconds at a time. Here every thread
 * has the whole list and takes the next job from a shared counter, so none waits for this one.
 */
export class Threads<Output> {
  readonly #order: Order;
  readonly #next = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  readonly #jobs: Job<unknown>[] = [];
  readonly #settlers: ((output?: Output) => void)[] = [];
  readonly #running = new Set<Worker>();
  #started = 0;

  constructor(order: Order) {
    this.#order = order;
  }

  /** The job's result, or `undefined` if it failed or no thread was left to do it. */
  add(job: Job<unknown>): Promise<Output | undefined> {
    this.#jobs.push(job);
    for (const worker of this.#running) worker.postMessage([job]);
    return new Promise((settle) => this.#settlers.push(settle));
  }

  growTo(count: number): void {
    for (; this.#started < count; this.#started++) attempt(() => this.#startOne());
  }

  close(): void {
    for (const worker of this.#running) worker.postMessage(null);
    this.#giveUpIfAlone();
  }

  #startOne(): void {
    const script = new URL(`./thread${extname(import.meta.url)}`, import.meta.url);
    const workerData = { order: this.#order, next: this.#next };
    const worker = new Worker(script, { workerData, resourceLimits })
      .on('message', ({ index, bytes }: Delivery) =>
        this.#settlers[index]?.(attempt(() => deserialize(bytes))),
      )
      .on('error', (error) => process.env.DOCMOOR_DEBUG && console.error('A thread failed:', error))
      .on('exit', () => {
        this.#running.delete(worker);
        this.#giveUpIfAlone();
      });
    this.#running.add(worker);
    worker.postMessage(this.#jobs);
  }

  #giveUpIfAlone(): void {
    if (this.#running.size === 0) for (const settle of this.#settlers) settle();
  }
}
