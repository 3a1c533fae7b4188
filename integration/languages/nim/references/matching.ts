import type { ApiSymbol, Parameter } from '../../../model/symbol.ts';
import { familyOf } from '../module/entries.ts';
import { readBindings } from '../syntax/bindings.ts';
import { find, identifierKey, keyOf, split, type Token, type Tokens } from '../syntax/tokens.ts';
import { typeKey } from '../syntax/type-text.ts';
import { tokenizeText } from './text.ts';

/** What a reference says after the name. */
export interface Tail {
  generics: string[] | undefined;
  parameters: Wanted[] | undefined;
  result: Tokens;
}

/** A parameter of a reference. Without a colon, `words` may be its name or its type. */
interface Wanted {
  words: Tokens;
  type: Tokens | undefined;
  /** The type that a later parameter may be sharing with it, as in `a, b: int`. */
  sharedType: Tokens | undefined;
}

/** Nothing, if the text is not the rest of a declaration's header. */
export function readTail(text: string): Tail | undefined {
  const tokens = text ? tokenizeText(text) : [];
  if (!tokens) return undefined;
  let at = 0;
  const take = (wanted: string): Token | undefined =>
    tokens[at]?.text === wanted ? tokens[at++] : undefined;
  take('*');
  const generics = take('[');
  const parameters = take('(');
  const rest = tokens.slice(at, find(tokens, '{.', at));
  const hasResult = parameters !== undefined && rest[0]?.text === ':' && rest.length > 1;
  if (rest.length > 0 && !hasResult) return undefined;
  return {
    generics:
      generics &&
      readBindings(generics.children).flatMap(({ names }) => names.map(({ token }) => keyOf(token))),
    parameters: parameters && readWanted(parameters.children),
    result: rest.slice(1),
  };
}

function readWanted(list: Tokens): Wanted[] {
  let sharedType: Tokens | undefined;
  const backwards = split(list, ',', ';')
    .reverse()
    .map((written) => {
      const item = written.slice(0, find(written, '='));
      const colon = item[0]?.kind === 'keyword' ? item.length : find(item, ':');
      const type = colon < item.length ? item.slice(colon + 1) : undefined;
      sharedType = type ?? sharedType;
      return { words: item.slice(0, colon), type, sharedType };
    });
  return backwards.reverse();
}

export function matcherFor(kind: string | undefined, tail: Tail): (symbol: ApiSymbol) => boolean {
  const { generics, parameters, result } = tail;
  return (symbol) => {
    const { shape = {} } = symbol;
    if (kind && !isOfKind(symbol, kind)) return false;
    if (generics && generics.join() !== shape.generics?.map(identifierKey).join()) return false;
    if (result.length > 0 && !isSameType(result, shape.result)) return false;
    if (!parameters) return true;
    const declared = shape.parameters;
    if (declared?.length !== parameters.length) return false;
    return declared.every((parameter, index) => fits(parameters[index] as Wanted, parameter));
  };
}

function isOfKind(symbol: ApiSymbol, kind: string): boolean {
  return familyOf(symbol.kind) === familyOf(kind) || symbol.shape?.form === kind;
}

function fits({ words, type, sharedType }: Wanted, parameter: Parameter): boolean {
  const [word, more] = words;
  const isNamed = word !== undefined && !more && keyOf(word) === identifierKey(parameter.name);
  if (!isNamed) return !type && isSameType(words, parameter.type);
  // The type of `x = mode` is known to the compiler alone.
  return !sharedType || parameter.type === undefined || isSameType(sharedType, parameter.type);
}

/** A reference may leave `var` out, but if it has one, so must the declaration. */
function isSameType(wanted: Tokens, declared: string | undefined): boolean {
  const tokens = tokenizeText(declared ?? '') ?? [];
  if (wanted[0]?.text === 'var' && tokens[0]?.text !== 'var') return false;
  return typeKey(wanted) === typeKey(tokens);
}
