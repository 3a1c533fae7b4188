import { remember } from '../base/collections.ts';
import type { Contract } from '../model/contract.ts';
import type { Language } from '../model/readers.ts';
import type { Api } from './api.ts';
import { type Break, breaksBetween } from './breaks.ts';
import type { SymbolSummary } from './summary.ts';
import { aliasesAmong, TypeFit } from './type-fit.ts';

/** Compares symbols of two releases, with what both know of their types. */
export class Judge {
  readonly before: Api;
  readonly after: Api;
  readonly #languages: readonly Language[];
  readonly #fits = new Map<string | undefined, TypeFit>();

  constructor(before: Api, after: Api, languages: readonly Language[]) {
    this.before = before;
    this.after = after;
    this.#languages = languages;
  }

  breaks(was: SymbolSummary, is: SymbolSummary): Break[] {
    const ancestors = [is, ...this.after.ancestorsOf(is)].flatMap(({ contract }) => contract.bases ?? []);
    return breaksBetween(was, is, this.fitFor(is), new Set(ancestors));
  }

  /** A name means what it means now. An alias that is gone means what it did. */
  fitFor({ page: { language } }: SymbolSummary): TypeFit {
    return remember(this.#fits, language, () => {
      const types = new Map([...this.before.typesIn(language), ...this.after.typesIn(language)]);
      const { compatibility } = this.#languages.find(({ name }) => name === language) ?? {};
      return new TypeFit(aliasesAmong(types), compatibility);
    });
  }
}

/** Whether two declare the same, whatever their layout, their comments or the names of their generics. */
export function isUnchanged(was: SymbolSummary, is: SymbolSummary): boolean {
  return was.kind === is.kind && factsOf(was.contract) === factsOf(is.contract);
}

/** Each overload is compared with each, so its facts are written out only once. */
const facts = new WeakMap<Contract, string>();

function factsOf(contract: Contract): string {
  return remember(facts, contract, () =>
    JSON.stringify({ ...contract, generics: contract.generics?.map((each) => ({ ...each, name: '' })) }),
  );
}
