import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { filesUnder, writeFiles } from '../../base/files.ts';
import type { Cache } from '../../work/cache.ts';
import { scratchProject } from '../scratch-project.ts';
import { compileLayout } from './compile.ts';
import type { Order } from './order.ts';

/**
 * docmoor's layout as Astro compiles it. That takes longer than all else in a small project's build, and is the
 * same for every project, so it is kept. This file imports little, so that Astro can start early.
 */
export class CompiledLayout {
  readonly #root = scratchProject();
  readonly #stopper = new AbortController();
  /** The module that lays out an entry. */
  readonly server = join(this.#root, 'dist/server/entry.mjs');
  /** The folder of the styles and scripts, to which the rest of the site is added. */
  readonly siteFolder = join(this.#root, 'dist/client');
  /** Settles when both are there. */
  readonly ready: Promise<void>;

  constructor(order: Order, cache: Cache) {
    this.ready = this.#provide(order, cache);
    // Nobody waits for it if the build fails or goes on without it.
    this.ready.catch(() => {});
  }

  abandon(): void {
    this.#stopper.abort();
  }

  async #provide(order: Order, cache: Cache): Promise<void> {
    const [folder, key] = [join(this.#root, 'dist'), ['layout', JSON.stringify(order)]];
    const kept = cache.get<Map<string, Uint8Array>>(key);
    if (kept) return writeFiles(folder, kept);
    await compileLayout(this.#root, order, this.#stopper.signal);
    cache.set(key, new Map(filesUnder(folder).map((name) => [name, readFileSync(join(folder, name))])));
  }
}
