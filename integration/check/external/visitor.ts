import pLimit from 'p-limit';
import { remember } from '../../base/collections.ts';
import { messageOf } from '../../base/errors.ts';
import { openWeb, type Web, withCause } from '../../links/web.ts';
import type { Guard } from './guard.ts';
import { type Attempt, HostQueue } from './host-queue.ts';
import { type Reply, replyFrom, type Silence } from './reply.ts';
import { cachedReply, cacheReply } from './reply-cache.ts';

/** Where an address led in the end. */
export interface Arrival {
  /** It has a fragment only if a redirect named one. */
  url: URL;
  reply: Reply;
  /** The status of each redirect on the way. */
  redirects: number[];
}

const requestsAtOnce = 16;
const mostRedirects = 10;

/** Follows addresses as a browser would. It asks for each one once, however many links lead through it. */
export class Visitor {
  readonly #guard: Guard;
  readonly #seconds: number;
  readonly #usesCache: boolean;
  readonly #limit = pLimit(requestsAtOnce);
  readonly #hosts = new Map<string, HostQueue>();
  readonly #allowed = new Map<string, Promise<boolean>>();
  readonly #replies = new Map<string, Promise<Reply | Silence>>();
  #web: Promise<Web> | undefined;

  /** `seconds` is the time limit of one request. */
  constructor(guard: Guard, { seconds = 15, cache = true }: { seconds?: number; cache?: boolean } = {}) {
    this.#guard = guard;
    this.#seconds = seconds;
    this.#usesCache = cache;
  }

  async visit(start: URL): Promise<Arrival | Silence> {
    const redirects: number[] = [];
    let url = withoutFragment(start);
    while (redirects.length <= mostRedirects) {
      const address = withoutFragment(url);
      const reply = await remember(this.#replies, address.href, () => this.#ask(address));
      if ('reason' in reply)
        return redirects.length > 0 ? { reason: `after a redirect, ${reply.reason}` } : reply;
      if (!reply.location || !URL.canParse(reply.location, url.href)) return { url, reply, redirects };
      redirects.push(reply.status);
      url = new URL(reply.location, url);
    }
    return { reason: `it redirects more than ${mostRedirects} times` };
  }

  /** Ends the connections. A later visit opens new ones. */
  async close(): Promise<void> {
    await (await this.#web)?.close();
    this.#web = undefined;
  }

  async #ask(url: URL): Promise<Reply | Silence> {
    if (!/^https?:$/.test(url.protocol)) return { reason: 'it is no web address' };
    if (url.username || url.password) return { reason: 'it has a user name or a password' };
    if (!(await remember(this.#allowed, url.origin, () => this.#guard.allows(url))))
      return { reason: 'its address is private, and --allow-private was not given' };
    const cached = this.#usesCache && cachedReply(url);
    if (cached) return cached;
    const host = remember(this.#hosts, url.host, () => new HostQueue());
    const reply = await host.ask(() => this.#limit(() => this.#request(url)));
    if (this.#usesCache && 'status' in reply) cacheReply(url, reply);
    return reply;
  }

  /** It is a GET, as many servers answer HEAD wrongly. Only an HTML body is read. */
  async #request(url: URL): Promise<Attempt> {
    this.#web ??= openWeb(this.#guard.lookup);
    const web = await this.#web;
    const signal = AbortSignal.timeout(this.#seconds * 1000);
    // Some hosts answer 404 to a client that does not ask for HTML.
    const headers = { accept: 'text/html,*/*;q=0.8' };
    try {
      const response = await web.get(url, { signal, headers, redirect: 'manual' });
      return {
        reply: await replyFrom(response),
        retryAfter: response.headers.get('retry-after') ?? undefined,
      };
    } catch (error) {
      return {
        reason: signal.aborted ? `it did not answer within ${this.#seconds} s` : messageOf(withCause(error)),
      };
    }
  }
}

function withoutFragment(url: URL): URL {
  return new URL(url.href.replace(/#.*/s, ''));
}
