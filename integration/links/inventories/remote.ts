import { posix } from 'node:path';
import { messageOf } from '../../base/errors.ts';
import type { ListedDocument } from '../../model/inventory.ts';
import { bodyOf, isAbsent, openWeb, type Response, withCause } from '../web.ts';
import { type Bounds, tooLarge } from './bounds.ts';
import type { InventoryFormats } from './formats.ts';

export interface Fetched {
  documents: ListedDocument[];
  /** Where a redirect led, without its query. The site is taken to have moved with its inventory. */
  movedTo?: string;
}

/** The server has no inventory at that address. */
class Absent extends Error {}
/** The server would not say, or sent a file that cannot be read. It may still have another. */
class Withheld extends Error {}

/** Fetches an inventory's file, or finds the one that a site publishes. */
export async function fetchInventory(url: URL, formats: InventoryFormats, bounds: Bounds): Promise<Fetched> {
  const web = await openWeb();
  const signal = AbortSignal.timeout(bounds.milliseconds);
  const fetchFile = async (file: URL): Promise<Fetched> => {
    const response = await web.get(file, { signal });
    return { documents: await documentsIn(response, formats, bounds), movedTo: newPlaceOf(file, response) };
  };
  try {
    return await (formats.namesFile(url) ? fetchFile(url) : firstOf(formats.siteFiles, url, fetchFile));
  } catch (error) {
    throw signal.aborted
      ? new Error(`it did not answer within ${bounds.milliseconds / 1000} s`)
      : withCause(error);
  } finally {
    await web.close();
  }
}

async function firstOf(
  names: string[],
  site: URL,
  fetchFile: (file: URL) => Promise<Fetched>,
): Promise<Fetched> {
  let withheld: Withheld | undefined;
  for (const name of names) {
    const file = new URL(site);
    file.pathname = posix.join(site.pathname, name);
    try {
      return await fetchFile(file);
    } catch (error) {
      if (error instanceof Withheld) withheld ??= error;
      else if (!(error instanceof Absent)) throw error;
    }
  }
  throw withheld ?? new Error(`the site has none of ${names.join(', ')}`);
}

async function documentsIn(
  response: Response,
  formats: InventoryFormats,
  bounds: Bounds,
): Promise<ListedDocument[]> {
  const { ok, status, headers } = response;
  if (!ok) {
    await response.body?.cancel();
    const message = `the server answered ${status}`;
    if (isAbsent(status)) throw new Absent(message);
    // A storage bucket answers 403 for a file that it lacks, but a busy server is best left in peace.
    throw status === 429 || status >= 500 ? new Error(message) : new Withheld(message);
  }
  const bytes = await bodyOf(response, bounds.bytes);
  if (!bytes) throw tooLarge(bounds);
  // Some hosts answer every address with nothing, or with their home page.
  if (!/\w/.test(bytes.toString('latin1', 0, 1024))) throw new Absent('it is empty');
  try {
    return await formats.parse(bytes, bounds.bytes);
  } catch (error) {
    throw new (headers.get('content-type')?.includes('html') ? Absent : Withheld)(messageOf(error));
  }
}

/** A redirect to a file of another name leads into a store of downloads, and says nothing of the pages. */
function newPlaceOf(asked: URL, { redirected, url }: Response): string | undefined {
  if (!redirected) return undefined;
  const { origin, pathname } = new URL(url);
  return posix.basename(pathname) === posix.basename(asked.pathname) ? origin + pathname : undefined;
}
