import { availableParallelism } from 'node:os';
import { lazily } from '../base/collections.ts';
import type { Settings } from '../options/settings.ts';
import { Cache } from './cache.ts';
import type { Job, Task } from './task.ts';
import { Threads } from './threads.ts';

/** What the user's options allow. */
export interface Means {
  cache: Cache;
  /** The number of threads, if that is set. */
  workers: number | undefined;
}

export function meansOf(settings: Pick<Settings, 'cache' | 'root' | 'workers'>): Means {
  return { cache: Cache.of(settings), workers: settings.workers };
}

export interface BatchOptions<Setup, Input, Output> extends Means {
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
const startingCost = 1 / 10;

/** Gets jobs of one kind done in the quickest way: from the cache, in other threads, or in this one. */
export class Batch<Setup, Input, Output> {
  readonly #task: Task<Setup, Input, Output>;
  readonly #options: BatchOptions<Setup, Input, Output>;
  readonly #threads: Threads<Output>;
  /** Of the jobs that were not in the cache. */
  #count = 0;
  #size = 0;

  constructor(task: Task<Setup, Input, Output>, options: BatchOptions<Setup, Input, Output>) {
    this.#task = task;
    this.#options = options;
    this.#threads = new Threads({ module: task.module, setup: options.setup, cache: options.cache.place });
  }

  /** Returns what gives the job's result once the batch is closed. A job that no thread has done waits for that call. */
  add(job: Job<Input>): () => Promise<Output> {
    const { cache, isCurrent = () => true } = this.#options;
    const kept = cache.get<Output>(job.key);
    if (kept !== undefined && isCurrent(kept)) return async () => kept;
    const fromThread = this.#threads.add(job);
    this.#count++;
    this.#size += job.size;
    this.#threads.growTo(this.#threadsWanted());
    return lazily(async () => (await fromThread) ?? this.#doHere(job));
  }

  close(): void {
    this.#threads.close();
  }

  async #doHere({ input, key }: Job<Input>): Promise<Output> {
    const output = await this.#options.here(input);
    if (this.#task.isRepeatable?.(output) ?? true) this.#options.cache.set(key, output);
    return output;
  }

  #threadsWanted(): number {
    const { workers, setup, hasOtherWork } = this.#options;
    if (setup === undefined) return 0;
    const count = Math.min(workers ?? usefulThreads(this.#size / this.#task.threadSize), this.#count);
    // A single thread gains nothing if this one would only wait for it.
    return count === 1 && !hasOtherWork ? 0 : count;
  }
}

/** `worth` is about the seconds that the work takes. */
function usefulThreads(worth: number): number {
  const cores = availableParallelism();
  // V8 compiles each thread's code in the background, which keeps one core busy for the first seconds.
  const free = cores > 1 && worth > 4 * cores ? cores : cores - 1;
  return worth < startingCost ? 0 : Math.min(Math.ceil(worth), free, mostThreads);
}
