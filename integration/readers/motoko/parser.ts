import { once } from 'node:events';
import { extname } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { ParseRequest, ParseResult } from './syntax.ts';

const idleMilliseconds = 2000;
/** Recovering from errors takes quadratic time on a file that is mostly errors. */
const timeoutSeconds = { parsing: 60, recovering: 5 };

/**
 * The compiler's parser. It runs in a worker, because loading it changes how the whole process
 * handles errors. The worker keeps the process alive only while it parses, and ends when idle.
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

  async parse(source: string): Promise<ParseResult> {
    const strict = await this.#enqueue({ source, recover: false });
    if (strict.program) return strict;
    const { program } = await this.#enqueue({ source, recover: true }).catch(() => strict);
    return { program, errors: strict.errors };
  }

  #enqueue(request: ParseRequest): Promise<ParseResult> {
    const result = this.#queue.then(() => this.#ask(request));
    this.#queue = result.catch(() => this.#stop());
    return result;
  }

  async #ask(request: ParseRequest): Promise<ParseResult> {
    clearTimeout(this.#idle);
    this.#worker ??= this.#start();
    const worker = this.#worker;
    worker.ref();
    worker.postMessage(request);
    const seconds = request.recover ? timeoutSeconds.recovering : timeoutSeconds.parsing;
    const signal = AbortSignal.timeout(seconds * 1000);
    const [result] = await once(worker, 'message', { signal }).catch((error: unknown) => {
      throw signal.aborted ? new RangeError(`the compiler's parser took over ${seconds} seconds`) : error;
    });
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
