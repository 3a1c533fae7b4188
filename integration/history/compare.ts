import { remember } from '../base/collections.ts';
import type { Language } from '../model/readers.ts';
import { Api } from './api.ts';
import type { Change } from './change.ts';
import { Judge } from './judge.ts';
import { listChanges } from './list-changes.ts';
import { matchPages } from './match-pages.ts';
import { matchPlaces } from './match-places.ts';
import { matchSymbols } from './match-symbols.ts';
import type { Subject, Summary } from './summary.ts';

export interface Comparison {
  /** What each old page, symbol and heading has become. One that is gone, or not clearly found, is absent. */
  successors: Map<Subject, Subject>;
  changes: Change[];
}

/** Compares any earlier release with one. Each comparison is made once. */
export type Comparer = (before: Summary) => Comparison;

export function comparerFor(after: Summary, languages: readonly Language[]): Comparer {
  const made = new Map<Summary, Comparison>();
  return (before) => remember(made, before, () => compare(before, after, languages));
}

export function compare(before: Summary, after: Summary, languages: readonly Language[]): Comparison {
  const judge = new Judge(new Api(before), new Api(after), languages);
  const pages = matchPages(before, after);
  const symbols = matchSymbols(judge, pages);
  const places = matchPlaces(before, after, pages);
  return {
    successors: new Map<Subject, Subject>([...pages, ...symbols, ...places]),
    changes: listChanges({ judge, pages, symbols }),
  };
}
