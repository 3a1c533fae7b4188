import { type ChildProcess, fork } from 'node:child_process';
import { getPriority, setPriority } from 'node:os';
import { extname } from 'node:path';
import { attempt, UserError } from '../../base/errors.ts';
import { scratchProject } from '../scratch-project.ts';
import type { Answer, Order } from './order.ts';

/** Astro in a process of its own, which starts to load at once. This file imports little, so that it can be early. */
export class AstroProcess {
  readonly root = scratchProject();
  /** Settles when the site's pages are written. */
  readonly finished: Promise<void>;
  readonly #child: ChildProcess;

  constructor() {
    const script = new URL(`./child${extname(import.meta.url)}`, import.meta.url);
    this.#child = fork(script, { cwd: this.root, serialization: 'advanced' });
    // It must be gone before its scratch folder is removed.
    process.prependOnceListener('exit', () => this.stop());
    this.finished = new Promise((resolve, reject) => {
      this.#child
        .on('message', ({ failure }: Answer) =>
          failure ? reject(Object.assign(new Error(), failure)) : resolve(),
        )
        .on('error', reject)
        .on('close', (status, signal) => reject(endedEarly(signal ?? `status ${status}`)));
    });
    // Nobody waits for it if the build fails or goes on without it.
    this.finished.catch(() => {});
  }

  /** A long message is only sent while this thread is idle, so wait for that. `finished` tells of a failure. */
  send(order: Order): Promise<unknown> {
    return new Promise((sent) => this.#child.send(order, sent));
  }

  /** Lets this process go first where the cores are few. */
  giveWay(): void {
    const { pid } = this.#child;
    if (pid) attempt(() => setPriority(pid, getPriority() + 5));
  }

  stop(): void {
    this.#child.kill('SIGKILL');
  }
}

function endedEarly(cause: string): UserError {
  return new UserError(
    `Astro ended with ${cause} before the site was built.`,
    'If it ran out of memory, allow more with NODE_OPTIONS=--max-old-space-size=MEGABYTES.',
  );
}
