// The one place that knows where the search indexes are, and how they are loaded.

import type { PackedIndex, PackedWords, SearchPaths } from '#integration/site/search/format';
import type { Pagefind } from './questions/prose.ts';

export interface IndexFiles {
  symbols(): Promise<PackedIndex>;
  words(): Promise<PackedWords>;
  prose(): Promise<Pagefind>;
}

/** Pagefind cannot read its index on a page that was opened from the disk. */
export class NeedsServer extends Error {}

const paths: SearchPaths = {
  symbols: 'search/symbols.json',
  words: 'search/words.json',
  prose: 'search/prose/',
};

/** `folder` is the address of docmoor's folder in the site. */
export function indexFilesIn(folder: URL): IndexFiles {
  return {
    symbols: () => fetchJson(new URL(paths.symbols, folder)),
    words: () => fetchJson(new URL(paths.words, folder)),
    async prose() {
      if (folder.protocol === 'file:') throw new NeedsServer();
      return import(/* @vite-ignore */ new URL(`${paths.prose}pagefind.js`, folder).href);
    },
  };
}

async function fetchJson<Data>(url: URL): Promise<Data> {
  // Its name stays the same from build to build, so a cached copy is checked first.
  const response = await fetch(url, { cache: 'no-cache' });
  if (!response.ok) throw new Error(`${response.url} answered ${response.status}.`);
  return response.json();
}
