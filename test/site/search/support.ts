import { vi } from 'vitest';
import type { Options } from '../../../integration/options/options.ts';
import type { Host } from '../../../integration/options/settings.ts';
import { searchPublishers } from '../../../integration/site/search/index.ts';
import { packSymbols } from '../../../integration/site/search/symbol-index.ts';
import type { Filter } from '../../../src/search/address.ts';
import type { Hit } from '../../../src/search/catalog.ts';
import type { Answer } from '../../../src/search/questions/answers.ts';
import { Search } from '../../../src/search/search.ts';
import { SymbolSearch } from '../../../src/search/symbol-search.ts';
import { createFolder, type Files, removeFolder } from '../../support/project.ts';
import { siteAt, siteOf } from '../../support/site.ts';

/** Searches what a browser would get for these files. */
export async function searchOf(files: Files, host: Partial<Host> = {}) {
  const { site } = await siteOf(files, {}, host);
  const search = new SymbolSearch(JSON.parse(JSON.stringify(packSymbols(site))));
  return {
    hits: (query: string) => search.find(query),
    /** As `module.Parent.name`. */
    names: (query: string) => search.find(query).map(fullName),
  };
}

const served = new Map<string, string | Uint8Array>();
let sites = 0;

/** Asks what a browser would ask, of the real Pagefind. */
export async function questionsOf(files: Files, options: Options = {}) {
  const root = createFolder(files);
  const { site } = await siteAt(root, options).finally(() => removeFolder(root));
  const base = `/site-${sites++}/`;
  for (const publisher of searchPublishers) {
    for (const [path, content] of await publisher.publish(site)) served.set(base + path, content as string);
  }
  vi.stubGlobal('fetch', async (url: string) => new Response(served.get(url.replace(/\?.*/, '')) as string));
  const folder = `${base}_docmoor/search/`;
  const text = (path: string) => Buffer.from(served.get(folder + path) ?? '').toString();
  // The comment makes it a module of its own for each site.
  const library = `data:text/javascript;base64,${Buffer.from(`${text('prose/pagefind.js')}\n//${base}`).toString('base64')}`;
  const pagefind = await import(/* @vite-ignore */ library);
  await pagefind.options({ basePath: `${folder}prose/` });
  await pagefind.init();
  const search = new Search({
    symbols: async () => JSON.parse(text('symbols.json')),
    words: async () => JSON.parse(text('words.json')),
    prose: async () => pagefind,
  });
  const fail = (_: string, error: unknown) => {
    throw error;
  };
  const answers = async (query: string, filter: Filter = 'all') => {
    const all: Answer[] = [];
    for await (const batch of search.answers({ query, filter }, fail)) all.push(...batch);
    return all;
  };
  return {
    leaders: async (query: string) =>
      (await search.named({ query, filter: 'all' }, fail)).leaders.map(fullName),
    /** A symbol as `module.name`, and a passage as its address. */
    found: async (query: string, filter?: Filter) =>
      (await answers(query, filter)).map(({ symbol, passage }) => (symbol ? fullName(symbol) : passage.href)),
    /** The best answer as `title: excerpt`, with its marks in brackets. */
    shown: async (query: string) => {
      const [{ title = [], excerpt = [] } = {}] = await answers(query);
      return [title, excerpt]
        .map((stretches) => stretches.map(({ text, isMatch }) => (isMatch ? `[${text}]` : text)).join(''))
        .join(': ');
    },
  };
}

function fullName({ item: { module, parents, name } }: Pick<Hit, 'item'>) {
  return [module.name, ...parents, name].join('.');
}

/** A Nim module of routines with empty bodies. */
export function routines(...heads: string[]) {
  return heads.map((head) => `${head} = discard\n`).join('');
}

export function procsNamed(...names: string[]) {
  return routines(...names.map((name) => `proc ${name}*()`));
}
