import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf } from '../../base/errors.ts';
import { extensionOf } from '../../base/paths.ts';
import { statOf } from '../../sources/project-files.ts';
import { type Bounds, tooLarge } from './bounds.ts';
import { type ListedDocument, listingPath } from './listing.ts';
import { parseInventory, wholeSiteFiles } from './parse.ts';

/** Reads an inventory's file, or what a built site's folder holds. */
export function readLocal(path: string, bounds: Bounds): ListedDocument[] {
  if (!statSync(path).isDirectory()) return readFile(path, bounds);
  return filesIn(path).flatMap((name) => {
    try {
      return readFile(join(path, name), bounds);
    } catch (error) {
      throw new Error(`${name}: ${messageOf(error)}`);
    }
  });
}

function filesIn(folder: string): string[] {
  const whole = wholeSiteFiles.find((name) => statOf(join(folder, name)));
  if (whole === listingPath) return [whole];
  // These also list headings, which the general index does not.
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  const indexes = names.filter((name) => extensionOf(name) === '.idx').sort();
  if (indexes.length > 0) return indexes;
  if (whole) return [whole];
  throw new Error('it holds no .idx file, objects.inv or theindex.html');
}

function readFile(path: string, bounds: Bounds): ListedDocument[] {
  const stats = statSync(path);
  if (!stats.isFile()) throw new Error('it is not a regular file');
  if (stats.size > bounds.bytes) throw tooLarge(bounds);
  return parseInventory(readFileSync(path), bounds.bytes);
}
