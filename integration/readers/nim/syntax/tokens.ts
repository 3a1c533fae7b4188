import type { Finding } from '../../../model/finding.ts';
import { limits } from '../../../model/limits.ts';
import type { SourceFile, Span } from '../../../model/source-file.ts';

export type TokenKind =
  | 'name'
  /** A name in backticks. */
  | 'quoted'
  | 'keyword'
  | 'operator'
  | 'punctuation'
  | 'number'
  | 'string'
  | 'char'
  /** A run of `##` lines, or one `##[ ]##`. Other comments are no tokens. */
  | 'doc'
  /** A pair of brackets with all that is between them. */
  | 'group';

export interface Token extends Span {
  file: SourceFile;
  kind: TokenKind;
  /** The source text. For a group it is the opening bracket, and for a doc comment it is empty. */
  text: string;
  /** The width of the white space before it, if it is the first on its line, and otherwise -1. */
  indent: number;
  /** White space stands before it, which tells `a (b)` from `a(b)`. */
  spaced: boolean;
  children: Tokens;
  /** A group that stood in the body of a hygienic template. */
  templated?: boolean;
  /** For a name from the body of an imported template: the path of the module whose names it sees. */
  home?: string;
}

export type Tokens = readonly Token[];

export type Report = (finding: Finding) => void;

/** Discards findings, for text that may not be Nim at all. */
export const ignore: Report = () => {};

export function syntaxError(span: Span, message: string, hint: string): Finding {
  return { code: 'syntax-error', message, hint, span: spanOf(span) };
}

export function tooDeep(span: Span, what: string): Finding {
  const message = `${what} are nested more than ${limits.nesting} deep, so the innermost were not read.`;
  return { code: 'limit-exceeded', message, hint: 'Flatten the code.', span: spanOf(span) };
}

export const closers: ReadonlyMap<string, string> = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
  ['{.', '.}'],
]);

export const routineKeywords: ReadonlySet<string> = new Set(
  'proc func method iterator converter macro template'.split(' '),
);

const wordOperators = new Set('and or xor not div mod shl shr in notin is isnot of as'.split(' '));

export function isOperator(token: Token): boolean {
  return token.kind === 'operator' || (token.kind === 'keyword' && wordOperators.has(token.text));
}

export function isName(token: Token | undefined): token is Token & { kind: 'name' | 'quoted' } {
  return token?.kind === 'name' || token?.kind === 'quoted';
}

export function isDoc(token: Token): boolean {
  return token.kind === 'doc';
}

export function withoutDocs(tokens: Tokens): Tokens {
  return tokens.some(isDoc) ? tokens.filter((token) => !isDoc(token)) : tokens;
}

/** The name without backticks, whose words Nim joins: `a b` is `ab`. */
export function nameOf(token: Token): string {
  return token.kind === 'quoted' ? token.text.replace(/[`\s]/g, '') : token.text;
}

/** Nim compares a name's first letter exactly and the rest loosely: `to_lower` is `toLower`. */
export function identifierKey(name: string): string {
  const rest = name.slice(1);
  const plain = (rest.includes('_') ? rest.replaceAll('_', '') : rest).toLowerCase();
  return plain === rest ? name : name.charAt(0) + plain;
}

export function keyOf(token: Token): string {
  return identifierKey(nameOf(token));
}

/** A plain span, which unlike a token does not keep a tree of tokens alive. */
export function spanOf(first: Span, last: Span = first): Span {
  const { file, start, end } = first;
  return { file, start, end: last.file === file ? Math.max(end, last.end) : end };
}

/** The position of the first token with this text, or the length if there is none. */
export function find(tokens: Tokens, text: string, from = 0): number {
  let index = from;
  while (index < tokens.length && tokens[index]?.text !== text) index++;
  return Math.min(index, tokens.length);
}

/** Splits tokens at either separator, leaving out empty parts. */
export function split(tokens: Tokens, separator: string, another = separator): Tokens[] {
  const stretches: Tokens[] = [];
  let start = 0;
  for (let index = 0; index <= tokens.length; index++) {
    const text = index < tokens.length ? tokens[index]?.text : separator;
    if (text !== separator && text !== another) continue;
    if (index > start) stretches.push(tokens.slice(start, index));
    start = index + 1;
  }
  return stretches;
}

/** The code on one line, without comments. */
export function show(tokens: Tokens): string {
  let text = '';
  for (const token of tokens) {
    if (isDoc(token)) continue;
    if (text && token.spaced) text += ' ';
    text += token.kind === 'group' ? token.text + show(token.children) + closers.get(token.text) : token.text;
  }
  return text;
}

/** A string literal's value. Only the escapes that are common in prose are decoded. */
export function stringValue({ text }: Token): string {
  const raw = text[0] !== '"';
  const literal = raw ? text.slice(1) : text;
  if (literal.startsWith('"""')) return literal.slice(3, -3);
  const inner = literal.slice(1, -1);
  if (raw) return inner.replaceAll('""', '"');
  return inner.replace(/\\(["'\\npt])/g, (_, escaped: string) => (/[npt]/.test(escaped) ? ' ' : escaped));
}

/** Joins the string literals in an expression: `"use " & "brew"` gives `use brew`. */
export function stringsIn(tokens: Tokens): string {
  return tokens
    .map((token) => (token.kind === 'string' ? stringValue(token) : stringsIn(token.children)))
    .join('');
}
