import { append, remember } from '../../../base/collections.ts';
import type { CodeSite } from '../../../model/code-names.ts';
import type { Page } from '../../../model/page.ts';
import { identifierKey } from '../syntax/tokens.ts';
import type { Imported } from './modules.ts';
import { systemMayHave } from './system-names.ts';

/** Where a name may come from. */
export interface Supply {
  pages: Set<Page>;
  /** A module that is not documented may have it too. */
  isOpen: boolean;
}

/** What a module exports of others: whole modules, and single names by their keys. */
interface PassedOn {
  modules: Imported[];
  byKey: Map<string, Imported[]>;
}

/** Follows imports, and what the imported modules export, to those that may declare a name. */
export class Suppliers {
  readonly #site: CodeSite;
  readonly #passedOn = new Map<Page, PassedOn>();

  constructor(site: CodeSite) {
    this.#site = site;
  }

  of(key: string, imports: readonly Imported[]): Supply {
    const supply: Supply = { pages: new Set(), isOpen: false };
    const isListed = (name: string): boolean => identifierKey(name) === key;
    const follow = ({ name, page, only, except }: Imported, isPartOfSystem: boolean): void => {
      if ((only && !only.some(isListed)) || except?.some(isListed)) return;
      if (!page) supply.isOpen ||= !isPartOfSystem || systemMayHave(key, name);
      if (!page || supply.pages.has(page)) return;
      supply.pages.add(page);
      if (!page.reexports?.length) return;
      const { modules, byKey } = remember(this.#passedOn, page, () => this.#exportsOf(page));
      for (const inner of modules) follow(inner, isPartOfSystem);
      for (const inner of byKey.get(key) ?? []) follow(inner, isPartOfSystem);
    };
    for (const imported of imports)
      follow(imported, imported.name === 'system' || imported.name === 'std/system');
    return supply;
  }

  /** `export name`, where that is no module, takes the name from every import. */
  #exportsOf(page: Page): PassedOn {
    const passedOn: PassedOn = { modules: [], byKey: new Map() };
    const explicit = page.imports?.filter(({ implicit }) => !implicit) ?? [];
    for (const { from, only, except, skipped } of page.reexports ?? []) {
      const sources = (from ? [from] : explicit).flatMap((imported) => {
        const module = this.#site.moduleOf(imported, page);
        const isAbsent = !module && (skipped || imported.skipped);
        return isAbsent ? [] : { name: imported.name, alias: imported.alias, page: module, except };
      });
      if (!only) passedOn.modules.push(...sources);
      for (const name of only ?? [])
        for (const source of sources) append(passedOn.byKey, identifierKey(name), source);
    }
    return passedOn;
  }
}
