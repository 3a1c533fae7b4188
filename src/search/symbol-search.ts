import type { PackedIndex } from '#integration/site/search/format';
import { type Hit, type Item, minorLast, unpack } from './catalog.ts';
import { findByName } from './find-by-name.ts';
import { isTypeQuery, TypeSearch } from './find-by-type.ts';

/** Answers a query from the symbol index, by name or by type. */
export class SymbolSearch {
  readonly items: Item[];
  readonly #types: TypeSearch;

  constructor(index: PackedIndex) {
    this.items = unpack(index);
    this.#types = new TypeSearch(this.items);
  }

  find(query: string): Hit[] {
    return minorLast(isTypeQuery(query) ? this.#types.find(query) : findByName(query, this.items), query);
  }
}
