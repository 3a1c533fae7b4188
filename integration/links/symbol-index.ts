import { append, groupBy, remember } from '../base/collections.ts';
import type { ModuleImport, Reexport } from '../model/page.ts';
import type { Language, Naming } from '../model/readers.ts';
import type { View } from '../model/reference.ts';
import { withMembers } from '../model/symbol.ts';
import type { Definition, LinkedPage } from './linked.ts';
import { plainNaming } from './naming.ts';
import type { PageIndex } from './page-index.ts';

type ByKey = Map<string, Definition[]>;

/** Finds symbols by name, in a module, through its imports, or anywhere. Keys are the language's own. */
export class SymbolIndex {
  /** By the name of the language. */
  readonly namings = new Map<string, Naming>();
  readonly #pages: PageIndex;
  readonly #own = new Map<LinkedPage, ByKey>();
  /** The same tables, except for a module that lists private symbols. */
  readonly #public = new Map<LinkedPage, ByKey>();
  readonly #everywhere = new Map<string, ByKey>();
  readonly #reexported = new Map<LinkedPage, Definition[]>();
  readonly #reexportedByKey = new WeakMap<Definition[], ByKey>();
  readonly #typesUsed = new Map<LinkedPage, Set<string>>();

  constructor(all: readonly LinkedPage[], pages: PageIndex, languages: readonly Language[]) {
    this.#pages = pages;
    for (const page of all) {
      if (page.kind !== 'reference' && page.symbols.length === 0) continue;
      const naming = remember(this.namings, page.reader, () => {
        return languages.find(({ name }) => name === page.reader)?.naming ?? plainNaming;
      });
      const own = remember(this.#own, page, () => new Map());
      const everywhere = remember(this.#everywhere, page.reader, () => new Map());
      let hasPrivate = false;
      for (const { kind, symbol, parents = [] } of page.anchors.values()) {
        if (kind !== 'symbol' || !symbol) continue;
        const [key, definition] = [naming.key(symbol.name), { page, symbol, parents }];
        append(own, key, definition);
        if (isPublic(definition)) append(everywhere, key, definition);
        else hasPrivate = true;
      }
      this.#public.set(page, hasPrivate ? onlyPublic(own) : own);
    }
  }

  namingOf(page: LinkedPage): Naming {
    return this.namings.get(page.reader) ?? plainNaming;
  }

  declaredIn(page: LinkedPage, key: string): Definition[] {
    return this.#own.get(page)?.get(key) ?? [];
  }

  anywhere(language: string, key: string): Definition[] {
    return this.#everywhere.get(language)?.get(key) ?? [];
  }

  /** What importing a module gives under a name: its own symbols, and those that it passes on. */
  exportedBy(page: LinkedPage, key: string): Definition[] {
    return this.#exportsOf(page, key).flat();
  }

  /** What a module passes on from others under a name. */
  passedOnBy(page: LinkedPage, key: string): Definition[] {
    if (!page.reexports?.length) return [];
    return this.#tableOf(this.reexportedBy(page), page).get(key) ?? [];
  }

  /** The keys of the types that a module's signatures name. */
  typesUsedBy(page: LinkedPage): ReadonlySet<string> {
    return remember(this.#typesUsed, page, () => {
      const keys = new Set<string>();
      for (const { signature } of withMembers(page.symbols)) {
        for (const { style, text, reference } of signature) {
          if (style === 'type' && (reference?.target.kind ?? 'type') === 'type')
            keys.add(this.namingOf(page).key(text));
        }
      }
      return keys;
    });
  }

  /** What a module's imports give under a name. With `alias`, only that import counts. */
  importedInto(page: LinkedPage, key: string, alias?: string, view?: View): Definition[] {
    return this.throughImports(page, key, (all) => all, alias, view);
  }

  /**
   * The same, with `pick` choosing among the namesakes of each module. Where the branches of a
   * condition compete, the one that a default build takes wins.
   */
  throughImports<T extends { page: LinkedPage }>(
    page: LinkedPage,
    key: string,
    pick: (namesakes: readonly Definition[]) => readonly T[],
    alias?: string,
    view: View = {},
  ): T[] {
    const naming = this.namingOf(page);
    const imports = (page.imports ?? []).filter(
      (imported) =>
        (alias ? naming.key(imported.alias) === naming.key(alias) : admits(imported, key, naming)) &&
        !view.hiddenImports?.includes(imported.name),
    );
    const modules = imports.flatMap((imported) => this.moduleOf(imported, page) ?? []);
    const found = [...new Set(modules.flatMap((module) => this.#exportsOf(module, key)).flatMap(pick))];
    if (view.skipped || found.every((definition) => definition.page === found[0]?.page)) return found;
    const reached = this.#reachedByDefault(imports, page, new Set());
    const preferred = found.filter((definition) => reached.has(definition.page));
    return preferred.length > 0 ? preferred : found;
  }

  #exportsOf(page: LinkedPage, key: string): Definition[][] {
    return [this.#public.get(page)?.get(key) ?? [], this.passedOnBy(page, key)];
  }

  /** It is kept for the list and not for the page, whose list is unfinished while a circle is followed. */
  #tableOf(reexported: Definition[], page: LinkedPage): ByKey {
    return remember(this.#reexportedByKey, reexported, () =>
      groupBy(reexported, ({ symbol }) => this.namingOf(page).key(symbol.name)),
    );
  }

  /** Adds the modules that these imports lead to in a default build, and those that they pass on. */
  #reachedByDefault(
    imports: ModuleImport[],
    importer: LinkedPage,
    reached: Set<LinkedPage>,
  ): Set<LinkedPage> {
    for (const imported of imports) {
      const module = imported.skipped ? undefined : this.moduleOf(imported, importer);
      if (!module || reached.has(module)) continue;
      const reexports = (module.reexports ?? []).filter(({ skipped }) => !skipped);
      const passedOn = reexports.flatMap(({ from }) => from ?? module.imports ?? []);
      this.#reachedByDefault(passedOn, module, reached.add(module));
    }
    return reached;
  }

  moduleOf({ path, name }: ModuleImport, importer: LinkedPage): LinkedPage | undefined {
    if (path) return this.#pages.atPath(path);
    return this.#pages
      .namedElsewhere(name)
      .find(({ kind, reader }) => kind === 'reference' && reader === importer.reader);
  }

  /** The top-level symbols of other modules that a module passes on. */
  reexportedBy(page: LinkedPage): Definition[] {
    const known = this.#reexported.get(page);
    if (known) return known;
    // Modules may export each other: whoever asks again meanwhile gets nothing more.
    this.#reexported.set(page, []);
    const found = new Set((page.reexports ?? []).flatMap((reexport) => this.#follow(reexport, page)));
    const definitions = [...found].filter((definition) => definition.page !== page);
    this.#reexported.set(page, definitions);
    return definitions;
  }

  #follow(reexport: Reexport, page: LinkedPage): Definition[] {
    const naming = this.namingOf(page);
    return (reexport.from ? [reexport.from] : (page.imports ?? [])).flatMap((imported) => {
      const module = this.moduleOf(imported, page);
      if (!module) return [];
      const keys = reexport.only?.map((name) => naming.key(name));
      const offered = keys
        ? keys.flatMap((key) => this.exportedBy(module, key))
        : [...[...(this.#own.get(module)?.values() ?? [])].flat(), ...this.reexportedBy(module)];
      return offered.filter(({ symbol, parents }) => {
        const key = naming.key(symbol.name);
        return (
          parents.length === 0 &&
          !symbol.isPrivate &&
          admits(reexport, key, naming) &&
          (reexport.from || admits(imported, key, naming))
        );
      });
    });
  }
}

function onlyPublic(table: ByKey): ByKey {
  return new Map([...table].map(([key, namesakes]) => [key, namesakes.filter(isPublic)]));
}

function isPublic({ symbol, parents }: Definition): boolean {
  return !symbol.isPrivate && !parents.some(({ isPrivate }) => isPrivate);
}

/** The keys of the names in a list, which may be as long as a module. */
const listedKeys = new WeakMap<string[], Set<string>>();

function admits(
  { only, except }: Pick<ModuleImport, 'only' | 'except'>,
  key: string,
  naming: Naming,
): boolean {
  const isIn = (names: string[]): boolean =>
    remember(listedKeys, names, () => new Set(names.map((name) => naming.key(name)))).has(key);
  return (!only || isIn(only)) && !(except && isIn(except));
}
