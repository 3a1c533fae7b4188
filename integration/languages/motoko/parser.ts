import { once } from 'node:events';
import { extname } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { ParseResult } from './syntax.ts';

const idleMilliseconds = 2000;

/**
 * The compiler's parser. It runs in a worker, because loading it changes how the whole process
 * handles errors. The worker holds the process only while it parses, and ends when it is left idle.
 */
export class Parser {
  readonly #peer: string;
  #worker: Worker | undefined;
  #idle: NodeJS.Timeout | undefined;
  #queue: Promise<unknown> = Promise.resolve();

  /** `peer` is the URL of the `motoko` package's entry. */
  constructor(peer: string) {
    this.#peer = peer;
  }

  parse(source: string): Promise<ParseResult> {
    const result = this.#queue.then(() => this.#ask(source));
    this.#queue = result.catch(() => this.#stop());
    return result;
  }

  async #ask(source: string): Promise<ParseResult> {
    clearTimeout(this.#idle);
    this.#worker ??= this.#start();
    const worker = this.#worker;
    worker.ref();
    worker.postMessage(source);
    const [result] = await once(worker, 'message');
    worker.unref();
    this.#idle = setTimeout(() => this.#stop(), idleMilliseconds).unref();
    return result;
  }

  #start(): Worker {
    const script = new URL(`./worker${extname(new URL(import.meta.url).pathname)}`, import.meta.url);
    // The compiler recurses once for every item of a list.
    return new Worker(script, { workerData: this.#peer, execArgv: [], resourceLimits: { stackSizeMb: 128 } });
  }

  #stop(): void {
    this.#worker?.terminate();
    this.#worker = undefined;
  }
}
