import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

/** The file URL of an optional peer, installed beside docmoor or in the user's project. */
export function locatePeer(name: string, root: string): string | undefined {
  for (const from of [import.meta.url, join(root, 'package.json')]) {
    try {
      return pathToFileURL(createRequire(from).resolve(name)).href;
    } catch {
      // Not there: try the next place.
    }
  }
  return undefined;
}
