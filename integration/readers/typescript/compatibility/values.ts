import type { Contract, ContractParameter } from '../../../model/contract.ts';
import type { ApiSymbol } from '../../../model/symbol.ts';
import { cutAt, spell, splitAt, type Terms } from '../../../model/terms.ts';
import { respell, typeOfLiteral } from './types.ts';

/** The contract of anything but a type. `terms` are what follows its name and its generic parameters. */
export function valueContract(
  symbol: ApiSymbol,
  keywords: string[],
  terms: Terms,
  holder: ApiSymbol | undefined,
): Contract {
  const [declared, written] = cutAt(terms, '=');
  const value = written && respell(written);
  if (symbol.kind === 'enum member') return { value };
  if (!symbol.shape?.parameters) {
    // A nameless default export has no colon before its type. A literal has only its value.
    const literal = value && typeOfLiteral(spell(value));
    const type = declared.length > 0 ? respell(declared.slice(declared[0] === ':' ? 1 : 0)) : undefined;
    const isFixed = keywords.some((word) => /^(readonly|const|default|namespace)$/.test(word));
    return { type: literal ? (type ?? [literal]) : type, value, isWritable: !isFixed };
  }

  const [[list], result] = cutAt(declared, ':');
  const parameters = typeof list === 'object' ? parametersIn(list.terms) : [];
  const type = result && respell(result);
  const isAlone = !holder?.members?.some(
    (other) => other !== symbol && other.kind === symbol.kind && other.name === symbol.name,
  );
  if (symbol.kind === 'constructor') {
    // A class that declares no constructor has one that takes nothing.
    const needsArguments = parameters.some(({ isOptional }) => !isOptional);
    return {
      parameters,
      isImplied: isAlone && parameters.length === 0,
      displacesDefault: isAlone && needsArguments,
    };
  }
  if (symbol.kind !== 'accessor') return { parameters, type, isDiscardable: true };
  // A getter and its setter are used as one property.
  if (keywords.includes('get')) return { type, isWritable: !isAlone };
  return { type: parameters[0]?.type, isWritable: true, isImplied: !isAlone };
}

function parametersIn(list: Terms): ContractParameter[] {
  return splitAt(list, ',').map((parameter) => {
    const [declared, value] = cutAt(parameter, '=');
    const [head, type] = cutAt(declared, ':');
    const isRest = head[0] === '...';
    const name = head[Number(isRest)];
    return {
      name: typeof name === 'string' ? name : undefined,
      type: type && respell(type),
      default: value && respell(value),
      isOptional: isRest || !!value || head.includes('?'),
      isRest,
    };
  });
}
