import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { deserialize, serialize } from 'node:v8';
import { scratchFolder } from '../base/scratch.ts';
import { publishers } from '../publishers.ts';
import type { Progress } from '../read/library.ts';
import type { Edition } from '../site/edition.ts';
import type { Entry } from '../site/entry.ts';
import type { SiteFiles } from '../site/publisher.ts';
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

/** An edition that is made in full, as plain data. Each of its parts is serialized by itself. */
export interface PackedEdition extends Pick<Edition, 'folder' | 'frames'> {
  /** By route. */
  entries: Map<string, Uint8Array>;
  /** What each of the `publishers` made. */
  files: Uint8Array[];
}

export async function pack(edition: Edition, progress: Progress): Promise<PackedEdition> {
  const { folder, frames, pages } = edition;
  // Started now, so that Pagefind's own process works meanwhile.
  for (const publisher of publishers) edition.filesOf(publisher).catch(() => {});
  const entries: PackedEdition['entries'] = new Map();
  for (const [route, render] of pages) {
    progress(`render ${folder}`, entries.size + 1, pages.size);
    entries.set(route, serialize(await render()));
    await nextTurn();
  }
  const files = await Promise.all(publishers.map(async (one) => serialize(await edition.filesOf(one))));
  return { folder, frames: structuredClone(frames), entries, files };
}

/** Puts the parts on disk until they are asked for, so that a build holds one edition at a time. */
export function shelve({ folder, frames, entries, files }: PackedEdition): Edition {
  const shelf = new Shelf();
  const published = files.map((bytes) => shelf.put<SiteFiles>(bytes));
  return {
    folder,
    frames,
    pages: new Map([...entries].map(([route, bytes]) => [route, shelf.put<Entry>(bytes)])),
    publishersOf: () => publishers,
    filesOf: async (publisher) => published[publishers.indexOf(publisher)]?.() ?? new Map(),
  };
}

class Shelf {
  readonly #folder = scratchFolder('docmoor-edition-');
  #count = 0;

  /** Writes serialized data away, and returns what reads it back. */
  put<Data>(bytes: Uint8Array): () => Promise<Data> {
    const path = join(this.#folder, String(this.#count++));
    writeFileSync(path, bytes);
    return async () => deserialize(readFileSync(path));
  }
}
