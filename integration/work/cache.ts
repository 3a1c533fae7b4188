import { randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { crc32 } from 'node:zlib';
import { remember } from '../base/collections.ts';
import { digest } from '../base/digest.ts';
import { attempt } from '../base/errors.ts';
import { userCacheFolder } from '../base/user-cache.ts';
import type { Settings } from '../options/settings.ts';
import { fingerprintFor } from './fingerprint.ts';
import { pruneNowAndThen } from './prune.ts';

/** All that a value was made from. */
export type Key = readonly string[];

/** Where a cache is, as plain data for a thread. */
export interface CachePlace {
  folder: string;
  /** Part of every key, so that no other code's results are ever found. */
  fingerprint: string;
}

const checksumBytes = 4;
/** By the project's root. */
const fingerprints = new Map<string, string>();

/**
 * Plain data that is kept between runs, in a file for each key. It never throws: a file that is missing,
 * damaged or cannot be written only means that the work is done again. With no place, it keeps nothing.
 */
export class Cache {
  readonly place: CachePlace | undefined;
  #preparedAt = 0;

  constructor(place?: CachePlace) {
    this.place = place;
  }

  static of({ cache, root }: Pick<Settings, 'cache' | 'root'>): Cache {
    if (cache === false) return new Cache();
    const fingerprint = (): string => remember(fingerprints, root, () => fingerprintFor(root));
    return new Cache(attempt(() => ({ folder: userCacheFolder('work'), fingerprint: fingerprint() })));
  }

  get<Value>(key: Key): Value | undefined {
    const { place } = this;
    if (!place) return undefined;
    const name = digest([place.fingerprint, ...key]);
    const path = join(place.folder, name);
    // Asking first is quicker than an error, and a first build misses a thousand times.
    if (!existsSync(path)) return undefined;
    return attempt(() => {
      const stored = readFileSync(path);
      const bytes = stored.subarray(checksumBytes);
      if (!checksumOf(name, bytes).equals(stored.subarray(0, checksumBytes))) return undefined;
      // Pruning takes the files that were used longest ago.
      attempt(() => utimesSync(path, new Date(), new Date()));
      return deserialize(bytes);
    });
  }

  /** The value that is kept under a key, or else a new one, which is kept from now on. */
  remember<Value>(key: Key, create: () => Value): Value {
    const kept = this.get<Value>(key);
    if (kept !== undefined) return kept;
    const value = create();
    this.set(key, value);
    return value;
  }

  set(key: Key, value: unknown): void {
    if (this.place) attempt(() => this.setSerialized(key, serialize(value)));
  }

  setSerialized(key: Key, bytes: Uint8Array): void {
    if (!this.place) return;
    const { folder, fingerprint } = this.place;
    const name = digest([fingerprint, ...key]);
    const draft = join(folder, `${name}.${randomUUID()}`);
    try {
      this.#prepare(folder);
      writeFileSync(draft, Buffer.concat([checksumOf(name, bytes), bytes]));
      // Another build may be reading the file, so it appears whole or not at all.
      renameSync(draft, join(folder, name));
    } catch {
      attempt(() => rmSync(draft));
      this.#preparedAt = 0;
    }
  }

  /** Hundreds of files are written within a second, and one look at the folder does for them all. */
  #prepare(folder: string): void {
    if (Math.abs(Date.now() - this.#preparedAt) < 1000) return;
    // It holds the text of the user's sources, so it is theirs alone.
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    pruneNowAndThen(folder);
    this.#preparedAt = Date.now();
  }
}

function checksumOf(name: string, bytes: Uint8Array): Buffer {
  const checksum = Buffer.alloc(checksumBytes);
  checksum.writeUInt32LE(crc32(bytes, crc32(name)));
  return checksum;
}
