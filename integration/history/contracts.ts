import type { Compatibility, Contract } from '../model/contract.ts';
import { signatureText } from '../model/symbol.ts';
import { substitute, type Terms, termsOf } from '../model/terms.ts';
import type { SymbolSummary } from './summary.ts';

/** For a language that says nothing more: its shapes are compared, or else its whole signatures. */
export const plainCompatibility: Compatibility = {
  contractOf(symbol) {
    const { kind, shape } = symbol;
    if (!shape) return { roles: [kind], definition: termsOf(signatureText(symbol)) };
    const known = (code: string | undefined): Terms | undefined => (code ? termsOf(code) : undefined);
    return {
      roles: [kind],
      generics: shape.generics?.map((name) => ({ name, bound: known(shape.constraints?.get(name)) })),
      parameters: shape.parameters?.map(({ name, type, default: value }) => ({
        name,
        type: known(type),
        default: known(value),
        isOptional: value !== undefined,
      })),
      type: known(shape.result),
      definition: known(shape.form),
    };
  },
};

/** The contract with words replaced in all its types and values. */
export function rewrite(contract: Contract, replace: (word: string) => Terms | undefined): Contract {
  const { generics, parameters, type, definition } = contract;
  const apply = (terms: Terms | undefined): Terms | undefined => terms && substitute(terms, replace);
  return {
    ...contract,
    generics: generics?.map((generic) => ({ ...generic, bound: apply(generic.bound) })),
    parameters: parameters?.map((each) => ({
      ...each,
      type: apply(each.type),
      default: apply(each.default),
    })),
    type: apply(type),
    definition: apply(definition),
  };
}

/** How the types of a contract call a generic parameter: by the depth of its symbol and its position. */
export function genericWord(symbol: Pick<SymbolSummary, 'holder'>, index: number): string {
  return `${symbol.holder ? genericWord(symbol.holder, 0) : ''}#${index}`;
}

/** Callers never write a generic parameter's name, so renaming one must change nothing. */
export function withNumberedGenerics(contract: Contract, holder: SymbolSummary | undefined): Contract {
  const words = new Map<string, Terms>();
  let scope: Pick<SymbolSummary, 'contract' | 'holder'> | undefined = { contract, holder };
  for (; scope; scope = scope.holder) {
    for (const [index, { name }] of (scope.contract.generics ?? []).entries())
      if (!words.has(name)) words.set(name, [genericWord(scope, index)]);
  }
  return words.size > 0 ? rewrite(contract, (word) => words.get(word)) : contract;
}
