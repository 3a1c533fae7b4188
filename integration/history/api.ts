import { append, remember } from '../base/collections.ts';
import type { PageSummary, Summary, SymbolSummary } from './summary.ts';

/** Answers what a release offers its users. */
export class Api {
  readonly pages: PageSummary[];
  /** The top-level ones, public or not. */
  readonly symbols: SymbolSummary[];
  readonly #doors = new Map<SymbolSummary, PageSummary[]>();
  readonly #types = new Map<string | undefined, Map<string, SymbolSummary[]>>();

  constructor({ pages }: Summary) {
    this.pages = pages;
    this.symbols = pages.flatMap(({ symbols }) => symbols);
    for (const symbol of this.symbols) {
      if (symbol.page.isDoor) append(this.#doors, symbol, symbol.page);
      if (symbol.contract.roles?.includes('type'))
        append(this.typesIn(symbol.page.language), symbol.key, symbol);
    }
    const entryPointsFirst = pages.toSorted((a, b) => Number(b.isEntryPoint) - Number(a.isEntryPoint));
    for (const page of entryPointsFirst.filter(({ isDoor }) => isDoor))
      for (const symbol of page.reexported.keys()) append(this.#doors, symbol, page);
  }

  /** The public modules that give a symbol: its own, and those that pass it on. None if it is no part of the API. */
  doorsTo(symbol: SymbolSummary): PageSummary[] {
    if (symbol.isPrivate) return [];
    return symbol.holder ? this.doorsTo(symbol.holder) : (this.#doors.get(symbol) ?? []);
  }

  /** By key. */
  typesIn(language: string | undefined): Map<string, SymbolSummary[]> {
    return remember(this.#types, language, () => new Map());
  }

  /** The types whose members a type has too, nearest first. */
  ancestorsOf(type: SymbolSummary): SymbolSummary[] {
    // The set grows while it is walked.
    const line = new Set([type]);
    for (const { contract, page } of line) {
      for (const base of contract.bases ?? []) {
        const namesakes = this.typesIn(page.language).get(base) ?? [];
        const found = namesakes.length === 1 ? namesakes[0] : namesakes.find((other) => other.page === page);
        if (found) line.add(found);
      }
    }
    return [...line].slice(1);
  }
}

/** Whether an import that found one module finds the other. */
export function isSameImport(was: PageSummary, is: PageSummary): boolean {
  return was.importKey === is.importKey || (was.file === is.file && !(was.isImportKnown && is.isImportKnown));
}
