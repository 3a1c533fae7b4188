import type { ApiSymbol, Parameter } from '../../../model/symbol.ts';
import { familyOf } from '../module/listed-symbols.ts';
import { readBindings } from '../syntax/bindings.ts';
import { find, identifierKey, keyOf, split, type Token, type Tokens } from '../syntax/tokens.ts';
import { typeKey } from '../syntax/type-text.ts';
import { tokenizeText } from './text.ts';

/** The part of a reference after the name: `[T](s: string): int`. */
export interface Tail {
  generics: string[] | undefined;
  parameters: WantedParameter[] | undefined;
  result: TypeForm | undefined;
}

/** A parameter in a reference. Without a colon it may be a name or a type: `f(s)` or `f(string)`. */
interface WantedParameter {
  name: string | undefined;
  /** The whole parameter read as a type. Absent for the form `name: type`. */
  wordsAsType: TypeForm | undefined;
  /** Its type, which may be written on a later parameter, as in `a, b: int`. */
  sharedType: TypeForm | undefined;
}

/** A type, ready to be compared. */
interface TypeForm {
  key: string;
  isVar: boolean;
}

/** An overload is compared with many references, so a declared parameter is taken apart only once. */
const declaredForms = new WeakMap<Parameter, { name: string; type: TypeForm }>();

/** Returns nothing if the text could not follow the name in a declaration. */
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
    parameters: parameters && readWantedParameters(parameters.children),
    result: hasResult ? formOf(rest.slice(1)) : undefined,
  };
}

function readWantedParameters(list: Tokens): WantedParameter[] {
  let sharedType: TypeForm | undefined;
  const backwards = split(list, ',', ';')
    .reverse()
    .map((written) => {
      const item = written.slice(0, find(written, '='));
      const colon = item[0]?.kind === 'keyword' ? item.length : find(item, ':');
      const type = colon < item.length ? formOf(item.slice(colon + 1)) : undefined;
      sharedType = type ?? sharedType;
      const name = colon === 1 && item[0] ? keyOf(item[0]) : undefined;
      return { name, wordsAsType: type ? undefined : formOf(item), sharedType };
    });
  return backwards.reverse();
}

export function matcherFor(kind: string | undefined, tail: Tail): (symbol: ApiSymbol) => boolean {
  const { generics, parameters, result } = tail;
  return (symbol) => {
    const { shape = {} } = symbol;
    if (kind && !isOfKind(symbol, kind)) return false;
    if (generics && generics.join() !== shape.generics?.map(identifierKey).join()) return false;
    if (result && !isSameType(result, formOfText(shape.result))) return false;
    if (!parameters) return true;
    const declared = shape.parameters;
    if (declared?.length !== parameters.length) return false;
    return declared.every((parameter, index) => fits(parameters[index] as WantedParameter, parameter));
  };
}

/** What `cluesIn` can ask of a symbol. */
export function traitsOf({ shape = {} }: ApiSymbol): string[] {
  const parameters = (shape.parameters ?? []).flatMap((parameter, index, { length }) => {
    const { name, type } = declaredForms.get(parameter) ?? takeApart(parameter);
    const forms = [name, `:${type.key}`, `${name}:${parameter.type === undefined ? '' : type.key}`];
    return forms.map((form) => `${index}/${length} ${form}`);
  });
  const result = `result ${formOfText(shape.result).key}`;
  return [...parameters, result, `count ${shape.parameters?.length}`];
}

/** The ways in which each part of a reference can be matched. They must allow all that `fits` does. */
export function cluesIn({ parameters, result }: Tail): string[][] {
  const each = (parameters ?? []).map(({ name, wordsAsType, sharedType }, index, { length }) => {
    const byName = sharedType ? [`${name}:${sharedType.key}`, `${name}:`] : [`${name}`];
    const forms = [...(name ? byName : []), ...(wordsAsType ? [`:${wordsAsType.key}`] : [])];
    return forms.map((form) => `${index}/${length} ${form}`);
  });
  return [
    ...each,
    ...(result ? [[`result ${result.key}`]] : []),
    ...(parameters ? [[`count ${parameters.length}`]] : []),
  ];
}

function isOfKind(symbol: ApiSymbol, kind: string): boolean {
  return familyOf(symbol.kind) === familyOf(kind) || symbol.shape?.form === kind;
}

function fits({ name, wordsAsType, sharedType }: WantedParameter, parameter: Parameter): boolean {
  const declared = declaredForms.get(parameter) ?? takeApart(parameter);
  if (name !== declared.name) return !!wordsAsType && isSameType(wordsAsType, declared.type);
  // The type of `x = mode` is known to the compiler alone.
  return !sharedType || parameter.type === undefined || isSameType(sharedType, declared.type);
}

function takeApart(parameter: Parameter): { name: string; type: TypeForm } {
  const parts = { name: identifierKey(parameter.name), type: formOfText(parameter.type) };
  declaredForms.set(parameter, parts);
  return parts;
}

/** `T` in a reference matches a declared `var T`, but `var T` does not match a declared `T`. */
function isSameType(wanted: TypeForm, declared: TypeForm): boolean {
  return wanted.key === declared.key && (declared.isVar || !wanted.isVar);
}

function formOf(type: Tokens): TypeForm {
  return { key: typeKey(type), isVar: type[0]?.text === 'var' };
}

function formOfText(type = ''): TypeForm {
  return formOf(tokenizeText(type) ?? []);
}
