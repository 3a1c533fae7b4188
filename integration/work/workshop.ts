import { availableParallelism } from 'node:os';
import { lazily } from '../base/collections.ts';
import type { Settings } from '../options/settings.ts';
import { Cache } from './cache.ts';
import type { Job, Task } from './task.ts';
import { inThreads } from './threads.ts';

export interface Batch<Setup, Input, Output> {
  jobs: Job<Input>[];
  /** Without it, no thread can do these jobs. */
  setup: Setup | undefined;
  /** Does a job in this thread. */
  here(input: Input): Output | Promise<Output>;
  /** Whether a kept result still holds, if its key does not tell. */
  isCurrent?(output: Output): boolean;
  /** This thread will do something else before it asks for the results. */
  hasOtherWork?: boolean;
}

/** Each thread has its own copy of the code, so past this many they cost more memory than they save time. */
const mostThreads = 8;
/** A thread takes about this share of `threadSize` to start. */
const startingCost = 1 / 50;

/** Gets each job done in the quickest way: from the cache, in other threads, or in this one. */
export class Workshop {
  readonly cache: Cache;
  readonly #workers: number | undefined;

  constructor(settings: Pick<Settings, 'cache' | 'root' | 'workers'>) {
    this.cache = Cache.of(settings);
    this.#workers = settings.workers;
  }

  /** Starts a batch, and returns what gives the result for each input. A job that is done here waits for that call. */
  start<Setup, Input, Output>(
    task: Task<Setup, Input, Output>,
    batch: Batch<Setup, Input, Output>,
  ): Map<Input, () => Promise<Output>> {
    const { jobs, setup, here, isCurrent = () => true } = batch;
    const results = new Map<Job<Input>, Output | Promise<Output | undefined>>();
    for (const job of jobs) {
      const kept = this.cache.get<Output>(job.key);
      if (kept !== undefined && isCurrent(kept)) results.set(job, kept);
    }
    const open = jobs.filter((job) => !results.has(job));
    const count = this.#threadsFor({ ...batch, jobs: open }, task.threadSize);
    if (count > 0) {
      const promised = inThreads<Output>(
        { module: task.module, setup, jobs: open, cache: this.cache.place },
        count,
      );
      for (const [index, job] of open.entries())
        results.set(job, promised[index] as Promise<Output | undefined>);
    }
    const doHere = async ({ input, key }: Job<Input>): Promise<Output> => {
      const output = await here(input);
      if (task.isRepeatable?.(output) ?? true) this.cache.set(key, output);
      return output;
    };
    return new Map(
      jobs.map((job) => [job.input, lazily(async () => (await results.get(job)) ?? doHere(job))]),
    );
  }

  #threadsFor<Setup, Input, Output>(batch: Batch<Setup, Input, Output>, threadSize: number): number {
    const { jobs, setup, hasOtherWork } = batch;
    if (setup === undefined) return 0;
    const worth = jobs.reduce((sum, { size }) => sum + size, 0) / threadSize;
    const useful = worth < startingCost ? 0 : Math.min(Math.ceil(worth), coresFor(worth), mostThreads);
    const count = Math.min(this.#workers ?? useful, jobs.length);
    // A single thread gains nothing if this one would only wait for it.
    return count === 1 && !hasOtherWork ? 0 : count;
  }
}

/** V8 compiles each thread's code in the background, which keeps a core busy for the first seconds. */
function coresFor(worth: number): number {
  const cores = availableParallelism();
  return cores > 1 && worth > 4 * cores ? cores : cores - 1;
}
