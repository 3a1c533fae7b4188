import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import type { ListedDocument } from '../../model/inventory.ts';
import { listingVersion, readListing, writeListing } from './listing.ts';

export interface Cached {
  documents: ListedDocument[];
  fetched: Date;
}

export function userCacheFolder(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  const usual = process.platform === 'darwin' ? join('Library', 'Caches') : '.cache';
  return join(XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), usual), 'docmoor', 'inventories');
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
      return {
        documents: readListing(readFileSync(this.#path, 'utf8')),
        fetched: statSync(this.#path).mtime,
      };
    } catch {
      return undefined;
    }
  }

  async write(documents: ListedDocument[]): Promise<void> {
    const { default: writeAtomically } = await import('write-file-atomic');
    try {
      mkdirSync(dirname(this.#path), { recursive: true });
      await writeAtomically(this.#path, writeListing(documents));
    } catch {
      // The next run fetches it again.
    }
  }
}
