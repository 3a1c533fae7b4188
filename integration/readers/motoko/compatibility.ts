import type { Compatibility, Contract, ContractParameter, Generic } from '../../model/contract.ts';
import type { ApiSymbol } from '../../model/symbol.ts';
import {
  cutAt,
  type Group,
  inFixedOrder,
  isGroup,
  joinWith,
  spell,
  splitAt,
  type Terms,
  termsOf,
} from '../../model/terms.ts';
import { aroundName } from '../shared/around-name.ts';

export const compatibility: Compatibility = {
  contractOf,
  importKey: ({ file }) => file.name.replace(/(\/lib)?\.mo$/, ''),
  isEntryPoint: ({ file }) => /(^|\/)lib\.mo$/.test(file.name),
};

function contractOf(symbol: ApiSymbol, holders: readonly ApiSymbol[]): Contract {
  // A type has members only while one of them has a comment. Its definition always has them all.
  if (holders.at(-1)?.kind === 'type') return { isImplied: true };
  const { keywords, code } = aroundName(symbol);
  const terms = termsOf(code, '([{<');
  if (symbol.kind === 'type') {
    const [[generics], definition = []] = cutAt(terms, '=');
    return {
      roles: ['type'],
      generics: genericsIn(generics, false),
      definition: respell(definition),
      isAlias: true,
    };
  }
  if (symbol.shape?.parameters) return routineContract(symbol, keywords, terms);
  const [[, ...type], value] = cutAt(terms, '=');
  return {
    roles: ['read'],
    type: type.length > 0 ? respell(type) : undefined,
    value,
    isWritable: symbol.kind === 'var',
  };
}

/** `func f<T>(x : T) : T` and `let f : <T>(x : T) -> T` have the same contract. */
function routineContract({ isType }: ApiSymbol, keywords: string[], terms: Terms): Contract {
  const isValue = terms[0] === ':';
  const [head, result] = cutAt(isValue ? cutAt(terms.slice(1), '=')[0] : terms, isValue ? '->' : ':');
  const [generics] = head.filter((term) => isGroup(term, '<'));
  const taken = head.filter((term) => term !== generics && !/^(shared|composite|query)$/.test(spell([term])));
  const isQuery = [...keywords, ...head].includes('query');
  return {
    roles: ['call', 'read', ...(isType ? ['type'] : []), ...(isQuery ? ['query'] : [])],
    generics: genericsIn(generics, !isType),
    parameters: (isGroup(taken[0], '(') ? splitAt(taken[0].terms, ',') : [taken]).map(parameterOf),
    type: isType ? undefined : result && spell(result) !== '()' ? respell(result) : ['void'],
  };
}

function genericsIn(list: Terms[number] | undefined, isOptional: boolean): Generic[] {
  return (isGroup(list, '<') ? splitAt(list.terms, ',') : []).map((generic) => {
    const [name, bound] = cutAt(generic, '<:');
    // `<system>` asks the caller for a capability, and cannot be inferred.
    return {
      name: spell(name),
      bound: bound && respell(bound),
      isOptional: isOptional && name[0] !== 'system',
    };
  });
}

function parameterOf(terms: Terms): ContractParameter {
  const [name, type] = cutAt(terms, ':');
  if (!type) return { type: respell(name) };
  // The compiler supplies an implicit argument.
  const isOptional = /^\(implicit :/.test(spell(type));
  return { name: spell(name) === '_' ? undefined : spell(name), type: respell(type), isOptional };
}

/** A type, spelt so that two which mean the same are equal. A variant becomes a union of its tags. */
function respell(terms: Terms): Terms {
  return terms.flatMap((term): Terms => {
    if (typeof term === 'string') return [term];
    if (term.open !== '{') return unnamed(term);
    const parts = inFixedOrder(splitAt(term.terms, ';').map(respell));
    if (parts[0]?.[0] === '#' && terms.length === 1) return joinWith(parts, '|');
    return [{ ...term, terms: joinWith(parts, ';') }];
  });
}

/** The names in a tuple are only comments, and brackets around one word mean nothing. */
function unnamed(group: Group): Terms {
  const items = splitAt(group.terms, ',').map((item) => respell(item[1] === ':' ? item.slice(2) : item));
  const terms = joinWith(items, ',');
  return group.open === '(' && terms.length === 1 ? terms : [{ ...group, terms }];
}
