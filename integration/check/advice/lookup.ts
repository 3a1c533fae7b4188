import { distance } from 'fastest-levenshtein';
import { append, lazily } from '../../base/collections.ts';

// These limits keep the time linear, however many references are broken.
export const mostNamesakes = 300;
const mostScans = 500;
const longestMistyped = 80;
/** Indexing all keys takes about as long as looking through them this often. */
const searchesWorthAnIndex = 50;

/** Finds values by their key, by a mistyped key, or by one that merely looks like it. */
export class Lookup<T> {
  readonly #values = new Map<string, T[]>();
  readonly #scans = new Map<string, T[]>();
  readonly #allByStump = lazily(() => indexByStump(this.#values.keys()));
  #nearSearches = 0;

  constructor(values: Iterable<T>, keysOf: (value: T) => string[]) {
    for (const value of values) {
      for (const key of new Set(keysOf(value))) if (key) append(this.#values, key, value);
    }
  }

  /** A key that very many share tells nothing, so it finds nothing. */
  get(key: string): T[] {
    const values = this.#values.get(key) ?? [];
    return values.length > mostNamesakes ? [] : values;
  }

  /** The keys that may be one keystroke away: `ketlte` and `kettle` are both `ketle` without a letter. */
  keysNear(key: string): string[] {
    const isClose = (own: string): boolean => Math.abs(own.length - key.length) < 2 && distance(own, key) < 3;
    const byStump =
      ++this.#nearSearches > searchesWorthAnIndex
        ? this.#allByStump()
        : indexByStump([...this.#values.keys()].filter(isClose));
    const keys = stumpsOf(key).flatMap((stump) => byStump.get(stump) ?? []);
    return [...new Set(keys)].filter((other) => other !== key);
  }

  near(key: string): T[] {
    return this.keysNear(key).flatMap((other) => this.get(other));
  }

  /** Most alike first. It compares with every key and gives up after many calls, so no repair may rest on it. */
  like(key: string): T[] {
    if (!this.#scans.has(key) && this.#scans.size < mostScans) {
      const alike = [...this.#values.keys()].filter((other) => looksLike(key, other));
      alike.sort((a, b) => distance(key, a) - distance(key, b));
      this.#scans.set(key, [...new Set(alike.flatMap((other) => this.get(other).slice(0, 1)))]);
    }
    return this.#scans.get(key) ?? [];
  }
}

function indexByStump(keys: Iterable<string>): Map<string, string[]> {
  const byStump = new Map<string, string[]>();
  for (const key of keys) for (const stump of stumpsOf(key)) append(byStump, stump, key);
  return byStump;
}

/** The key, and the key without each of its letters. */
function stumpsOf(key: string): string[] {
  if (key.length > longestMistyped) return [];
  return [key, ...Array.from(key, (_, at) => key.slice(0, at) + key.slice(at + 1))];
}

/** One contains the other and is at most twice as long, or two letters in three are the same. */
function looksLike(a: string, b: string): boolean {
  const [short, long] = a.length < b.length ? [a, b] : [b, a];
  if (short.length * 2 < long.length) return false;
  return (short.length > 3 && long.includes(short)) || distance(a, b) * 3 <= long.length;
}
