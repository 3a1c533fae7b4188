import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { deserialize, serialize } from 'node:v8';
import { scratchFolder } from '../base/scratch.ts';
import { publishers } from '../publishers.ts';
import type { Progress } from '../read/library.ts';
import type { Edition } from '../site/edition.ts';
import type { Publisher, SiteFiles } from '../site/publisher.ts';
import { siteFrames } from '../site/site-frame.ts';
import type { Snapshot } from '../snapshot.ts';

/** An edition that makes each page and file when it is asked for, as the preview needs. */
export function editionOf(snapshot: Snapshot): Edition {
  return {
    folder: snapshot.site.addresses.edition ?? '',
    frames: siteFrames(snapshot.site),
    pages: snapshot.pages,
    publishersOf: (path) => snapshot.publishersOf(path),
    filesOf: (publisher) => snapshot.filesOf(publisher),
  };
}

/** The same edition, made in full and kept on disk. So a build holds one linked site at a time. */
export async function shelve(edition: Edition, progress: Progress): Promise<Edition> {
  const shelf = new Shelf();
  // Started now, so that Pagefind's own process works meanwhile.
  for (const publisher of publishers) edition.filesOf(publisher).catch(() => {});
  const pages: Edition['pages'] = new Map();
  for (const [route, render] of edition.pages) {
    progress(`render ${edition.folder}`, pages.size + 1, edition.pages.size);
    pages.set(route, shelf.put(await render()));
    await nextTurn();
  }
  const files = new Map<Publisher, () => Promise<SiteFiles>>();
  for (const publisher of publishers) files.set(publisher, shelf.put(await edition.filesOf(publisher)));
  return {
    folder: edition.folder,
    frames: structuredClone(edition.frames),
    pages,
    publishersOf: () => publishers,
    filesOf: async (publisher) => files.get(publisher)?.() ?? new Map(),
  };
}

class Shelf {
  readonly #folder = scratchFolder('docmoor-edition-');
  #count = 0;

  /** Writes plain data away, and returns what reads it back. */
  put<Data>(data: Data): () => Promise<Data> {
    const path = join(this.#folder, String(this.#count++));
    writeFileSync(path, serialize(data));
    return async () => deserialize(readFileSync(path));
  }
}
