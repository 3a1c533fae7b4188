import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { listingVersion, readListing } from './listing.ts';
import type { Fetched } from './remote.ts';

export interface Cached extends Fetched {
  fetched: Date;
}

/** The last good copy of one address's inventory. It only saves work, so its failures are ignored. */
export class CacheEntry {
  readonly #path: string;

  constructor(folder: string, url: URL) {
    this.#path = join(
      folder,
      `${createHash('sha256').update(url.href).digest('hex')}.${listingVersion}.json`,
    );
  }

  read(): Cached | undefined {
    try {
      const text = readFileSync(this.#path, 'utf8');
      return {
        documents: readListing(text),
        movedTo: JSON.parse(text).movedTo,
        fetched: statSync(this.#path).mtime,
      };
    } catch {
      return undefined;
    }
  }

  async write(fetched: Fetched): Promise<void> {
    const { default: writeAtomically } = await import('write-file-atomic');
    try {
      mkdirSync(dirname(this.#path), { recursive: true });
      await writeAtomically(this.#path, JSON.stringify({ version: listingVersion, ...fetched }));
    } catch {
      // The next run fetches it again.
    }
  }
}
