import { messageOf } from '../../base/errors.ts';
import type { ListedDocument } from '../../model/inventory.ts';
import { type Bounds, tooLarge } from './bounds.ts';
import type { InventoryFormats } from './formats.ts';

/** The server answered, but not with an inventory. */
class Absent extends Error {}

/** Fetches an inventory's file, or finds the one that a site publishes. */
export async function fetchInventory(
  url: URL,
  formats: InventoryFormats,
  bounds: Bounds,
): Promise<ListedDocument[]> {
  const signal = AbortSignal.timeout(bounds.milliseconds);
  try {
    if (formats.namesFile(url)) return await fetchFile(url, signal, formats, bounds);
    for (const name of formats.siteFiles) {
      try {
        return await fetchFile(new URL(name, url.href.replace(/\/?$/, '/')), signal, formats, bounds);
      } catch (error) {
        if (!(error instanceof Absent)) throw error;
      }
    }
    throw new Error(`the site has none of ${formats.siteFiles.join(', ')}`);
  } catch (error) {
    if (signal.aborted) throw new Error(`it did not answer within ${bounds.milliseconds / 1000} s`);
    // `fetch` itself only says that it failed.
    const cause = error instanceof TypeError && error.cause instanceof Error ? error.cause : undefined;
    throw cause ? new Error(`it cannot be reached (${'code' in cause ? cause.code : cause.message})`) : error;
  }
}

async function fetchFile(
  url: URL,
  signal: AbortSignal,
  formats: InventoryFormats,
  bounds: Bounds,
): Promise<ListedDocument[]> {
  const response = await fetch(url, { signal });
  if (!response.ok || !response.body) {
    await response.body?.cancel();
    throw new (response.status < 500 ? Absent : Error)(`the server answered ${response.status}`);
  }
  const bytes = await bodyOf(response.body, bounds);
  try {
    return await formats.parse(bytes, bounds.bytes);
  } catch (error) {
    // Some hosts answer every address with their home page.
    throw response.headers.get('content-type')?.includes('html') ? new Absent(messageOf(error)) : error;
  }
}

async function bodyOf(body: ReadableStream<Uint8Array>, bounds: Bounds): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of body) {
    size += chunk.length;
    if (size > bounds.bytes) throw tooLarge(bounds);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
