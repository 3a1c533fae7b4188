import type { Host } from '../../../integration/options/settings.ts';
import { packSymbols } from '../../../integration/site/search/symbol-index.ts';
import type { Hit } from '../../../src/search/catalog.ts';
import { SymbolSearch } from '../../../src/search/symbol-search.ts';
import type { Files } from '../../support/project.ts';
import { siteOf } from '../../support/site.ts';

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

function fullName({ item: { module, parents, name } }: Hit) {
  return [module.name, ...parents, name].join('.');
}

/** A Nim module of routines with empty bodies. */
export function routines(...heads: string[]) {
  return heads.map((head) => `${head} = discard\n`).join('');
}

export function procsNamed(...names: string[]) {
  return routines(...names.map((name) => `proc ${name}*()`));
}
