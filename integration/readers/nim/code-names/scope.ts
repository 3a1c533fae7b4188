import { remember } from '../../../base/collections.ts';
import type { CodeSite, Meaning } from '../../../model/code-names.ts';
import type { Page } from '../../../model/page.ts';
import { builtInPragmas } from '../symbols/built-in-names.ts';
import { identifierKey, routineKeywords } from '../syntax/tokens.ts';
import type { Fields } from './fields.ts';
import type { Imported, Modules } from './modules.ts';
import type { UsedName } from './used-names.ts';

/** What all examples of a site share. */
export interface Library {
  site: CodeSite;
  modules: Modules;
  fields: Fields;
}

/** Literals, and the variables that the compiler or a common template such as `mapIt` or `foldl` declares unseen. */
const neverLinked = new Set(['true', 'false', 'result', 'it', 'a', 'b', '_']);

interface Visible {
  meanings: Meaning[];
  /** There may be others, which are not documented. */
  isOpen: boolean;
}

/** What names mean under one list of imports. It gives no meaning to a name that it is not sure of. */
export class Scope {
  readonly #library: Library;
  readonly #imports: Imported[];
  readonly #isWhole: boolean;
  readonly #visible = new Map<string, Visible>();

  /** Code that `isWhole` has no imports but these. A fragment may have left some out. */
  constructor(library: Library, imports: Imported[], isWhole: boolean) {
    this.#library = library;
    this.#imports = [...imports, library.modules.system];
    this.#isWhole = isWhole;
  }

  /** `declared` has the keys of the names that the code itself declares. */
  meaningsOf(name: UsedName, declared: ReadonlySet<string>): Meaning[] {
    const { key, qualifier, isDotted } = name;
    if (neverLinked.has(key) || this.#library.site.symbolsNamed(key).length === 0) return [];
    const qualified = qualifier && !declared.has(qualifier) ? this.#qualified(name, qualifier) : undefined;
    if (qualified) return qualified;
    if (declared.has(key) || (name.role === 'value' && !isDotted && this.#named(key).length > 0)) return [];
    if (isDotted && this.#library.fields.mayBeField(key, this.#isWhole ? this.#imports : undefined))
      return [];
    const { meanings, isOpen } = this.#lookUp(key);
    return certain(fitting(meanings, name, this.#isWhole), isOpen);
  }

  /** For `module.name` and `Enum.value`. Nothing if what stands before the dot is neither. */
  #qualified(name: UsedName, qualifier: string): Meaning[] | undefined {
    const named = this.#named(qualifier).map((imported) => ({ ...imported, only: undefined }));
    if (named.length > 0) {
      const { meanings, isOpen } = this.#through(name.key, named);
      return certain(forLoops(meanings, name), isOpen);
    }
    const [type, rival] = this.#lookUp(qualifier).meanings;
    // A fragment may name a module that it does not import.
    if (!type) return !this.#isWhole && this.#library.modules.isNameOfModule(qualifier) ? [] : undefined;
    const values = this.#library.site
      .symbolsNamed(name.key)
      .filter(({ symbol, parents }) => symbol.kind === 'enum value' && parents[0] === type.symbol);
    return values.length > 0 && !rival ? values : undefined;
  }

  #named(alias: string): Imported[] {
    return this.#imports.filter((imported) => identifierKey(imported.alias) === alias);
  }

  #lookUp(key: string): Visible {
    return remember(this.#visible, key, () => {
      const { meanings, isOpen } = this.#through(key, this.#imports);
      const { site, modules } = this.#library;
      const ofSystem = modules.suppliersOf(key, [modules.system]).pages;
      // `system` declares much for other targets than the usual one, such as NimScript's `fileExists`.
      const isUsual = (page: Page): boolean =>
        this.#imports[0]?.page === page ||
        meanings.some((each) => each.page === page && !each.symbol.skipped);
      const usual = meanings.filter(({ page }) => !ofSystem.has(page) || isUsual(page));
      // In a fragment, `table.len` is not the `len` of `system` just because `tables` is not seen to be imported.
      const mayBeLeftOut =
        !this.#isWhole &&
        usual.every(({ page }) => ofSystem.has(page)) &&
        site.symbolsNamed(key).some((each) => isRoutine(each) && !ofSystem.has(each.page));
      return { meanings: usual, isOpen: isOpen || mayBeLeftOut };
    });
  }

  #through(key: string, imports: readonly Imported[]): Visible {
    const { site, modules } = this.#library;
    const all = site.symbolsNamed(key).filter(({ symbol }) => symbol.kind !== 'field');
    if (all.length === 0) return { meanings: [], isOpen: true };
    const { pages, isOpen } = modules.suppliersOf(key, imports);
    // An enum's values come with the enum.
    const comesWithEnum = ({ page, parents: [type] }: Meaning): boolean =>
      !!type &&
      !isExcepted(key, imports) &&
      modules.suppliersOf(identifierKey(type.name), imports).pages.has(page);
    const meanings = all.filter((each) => pages.has(each.page) || comesWithEnum(each));
    // An inventory need not say what a module passes on from others.
    const mayBePassedOn =
      [...pages].some(({ url, reexports }) => url && !reexports) &&
      all.some(({ page }) => page.url && !pages.has(page));
    return { meanings, isOpen: isOpen || mayBePassedOn };
  }
}

function isExcepted(key: string, imports: readonly Imported[]): boolean {
  return imports.some(({ except }) => except?.some((name) => identifierKey(name) === key));
}

/** Routines and enum values overload those of other modules. Two types or constants of one name would be an error. */
function certain(meanings: Meaning[], isOpen: boolean): Meaning[] {
  return isOpen && meanings.some((each) => isRoutine(each) || each.symbol.kind === 'enum value')
    ? []
    : meanings;
}

/** The meanings that can stand where the name does. */
function fitting(meanings: Meaning[], name: UsedName, isWhole: boolean): Meaning[] {
  const { key, role, isDotted } = name;
  if (role === 'pragma')
    return builtInPragmas.has(key)
      ? []
      : meanings.filter(({ symbol }) => /^(macro|template)$/.test(symbol.kind));
  const isCallable = (each: Meaning): boolean => isRoutine(each) || !!each.symbol.isType;
  if (role === 'call' || isDotted) return forLoops(meanings.filter(isCallable), name);
  if (role === 'index' && isWhole) return forLoops(meanings, name);
  // A routine's name alone is more often a variable, which a template or the text around the code declares.
  const types = meanings.filter(({ symbol }) => symbol.isType);
  return meanings.some(isRoutine) ? types : meanings;
}

/** A module's iterator and its proc may share a name. A loop takes the iterator, and a plain call the proc. */
function forLoops(meanings: Meaning[], { iterates }: UsedName): Meaning[] {
  const iterators = meanings.filter(({ symbol }) => symbol.kind === 'iterator');
  if (iterators.length === 0 || iterates === 'perhaps') return meanings;
  const others = meanings.filter((each) => !iterators.includes(each));
  if (!iterates) return others;
  return [...iterators, ...others.filter(({ page }) => iterators.every((each) => each.page !== page))];
}

function isRoutine({ symbol }: Meaning): boolean {
  return routineKeywords.has(symbol.kind);
}
