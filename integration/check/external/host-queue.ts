import { setTimeout as sleep } from 'node:timers/promises';
import pLimit from 'p-limit';
import type { Reply, Silence } from './reply.ts';

/** The outcome of one request, with the `Retry-After` header if it had one. */
export type Attempt = { reply: Reply; retryAfter?: string } | Silence;

const requestsAtOnce = 2;
const mostAttempts = 3;
const mostSilences = 3;
const longestWaitSeconds = 60;

/** The requests to one host: a few at a time, none while it asks for a pause, and no more once it is down. */
export class HostQueue {
  readonly #limit = pLimit(requestsAtOnce);
  #resumeAt = 0;
  #silencesInARow = 0;
  #givenUp: Silence | undefined;

  ask(request: () => Promise<Attempt>): Promise<Reply | Silence> {
    return this.#limit(async () => {
      for (let attempts = 1; ; attempts++) {
        while (Date.now() < this.#resumeAt) await sleep(this.#resumeAt - Date.now());
        if (this.#givenUp) return this.#givenUp;
        const attempt = await request();
        if ('reason' in attempt) return this.#noteSilence(attempt);
        this.#silencesInARow = 0;
        const seconds = pauseAskedFor(attempt.reply, attempt.retryAfter);
        if (seconds === undefined) return attempt.reply;
        if (seconds > longestWaitSeconds || attempts === mostAttempts) {
          this.#givenUp = { reason: `the host is busy, and answered ${attempt.reply.status}` };
          return this.#givenUp;
        }
        this.#resumeAt = Math.max(this.#resumeAt, Date.now() + seconds * 1000);
      }
    });
  }

  #noteSilence(silence: Silence): Silence {
    if (++this.#silencesInARow >= mostSilences) this.#givenUp = { reason: 'the host has stopped answering' };
    return silence;
  }
}

/** In seconds. The header has either those or a date. */
function pauseAskedFor({ status }: Reply, retryAfter = ''): number | undefined {
  if (status !== 429 && status !== 503) return undefined;
  const seconds = /^\d+$/.test(retryAfter)
    ? Number(retryAfter)
    : (Date.parse(retryAfter) - Date.now()) / 1000;
  if (!Number.isNaN(seconds)) return seconds;
  return status === 429 ? 1 : undefined;
}
