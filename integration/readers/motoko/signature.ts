import type { Reference } from '../../model/reference.ts';
import type { SourceFile } from '../../model/source-file.ts';
import type { SignaturePart } from '../../model/symbol.ts';
import { childrenOf, headerOf, idsOfPath, type Syntax, typeParametersOf, wordOf } from './syntax.ts';
import { isComment, type Token, type Tokens } from './tokens.ts';
import { TypeScope } from './type-scope.ts';
import { constants, declarationKeywords, modifiers } from './words.ts';

export interface Header {
  /** The stretch of the file to show. */
  start: number;
  end: number;
  /** Where the declared name starts. */
  nameAt: number;
  /** The node that holds its types. */
  node: Syntax;
  scope: TypeScope;
  /** Leave out the doc comments inside it, because they are shown with its members. */
  hidesDocs?: boolean;
}

type Mention = Pick<SignaturePart, 'position' | 'reference'> & { end: number };

const keywords = new Set([...declarationKeywords, ...modifiers, 'and', 'or']);

/** A declaration's header in its author's layout, without ordinary comments, and with types linked. */
export function signatureOf(header: Header, file: SourceFile, tokens: Tokens): SignaturePart[] {
  const mentions = new Map<number, Mention>();
  findTypes(header.node, header.scope, undefined, (type, scope, position) => {
    mentions.set(type.start, { ...mentionOf(type, scope, file), position });
  });
  const shown = tokens
    .between(header.start, header.end)
    .filter((token) => !isComment(token) || (token.kind === 'doc' && !header.hidesDocs));
  const margin = indentAt(file, header.start);

  const parts: SignaturePart[] = [];
  let at = header.start;
  for (const token of shown) {
    if (token.start < at) continue;
    add(parts, { text: gapOf(file, at, token.start, margin) });
    const { end, ...mention } = mentions.get(token.start) ?? { end: token.end };
    const style = mentions.has(token.start) ? 'type' : styleOf(token, header);
    add(parts, { text: file.text.slice(token.start, end), style, ...mention });
    at = end;
  }
  return parts;
}

export function isCallable({ name }: Syntax): boolean {
  return name === 'FuncE' || name === 'ClassD';
}

type Position = SignaturePart['position'];
type Visit = (type: Syntax, scope: TypeScope, position: Position) => void;

/** The scope in which a node's type parameters are known. */
export function scopeWithin(node: Syntax, outer: TypeScope): TypeScope {
  const parameters = typeParametersOf(node);
  const scope = parameters.length > 0 ? new TypeScope(outer) : outer;
  for (const { name } of parameters) scope.bindType(name);
  return scope;
}

function findTypes(node: Syntax, outer: TypeScope, position: Position, visit: Visit): void {
  const scope = scopeWithin(node, outer);
  if (node.name === 'PathT' && wordOf(idsOfPath(node)[0]) !== '$') visit(node, scope, position);
  const { parameters, result } = isCallable(node) ? headerOf(node) : {};
  for (const inner of childrenOf(node)) {
    if (inner.name === 'DecField') continue;
    const own = inner === parameters ? 'parameter' : inner === result ? 'result' : undefined;
    findTypes(inner, scope, position ?? own, visit);
  }
}

function mentionOf(type: Syntax, scope: TypeScope, file: SourceFile): Mention {
  const ids = idsOfPath(type);
  const end = ids.at(-1)?.end ?? type.end;
  const meaning = scope.lookUp(ids.map(wordOf));
  const reference: Reference | undefined = meaning && {
    target: { kind: 'type', ...meaning },
    span: file.span(type.start, end),
  };
  return { end, reference };
}

function styleOf({ kind, text, start }: Token, { nameAt }: Header): SignaturePart['style'] {
  if (start === nameAt && kind === 'word') return 'name';
  if (kind === 'doc') return 'comment';
  if (kind === 'text' || kind === 'character') return 'string';
  if (kind === 'number' || constants.includes(text)) return 'constant';
  return keywords.has(text) ? 'keyword' : undefined;
}

/** One space, or a line break and the next line's indentation beyond the margin. */
function gapOf(file: SourceFile, start: number, end: number, margin: number): string {
  if (!file.text.slice(start, end).includes('\n')) return end > start ? ' ' : '';
  return `\n${' '.repeat(Math.max(indentAt(file, end) - margin, 0))}`;
}

const widestIndent = 200;

function indentAt(file: SourceFile, offset: number): number {
  const start = offset - file.locate(offset).column + 1;
  const blanks = /^[ \t]*/.exec(file.text.slice(start, start + widestIndent))?.[0] ?? '';
  return blanks.replaceAll('\t', '  ').length;
}

function add(parts: SignaturePart[], part: SignaturePart): void {
  const last = parts.at(-1);
  if (last && !last.style && !part.style) last.text += part.text;
  else if (part.text) parts.push(part);
}
