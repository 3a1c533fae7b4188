import { bodyOf, type Response } from '../../links/web.ts';
import { decode } from '../../sources/encoding.ts';
import { scanHtml } from '../html-links.ts';

/** What a host said of one address. */
export interface Reply {
  status: number;
  /** Where it redirects to. */
  location?: string;
  /** The ids of an HTML page. */
  ids?: string[];
  /** The page may have more: it is very long, or its script writes it. */
  hasUnseenIds?: boolean;
}

/** Why an address has no reply, as the end of a sentence. */
export interface Silence {
  reason: string;
}

const mostBytes = 16 * 2 ** 20;

export async function replyFrom(response: Response): Promise<Reply> {
  const { ok, status, headers } = response;
  if (!ok || !headers.get('content-type')?.includes('html')) {
    await response.body?.cancel();
    const location = status >= 300 && status < 400 ? headers.get('location') : null;
    // Headers are read as Latin-1, but servers send UTF-8.
    return { status, location: location ? Buffer.from(location, 'latin1').toString() : undefined };
  }
  const bytes = await bodyOf(response, mostBytes);
  const html = (bytes && decode(bytes)?.text) ?? '';
  // GitHub sends a README's HTML as a string inside a script.
  const quoted = html.match(/(?<= id=\\")[^"\\]+/g) ?? [];
  const isShell = /<script/i.test(html) && !/<h[1-6]/i.test(html);
  return { status, ids: [...scanHtml(html).ids, ...quoted], hasUnseenIds: !bytes || isShell };
}
