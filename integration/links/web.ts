import type { LookupFunction } from 'node:net';
import type { RequestInit, Response } from 'undici';

export type { Response };

/** Asks other hosts, through the proxy that `HTTPS_PROXY`, `HTTP_PROXY` and `NO_PROXY` choose. */
export interface Web {
  get(url: URL, init: RequestInit & { headers?: Record<string, string> }): Promise<Response>;
  close(): Promise<void>;
}

/** `lookup` finds the address of each host that is asked directly. */
export async function openWeb(lookup?: LookupFunction): Promise<Web> {
  // Node's own `fetch` ignores the proxy.
  const { EnvHttpProxyAgent, fetch } = await import('undici');
  const dispatcher = new EnvHttpProxyAgent({ proxyTunnel: false, connect: { lookup } });
  return {
    get: (url, init) =>
      fetch(url, { ...init, headers: { 'user-agent': 'docmoor', ...init.headers }, dispatcher }),
    close: () => dispatcher.destroy(),
  };
}

/** Gives nothing for a body that is larger. */
export async function bodyOf({ body }: Response, mostBytes: number): Promise<Buffer | undefined> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of body ?? []) {
    size += chunk.length;
    if (size > mostBytes) return undefined;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** Whether a status says that nothing is there. Any other failure, such as 403 or 429, does not. */
export function isAbsent(status: number): boolean {
  return status === 404 || status === 410;
}

/** `fetch` itself only says that it failed. */
export function withCause(error: unknown): unknown {
  const cause = error instanceof TypeError && error.cause instanceof Error ? error.cause : undefined;
  return cause ? new Error(`it cannot be reached (${'code' in cause ? cause.code : cause.message})`) : error;
}
