import { append, remember } from '../../../base/collections.ts';
import type { CodeSite } from '../../../model/code-names.ts';
import type { Page } from '../../../model/page.ts';
import type { ApiSymbol } from '../../../model/symbol.ts';
import { identifierKey } from '../syntax/tokens.ts';
import type { Imported, Modules } from './modules.ts';

const tupleFields = new WeakMap<Page['symbols'], Set<string>>();

/**
 * Tells whether `value.name` may be a field. A field needs no import, as it comes with the value, so
 * every module counts that the imports lead to, however far.
 */
export class Fields {
  readonly #site: CodeSite;
  readonly #modules: Modules;
  readonly #holders = new Map<string, Page[]>();
  /** By the key of a field. */
  readonly #withTuples = new Map<string, Page[]>();
  readonly #reached = new Map<Page, Set<Page>>();

  constructor(site: CodeSite, modules: Modules) {
    this.#site = site;
    this.#modules = modules;
    for (const page of site.modules)
      for (const key of tupleFieldsOf(page)) append(this.#withTuples, key, page);
  }

  /** Without `imports`, the value may come from any module. */
  mayBeField(key: string, imports?: readonly Imported[]): boolean {
    const holders = remember(this.#holders, key, () => [
      ...this.#site.symbolsNamed(key).flatMap(({ symbol, page }) => (symbol.kind === 'field' ? page : [])),
      ...(this.#withTuples.get(key) ?? []),
    ]);
    return holders.some(
      (holder) => imports?.some(({ page }) => page && this.#from(page).has(holder)) ?? true,
    );
  }

  #from(start: Page): Set<Page> {
    return remember(this.#reached, start, () => {
      // The set grows while it is walked.
      const reached = new Set([start]);
      for (const module of reached) {
        for (const { page } of this.#modules.importsOf(module)) if (page) reached.add(page);
      }
      return reached;
    });
  }
}

/** The fields of a tuple that has no name, as in `proc split(): tuple[head, tail: string]`, are no symbols. */
function tupleFieldsOf({ symbols }: Page): Set<string> {
  return remember(tupleFields, symbols, () => {
    const keys = new Set<string>();
    const addFrom = ({ shape, members }: ApiSymbol): void => {
      const tuple = shape?.result?.match(/\btuple\s*\[.*/)?.[0];
      for (const name of tuple?.match(/[^\s`[,;]+(?=`?\s*[,:])/g) ?? []) keys.add(identifierKey(name));
      members?.forEach(addFrom);
    };
    symbols.forEach(addFrom);
    return keys;
  });
}
