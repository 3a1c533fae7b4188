import { decode } from '../../sources/encoding.ts';
import { readIdx } from './idx.ts';
import { type ListedDocument, listingPath, readListing } from './listing.ts';
import { readSphinx, sphinxMark } from './sphinx.ts';
import { readGeneralIndex } from './theindex.ts';

/** The files that list a whole site, best first. */
export const wholeSiteFiles = [listingPath, 'objects.inv', 'theindex.html'];

/** Reads an inventory of any kind, which it tells by the content. Throws with the cause if it is none. */
export function parseInventory(bytes: Buffer, mostBytes: number): ListedDocument[] {
  if (bytes.toString('latin1', 0, sphinxMark.length) === sphinxMark) return readSphinx(bytes, mostBytes);
  const text = decode(bytes)?.text;
  if (text === undefined) throw new Error('it is not an inventory');
  // An index file of Nim 1 may start with any operator, but has a tab soon after.
  if (/^\s*\{\s*"/.test(text)) return readListing(text);
  return /^\s*<[!?a-z]/i.test(text) ? readGeneralIndex(text) : readIdx(text);
}
