import { remember } from '../../../base/collections.ts';
import type { CodeSite, Meaning } from '../../../model/code-names.ts';
import type { ApiSymbol } from '../../../model/symbol.ts';
import { identifierKey } from '../syntax/tokens.ts';

/** The type of what a name gives, if all its meanings agree: the type itself, or the result of the routines. */
export function typeGivenBy(meanings: readonly Meaning[], site: CodeSite): Meaning | undefined {
  const [first] = meanings;
  if (!first || first.symbol.isType) return meanings.length === 1 ? first : undefined;
  const key = endsOf(first.symbol).gives;
  if (!key || meanings.some(({ symbol }) => endsOf(symbol).gives !== key)) return undefined;
  const types = site.symbolsNamed(key).filter(({ symbol }) => symbol.isType);
  return types.find(({ page }) => page === first.page) ?? (types.length === 1 ? types[0] : undefined);
}

/** The group of overloads in which one takes just this type first, if there is one such group. */
export function overloadsTaking(type: Meaning, meanings: readonly Meaning[]): Meaning[] {
  const key = identifierKey(type.symbol.name);
  const [first, ...others] = meanings.filter(({ symbol }) => endsOf(symbol).takes === key);
  const isInGroup = ({ page, symbol }: Meaning): boolean =>
    page === first?.page && symbol.groupAnchor === first.symbol.groupAnchor;
  return others.every(isInGroup) ? meanings.filter(isInGroup) : [];
}

/** The keys of the types of a routine's first parameter and of its result. */
interface Ends {
  takes?: string;
  gives?: string;
}

const known = new WeakMap<ApiSymbol, Ends>();

function endsOf(symbol: ApiSymbol): Ends {
  const { parameters, result } = symbol.shape ?? {};
  if (!parameters) return {};
  return remember(known, symbol, () => ({
    takes: headKeyOf(parameters[0]?.type, symbol),
    gives: symbol.kind === 'iterator' ? undefined : headKeyOf(result, symbol),
  }));
}

const plainType = /^(?:(?:var|sink|lent|owned) )?([\p{L}\d_]+)(?:\[[^|]*\])?$/u;

/** The key of `Table` for `var Table[K, V]`. A generic parameter names no type. */
function headKeyOf(type: string | undefined, { shape }: ApiSymbol): string | undefined {
  const name = type && plainType.exec(type)?.[1];
  return name && !shape?.generics?.includes(name) ? identifierKey(name) : undefined;
}
