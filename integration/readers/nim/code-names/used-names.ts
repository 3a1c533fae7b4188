import { isName, isOperator, keyOf, type Token, type Tokens } from '../syntax/tokens.ts';

/** A name that code uses, and what the tokens around it say of it. */
export interface UsedName {
  start: number;
  end: number;
  key: string;
  /**
   * - `call`: arguments follow it.
   * - `index`: only square brackets follow, which may hold generic arguments.
   * - `pragma`: it heads a pragma.
   */
  role: 'value' | 'call' | 'index' | 'pragma';
  /** It follows a dot. */
  isDotted: boolean;
  /** The key of what stands before that dot, or else of the first argument, if that is a plain name. */
  subject?: string;
  /** Whether an iterator is what the compiler looks for first here, or may be. */
  iterates?: 'surely' | 'perhaps';
}

/** These take a call of an iterator as an argument. */
const takeIterators = new Set(['toseq', 'typeof', 'type', 'enumerate']);
const startOperands = new Set(['not', 'nil', 'proc', 'func', 'addr', 'cast', 'ref', 'ptr', 'do', 'if']);

/** The names in code that may be those of other modules' symbols, in order. */
export function usedNames(tokens: Tokens): UsedName[] {
  const names: UsedName[] = [];
  collect(tokens, undefined, false, names);
  return names;
}

function collect(tokens: Tokens, group: Token | undefined, mayIterate: boolean, names: UsedName[]): void {
  let inLoopHead = false;
  let afterTaker = mayIterate;
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at] as Token;
    if (token.text === 'for' || token.text === ':') inLoopHead = token.text === 'for';
    if (token.indent >= 0) afterTaker = mayIterate;
    if (token.kind === 'group') collect(token.children, token, afterTaker || inLoopHead, names);
    else if (token.kind === 'name' && !isLabel(tokens, at, group) && !isSetField(tokens, at))
      names.push(usedName(tokens, at, group, iterationAt(tokens, at, inLoopHead, afterTaker)));
    afterTaker ||= isTaker(token);
  }
}

function usedName(
  tokens: Tokens,
  at: number,
  group: Token | undefined,
  iterates: UsedName['iterates'],
): UsedName {
  const token = tokens[at] as Token;
  const before = tokens[at - 1];
  const isDotted = isDot(before);
  const subject = isDotted ? receiverOf(tokens, at) : firstArgumentOf(tokens, at);
  return {
    start: token.start,
    end: token.end,
    key: keyOf(token),
    role: group?.text === '{.' && (!before || before.text === ',') ? 'pragma' : roleOf(tokens, at),
    isDotted,
    subject: isName(subject) ? keyOf(subject) : undefined,
    iterates,
  };
}

function isDot(token: Token | undefined): boolean {
  return token?.text === '.' || token?.text === '?.' || token?.text === '.?';
}

function receiverOf(tokens: Tokens, at: number): Token | undefined {
  return isDot(tokens[at - 3]) ? undefined : tokens[at - 2];
}

function firstArgumentOf(tokens: Tokens, at: number): Token | undefined {
  const list = tokens[at + 1];
  if (list?.text !== '(' || list.spaced) return undefined;
  return (list.children[1]?.text ?? ',') === ',' ? list.children[0] : undefined;
}

function roleOf(tokens: Tokens, at: number): UsedName['role'] {
  const [token, next, second] = [tokens[at] as Token, tokens[at + 1], tokens[at + 2]];
  if (!next || next.indent >= 0) return 'value';
  if (next.text === '[' && !next.spaced) return second?.text === '(' && !second.spaced ? 'call' : 'index';
  // `repeat:` passes a block, while the name in `if ready:` is a value.
  if (next.text === ':') return token.indent >= 0 || tokens[at - 1]?.text === '=' ? 'call' : 'value';
  return startsArgument(next, second) ? 'call' : 'value';
}

/** `f(x)`, `f"x"`, `f x` and `f -x`, but not `f - x`. */
function startsArgument(token: Token, next: Token | undefined): boolean {
  if (token.kind === 'keyword') return startOperands.has(token.text);
  if (isOperator(token)) return token.spaced && next?.spaced === false && token.text !== '..';
  if (token.kind === 'group') return token.text === '(' || (token.spaced && token.text !== '{.');
  return token.kind !== 'punctuation' && token.kind !== 'doc';
}

/** The `sep` of `split(sep = ',')`, or of the same call without brackets. */
function isLabel(tokens: Tokens, at: number, group: Token | undefined): boolean {
  const before = tokens[at - 1];
  if (tokens[at + 1]?.text !== '=') return false;
  return before ? before.text === ',' || isName(before) : !!group;
}

/** `font.size = 12` sets a field, or calls `size=`, which is another routine than `size`. */
function isSetField(tokens: Tokens, at: number): boolean {
  return tokens[at - 1]?.text === '.' && tokens[at + 1]?.text === '=';
}

function iterationAt(
  tokens: Tokens,
  at: number,
  inLoopHead: boolean,
  afterTaker: boolean,
): UsedName['iterates'] {
  let next = at + 1;
  while (tokens[next]?.kind === 'group' && !tokens[next]?.spaced) next++;
  if (inLoopHead && tokens[next]?.text === ':') return 'surely';
  const isReceiverOfTaker = tokens[next]?.text === '.' && isTaker(tokens[next + 1]);
  return afterTaker || isReceiverOfTaker ? 'perhaps' : undefined;
}

function isTaker(token: Token | undefined): boolean {
  return (token?.kind === 'name' || token?.kind === 'keyword') && takeIterators.has(keyOf(token));
}
