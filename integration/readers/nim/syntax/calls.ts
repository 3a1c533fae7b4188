import { find, isName, isOperator, split, type Token, type Tokens } from './tokens.ts';

/** A statement that calls something: `f(a)`, `f a`, `a.f(b)`, each perhaps with a block after a colon. */
export interface Call {
  callee: Token;
  /** What stands before the dot: the first argument, or a module. */
  receiver: Token | undefined;
  /** What stands in the brackets of `f[int](a)`. */
  generics: Tokens[];
  arguments: Tokens[];
  block: Tokens | undefined;
}

export function readCall(statement: Tokens): Call | undefined {
  const colon = find(statement, ':');
  const block = colon < statement.length ? statement.slice(colon + 1) : undefined;
  const isMethodCall = statement[1]?.text === '.';
  const calleeAt = isMethodCall ? 2 : 0;
  const callee = statement[calleeAt];
  if (!isName(callee)) return undefined;
  const brackets = statement[calleeAt + 1];
  const generics = brackets?.text === '[' && !brackets.spaced ? split(brackets.children, ',') : [];
  const rest = statement.slice(calleeAt + (generics.length > 0 ? 2 : 1), colon);
  const [next] = rest;
  if (next && (next.text === '=' || (isOperator(next) && rest[1]?.spaced))) return undefined;
  const list = next?.text === '(' && !next.spaced ? next.children : rest;
  const receiver = isMethodCall ? statement[0] : undefined;
  return { callee, receiver, generics, arguments: split(list, ','), block };
}
