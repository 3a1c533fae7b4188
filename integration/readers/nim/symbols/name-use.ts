import type { TypeTarget } from '../../../model/reference.ts';
import { isName, routineKeywords, split, type Token, type Tokens } from '../syntax/tokens.ts';
import { evidentType } from '../syntax/type-text.ts';
import type { Use } from './module-scope.ts';
import type { Scope } from './scope.ts';

/** What the tokens around a name are. */
export interface Setting {
  /** Only a type can stand here. In a type's brackets, a constant can too. */
  isType?: boolean;
  /** They stand in round brackets, where `name: value` and `name = value` name a field or a parameter. */
  hasLabels?: boolean;
  /** The type that the value is declared to have. */
  expected?: Token;
}

/** Where the name at `index` leads, to judge by its neighbours. */
export function targetAt(
  tokens: Tokens,
  index: number,
  setting: Setting,
  scope: Scope,
): TypeTarget | undefined {
  const name = tokens[index] as Token;
  const next = tokens[index + 1]?.text;
  if (name.text === 'true' || name.text === 'false') return undefined;
  if (setting.hasLabels && (next === ':' || next === '=')) return undefined;
  if (next === '.' && (setting.isType || scope.isModule(name))) return undefined;
  if (tokens[index - 1]?.text !== '.') return scope.targetOf(name, useAt(tokens, index, setting, scope));

  // What follows a value's dot is a field or a call, and only the value's type could tell which.
  const qualifier = tokens[index - 2];
  if (!isName(qualifier) || tokens[index - 3]?.text === '.') return undefined;
  if (setting.isType || scope.isModule(qualifier))
    return scope.targetOf(name, useAt(tokens, index, { ...setting, expected: undefined }, scope), qualifier);
  const owner = scope.targetOf(qualifier, {});
  return owner && { ...owner, name: name.text, module: owner.name, value: { enum: owner.name } };
}

function useAt(tokens: Tokens, index: number, { isType, expected }: Setting, scope: Scope): Use {
  const [next, afterNext] = [tokens[index + 1], tokens[index + 2]];
  const call = next?.text === '[' ? afterNext : next;
  if (call?.text === '(' && !call.spaced) {
    const argumentTypes = split(call.children, ',').map((argument) => evidentType(argument) ?? null);
    return { routine: { argumentTypes } };
  }
  if (isType) return {};
  const type = expected && scope.targetOf(expected, {});
  return { value: type ? { enum: type.name } : {}, routine: {} };
}

const bindingWords = new Set([...routineKeywords, ...'let var const type for do except => ->'.split(' ')]);

/** Whether code may have names of its own, as a `block` with a `let` has. Its names are then not linked. */
export function declaresNames(tokens: Tokens): boolean {
  return tokens.some(({ text, children }) => bindingWords.has(text) || declaresNames(children));
}
