import { append, remember } from '../../../base/collections.ts';
import type { CodeSite, Meaning } from '../../../model/code-names.ts';
import type { Page } from '../../../model/page.ts';
import { identifierKey, routineKeywords } from '../syntax/tokens.ts';
import { Fields } from './fields.ts';
import { type Imported, Modules } from './modules.ts';
import { Suppliers } from './suppliers.ts';

/** The symbols that imports give under a name. */
export interface Visible {
  meanings: Meaning[];
  /** There may be others, which are not documented. */
  isOpen: boolean;
}

/** What all examples of a site share. */
export class Library {
  readonly site: CodeSite;
  readonly modules: Modules;
  readonly fields: Fields;
  readonly #suppliers: Suppliers;
  readonly #ofSystem = new Map<string, Visible>();

  constructor(site: CodeSite) {
    this.site = site;
    this.modules = new Modules(site);
    this.fields = new Fields(site, this.modules);
    this.#suppliers = new Suppliers(site);
  }

  visibleThrough(imports: readonly Imported[], key: string): Visible {
    const all = this.site.symbolsNamed(key);
    if (all.length === 0) return { meanings: [], isOpen: true };
    const { pages, isOpen } = this.#suppliers.of(key, imports);
    const isExcepted = imports.some(({ except }) => except?.some((name) => identifierKey(name) === key));
    // An enum's values come with the enum.
    const comesWithEnum = ({ page, parents: [type] }: Meaning): boolean =>
      !!type && !isExcepted && this.#suppliers.of(identifierKey(type.name), imports).pages.has(page);
    const meanings = all.filter(
      (each) => each.symbol.kind !== 'field' && (pages.has(each.page) || comesWithEnum(each)),
    );
    // An inventory need not say what a module passes on from others.
    const mayBePassedOn =
      all.some(({ page }) => page.url && !pages.has(page)) &&
      [...pages].some(({ url, reexports }) => url && !reexports);
    return { meanings, isOpen: isOpen || mayBePassedOn };
  }

  /** Without what `system` declares only for an unusual target, such as NimScript's `fileExists`. */
  ofSystem(key: string): Visible {
    return remember(this.#ofSystem, key, () => {
      const { meanings, isOpen } = this.visibleThrough([this.modules.system], key);
      const usual = new Set<Page>(meanings.flatMap(({ symbol, page }) => (symbol.skipped ? [] : page)));
      return { meanings: meanings.filter(({ page }) => usual.has(page)), isOpen };
    });
  }
}

/** What code sees under one list of imports, and `system`. */
export class Scope {
  readonly library: Library;
  /** The code has no imports but these. Otherwise it is a fragment, which may have left some out. */
  readonly isWhole: boolean;
  readonly #imports: Imported[];
  readonly #byAlias = new Map<string, Imported[]>();
  readonly #visible = new Map<string, Visible>();

  constructor(library: Library, imports: Imported[], isWhole: boolean) {
    this.library = library;
    this.isWhole = isWhole;
    this.#imports = imports;
    // After `from a import b`, the rest of `a` is still there as `a.c`.
    for (const imported of [...imports, library.modules.system])
      append(this.#byAlias, identifierKey(imported.alias), { ...imported, only: undefined });
  }

  lookUp(key: string): Visible {
    return remember(this.#visible, key, () => {
      const imported = this.library.visibleThrough(this.#imports, key);
      const system = this.library.ofSystem(key);
      const isOpen = imported.isOpen || system.isOpen;
      if (imported.meanings.length > 0)
        return { meanings: [...new Set([...imported.meanings, ...system.meanings])], isOpen };
      // In a fragment, `table.len` is not the `len` of `system` just because no import of `tables` is seen.
      const mayBeLeftOut =
        !this.isWhole &&
        this.library.site
          .symbolsNamed(key)
          .some((each) => isRoutine(each) && system.meanings.every(({ page }) => page !== each.page));
      return { meanings: system.meanings, isOpen: isOpen || mayBeLeftOut };
    });
  }

  isModule(key: string): boolean {
    return this.#byAlias.has(key);
  }

  /** For `module.name`. */
  lookUpIn(module: string, key: string): Visible {
    return this.library.visibleThrough(this.#byAlias.get(module) ?? [], key);
  }

  mayBeField(key: string): boolean {
    const { fields, modules } = this.library;
    return fields.mayBeField(key, this.isWhole ? [...this.#imports, modules.system] : undefined);
  }
}

export function isRoutine({ symbol }: Meaning): boolean {
  return routineKeywords.has(symbol.kind);
}
