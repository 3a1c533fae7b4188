import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf } from '../../base/errors.ts';
import { extensionOf } from '../../base/paths.ts';
import type { ListedDocument } from '../../model/inventory.ts';
import { statOf } from '../../sources/disk.ts';
import { type Bounds, tooLarge } from './bounds.ts';
import type { InventoryFormats } from './formats.ts';
import { listingPath } from './listing.ts';

/** Reads an inventory's file, or what a built site's folder holds. */
export async function readLocal(
  path: string,
  formats: InventoryFormats,
  bounds: Bounds,
): Promise<ListedDocument[]> {
  if (!statSync(path).isDirectory()) return formats.parse(bytesOf(path, bounds), bounds.bytes);
  const lists: ListedDocument[][] = [];
  for (const name of filesIn(path, formats)) {
    try {
      lists.push(await formats.parse(bytesOf(join(path, name), bounds), bounds.bytes));
    } catch (error) {
      throw new Error(`${name}: ${messageOf(error)}`);
    }
  }
  return lists.flat();
}

function filesIn(folder: string, { siteFiles, extensions }: InventoryFormats): string[] {
  const whole = siteFiles.find((name) => statOf(join(folder, name)));
  if (whole === listingPath) return [whole];
  // The files for single pages list headings too, which another tool's file for the whole site may not.
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  const indexes = names.filter((name) => extensions.includes(extensionOf(name))).sort();
  if (indexes.length > 0) return indexes;
  if (whole) return [whole];
  throw new Error(`it holds none of ${[...siteFiles, ...extensions.map((end) => `*${end}`)].join(', ')}`);
}

function bytesOf(path: string, bounds: Bounds): Buffer {
  const stats = statSync(path);
  if (!stats.isFile()) throw new Error('it is not a regular file');
  if (stats.size > bounds.bytes) throw tooLarge(bounds);
  return readFileSync(path);
}
