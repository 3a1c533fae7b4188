import { fold } from './spelling.ts';

/** A type in any language, as far as search cares: `Table[K, V]`, `Map<K, V>`, `?Nat`, `int | float`. */
export interface TypeTree {
  /** As written, without its module. `|` stands for a choice, `[` for a list, and `(` for a tuple. */
  name: string;
  folded: string;
  args: TypeTree[];
}

/** Words that say how a value is passed, not what it is. */
const modifiers = new Set(['var', 'out', 'sink', 'lent', 'owned', 'static', 'readonly', 'async']);
/** Words that take the next type as their argument, with no brackets. */
const prefixes = new Set(['ref', 'ptr', '?']);
const closers = new Map([
  ['[', ']'],
  ['<', '>'],
  ['(', ')'],
  ['{', '}'],
]);
/** Tokens past this many add nothing to a match, and would let nesting exhaust the stack. */
const mostTokens = 200;

/** Reads types that commas divide. It takes any text, and closes the brackets that are still open. */
export function parseTypes(text: string): TypeTree[] {
  const tokens = text.match(/[-=]>|[\p{L}\p{N}_]+(?:\.[\p{L}\p{N}_]+)*|\S/gu) ?? [];
  const kept = tokens.filter((token) => !modifiers.has(token)).slice(0, mostTokens);
  return list(kept.reverse());
}

export function typeNamed(name: string, args: TypeTree[] = []): TypeTree {
  return { name, folded: fold(name), args };
}

// Each of these takes what it reads from the end of `stack`.

function list(stack: string[], closer?: string): TypeTree[] {
  const types: TypeTree[] = [];
  while (stack.length > 0 && stack.at(-1) !== closer) {
    const type = choice(stack);
    if (!type) stack.pop();
    // What stands before a colon is a field's or a parameter's name.
    else if (stack.at(-1) !== ':' || type.args.length > 0) types.push(type);
  }
  stack.pop();
  return types;
}

function choice(stack: string[]): TypeTree | undefined {
  const options = [single(stack)];
  while (stack.at(-1) === '|' || stack.at(-1) === 'or') {
    stack.pop();
    options.push(single(stack));
  }
  const types = options.filter((type) => type !== undefined);
  return types.length > 1 ? typeNamed('|', types) : types[0];
}

function single(stack: string[]): TypeTree | undefined {
  const token = stack.at(-1) ?? '';
  if (closers.has(token)) return withSuffixes(typeNamed(token, bracketed(stack)), stack);
  if (!prefixes.has(token) && !/^[\p{L}\p{N}_]/u.test(token)) return undefined;
  stack.pop();
  const name = token.slice(token.lastIndexOf('.') + 1);
  if (prefixes.has(name)) return typeNamed(name, [single(stack) ?? []].flat());
  return withSuffixes(typeNamed(name, isListSuffix(stack) ? [] : bracketed(stack)), stack);
}

function bracketed(stack: string[]): TypeTree[] {
  const closer = closers.get(stack.at(-1) ?? '');
  if (!closer) return [];
  stack.pop();
  return list(stack, closer);
}

function withSuffixes(type: TypeTree, stack: string[]): TypeTree {
  if (!isListSuffix(stack)) return type;
  stack.splice(-2);
  return withSuffixes(typeNamed('[', [type]), stack);
}

function isListSuffix(stack: string[]): boolean {
  return stack.at(-1) === '[' && stack.at(-2) === ']';
}
