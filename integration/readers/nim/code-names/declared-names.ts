import { namesIn, readBindings } from '../syntax/bindings.ts';
import { isName, routineKeywords, type Token, type Tokens } from '../syntax/tokens.ts';

/** The names right after these are new ones. */
const binders = new Set(['var', 'let', 'const', 'using', 'for', 'concept', 'as', 'block']);
const takeParameters = new Set([...routineKeywords, 'do', 'tuple']);

/**
 * All names that a piece of code declares, in whatever scope. Examples are often fragments or use a
 * macro's own syntax, so this goes by how the tokens look and errs on the side of too many.
 */
export function declaredNames(tokens: Tokens): Set<Token> {
  const names: Token[] = [];
  scan(tokens, names, false);
  return new Set(names);
}

function scan(tokens: Tokens, names: Token[], isBracketed: boolean): void {
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at] as Token;
    if (token.kind === 'group') scanGroup(token, names);
    if (token.kind === 'keyword') addAfterKeyword(tokens, at, names);
    else if (token.text === '=>' || token.text === '->') addParameters(tokens[at - 1], names);
    else if (startsStatement(tokens, at, isBracketed)) addIfDefined(tokens, at, names);
  }
}

/** The labels of `(name: "Ada")` and `Person(name: "Ada")` are fields, which `person.name` may mean later. */
function scanGroup({ text, children }: Token, names: Token[]): void {
  for (let at = 0; text === '(' && at < children.length; at++) {
    const [before, token] = [children[at - 1], children[at]];
    if (isName(token) && children[at + 1]?.text === ':' && (!before || before.text === ','))
      names.push(token);
  }
  scan(children, names, true);
}

function addAfterKeyword(tokens: Tokens, at: number, names: Token[]): void {
  const { text } = tokens[at] as Token;
  const before = tokens[at - 1];
  // In `list: var Shelf` the keyword belongs to a type, but in `if full: var spare = 1` it declares.
  const isModifier = text === 'var' && before?.text === ':' && isTypeAfterVar(tokens, at);
  if (takeParameters.has(text)) addRoutine(tokens, at + 1, names);
  else if (text === 'enum' && before?.text === '=') addEnumValues(tokens, at, names);
  else if (text === 'case' || text === 'else' || text === 'of') addOneLineFields(tokens, at, names);
  else if (text === 'type') addDefinition(tokens, at + 1, names);
  else if (binders.has(text) && !isModifier) addAll(tokens.slice(at + 1, endOfNames(tokens, at + 1)), names);
}

/** In `: var Shelf =` a routine's result comes before its body. Types start with a capital, and variables do not. */
function isTypeAfterVar(tokens: Tokens, at: number): boolean {
  const [name, next] = [tokens[at + 1], tokens[at + 2]];
  if (tokens[at]?.indent !== -1 || next?.text === ':') return false;
  return next?.text !== '=' || /^[A-Z]/.test(name?.text ?? '');
}

/** Within brackets, a line after a comma is one more argument. */
function startsStatement(tokens: Tokens, at: number, isBracketed: boolean): boolean {
  const before = tokens[at - 1];
  if (!before) return !isBracketed;
  return before.text === ';' || ((tokens[at] as Token).indent >= 0 && before.text !== ',');
}

/** `a, b: int`, `a = 1` or `Box[T] = object` at the start of a line: a field, a section's item or a variable. */
function addIfDefined(tokens: Tokens, at: number, names: Token[]): void {
  const end = endOfNames(tokens, at);
  const next = tokens[end];
  const isGeneric = next?.text === '[' && /^[A-Z]/.test(tokens[at]?.text ?? '');
  if (isGeneric && tokens[endOfMarks(tokens, end + 1)]?.text === '=') addDefinition(tokens, at, names);
  else if (next?.text === '=' || isTyped(tokens, end)) addAll(tokens.slice(at, end), names);
}

/** A colon with more on its line. One that ends its line opens a block. */
function isTyped(tokens: Tokens, at: number): boolean {
  return tokens[at]?.text === ':' && tokens[at + 1]?.indent === -1;
}

/** `case kind: Shape`, `of round: radius: float` and `else: side: float` in an object. */
function addOneLineFields(tokens: Tokens, at: number, names: Token[]): void {
  let start = at + 1;
  if (tokens[at]?.text !== 'case') {
    while (tokens[start]?.indent === -1 && tokens[start - 1]?.text !== ':') start++;
  }
  const end = endOfNames(tokens, start);
  if (isTyped(tokens, end)) addAll(tokens.slice(start, end), names);
}

/** `Box[T]` after `type`. */
function addDefinition(tokens: Tokens, at: number, names: Token[]): void {
  if (isName(tokens[at])) addRoutine(tokens, at, names);
}

/** A name, generic parameters and parameters, each of which may be missing. */
function addRoutine(tokens: Tokens, start: number, names: Token[]): void {
  const name = tokens[start];
  if (isName(name)) names.push(name);
  for (let at = isName(name) ? start + 1 : start; /^(?:[*[({]|\{\.)$/.test(tokens[at]?.text ?? ''); at++) {
    if (/^[[(]$/.test(tokens[at]?.text ?? '')) addParameters(tokens[at], names);
  }
}

function addParameters(list: Token | undefined, names: Token[]): void {
  if (isName(list)) names.push(list);
  else for (const { token } of namesIn(readBindings(list?.children ?? []))) names.push(token);
}

/** The values run until a line that is indented no further than the type's name. */
function addEnumValues(tokens: Tokens, start: number, names: Token[]): void {
  let line = start - 1;
  while (line > 0 && tokens[line]?.indent === -1) line--;
  const margin = tokens[line]?.indent ?? 0;
  for (let at = start + 1; at < tokens.length; at++) {
    const token = tokens[at] as Token;
    if (token.indent >= 0 && token.indent <= margin) return;
    if (isName(token) && tokens[at - 1]?.text !== '=') names.push(token);
  }
}

/** Where a list such as `a*, b {.used.}, (c, d)` ends. */
function endOfNames(tokens: Tokens, start: number): number {
  let at = start;
  while (isName(tokens[at]) || tokens[at]?.text === '(') {
    at = endOfMarks(tokens, at + 1);
    if (tokens[at]?.text !== ',') break;
    at++;
  }
  return at;
}

/** Past an export mark and pragmas. */
function endOfMarks(tokens: Tokens, start: number): number {
  let at = start;
  while (tokens[at]?.text === '*' || tokens[at]?.text === '{.') at++;
  return at;
}

function addAll(list: Tokens, names: Token[]): void {
  for (const token of list) {
    if (isName(token)) names.push(token);
    else if (token.text === '(') addAll(token.children, names);
  }
}
