import { parse } from 'node:path';
import type { Excerpt } from '../../model/excerpt.ts';
import type { SourceFile } from '../../model/source-file.ts';
import type { ApiSymbol, Shape, SymbolSection } from '../../model/symbol.ts';
import { root } from '../../model/tree.ts';
import { commentOf } from './comments.ts';
import { type Declaration, declarationsIn, fieldsOf, isPublic } from './declarations.ts';
import { shapeOfCallable, writtenAs } from './shape.ts';
import { type Header, isCallable, scopeWithin, signatureOf } from './signature.ts';
import { child, childAt, childrenOf, idsOfPath, type Syntax, typeParametersOf, wordOf } from './syntax.ts';
import { isComment, type Token, type Tokens } from './tokens.ts';
import { TypeScope } from './type-scope.ts';

const sectionTitles: [title: string, kinds: Declaration['kind'][]][] = [
  ['Types', ['type']],
  ['Classes', ['class', 'actor class']],
  ['Modules and objects', ['module', 'object', 'actor']],
  ['Values', ['let', 'var']],
  ['Functions', ['func']],
];

/** Makes symbols of a file's declarations. Their comments are collected, to be read together. */
export class Symbols {
  readonly comments = new Map<ApiSymbol, Excerpt>();
  readonly privateNames: string[] = [];
  readonly #file: SourceFile;
  readonly #tokens: Tokens;
  readonly #listsPrivate: boolean;

  constructor(file: SourceFile, tokens: Tokens, listsPrivate: boolean) {
    this.#file = file;
    this.#tokens = tokens;
    this.#listsPrivate = listsPrivate;
  }

  /** `path` names the modules and classes that hold the fields, outermost first. */
  inside(holder: Syntax, outer: TypeScope, path: string[]): ApiSymbol[] {
    const scope = new TypeScope(scopeWithin(holder, outer));
    const declared = fieldsOf(holder).flatMap((field) =>
      declarationsIn(childAt(field, 0)).map((declaration) => ({ field, declaration })),
    );
    for (const { field, declaration } of declared)
      bind(declaration, isPublic(field) || this.#listsPrivate, scope, path);
    const symbols = declared.flatMap(({ field, declaration }) => {
      if (isPublic(field) || this.#listsPrivate) {
        const symbol = this.declared(declaration, this.#tokens.docsBefore(field.start), scope, path);
        if (!isPublic(field)) symbol.isPrivate = true;
        return symbol;
      }
      if (path.length === 0) this.privateNames.push(wordOf(declaration.id));
      return [];
    });
    giveSharedAnchorsToTypes(symbols, path);
    return symbols;
  }

  declared(declaration: Declaration, docs: Token[], scope: TypeScope, path: string[]): ApiSymbol {
    const { id, kind, node, detail } = declaration;
    const name = nameOf(id, this.#file);
    const isValue = kind === 'func' || kind === 'let' || kind === 'var';
    const inner = [...path, name];
    const parts = kind === 'type' && detail ? this.#partsOf(detail, scopeWithin(node, scope), inner) : [];
    const members = isValue || kind === 'type' || !detail ? parts : this.inside(detail, scope, inner);
    const header = { start: node.start, end: this.#headerEnd(declaration), nameAt: id.start, node, scope };
    return this.#symbol({ ...header, hidesDocs: parts.length > 0 }, docs, {
      name,
      kind,
      isType: kind === 'type' || kind.endsWith('class'),
      // As in mo-doc, the anchor of anything but a value has `type.` before the name.
      anchor: [...path, isValue ? name : `type.${name}`].join('.'),
      aliases: isValue || path.length === 0 ? [] : [inner.join('.')],
      section: path.length === 0 ? sectionOf(kind) : undefined,
      shape: this.#shapeOf(declaration),
      members: members.length > 0 ? members : undefined,
    });
  }

  /** A record's fields or a variant's tags are listed as members only if one of them has a comment. */
  #partsOf(type: Syntax, scope: TypeScope, path: string[]): ApiSymbol[] {
    const isVariant = type.name === 'VariantT';
    const parts = isVariant || type.name === 'ObjT' ? childrenOf(type) : [];
    if (!parts.some(({ start }) => this.#tokens.docsBefore(start).length > 0)) return [];
    return parts.map((node) => {
      const id = child(node, 'ID');
      const name = isVariant ? node.name : wordOf(id);
      const nameAt = id?.start ?? this.#tokens.between(node.start, node.end)[1]?.start ?? node.start;
      const header = { start: node.start, end: node.end, nameAt, node, scope };
      const facts = { name, kind: isVariant ? 'tag' : 'field', anchor: [...path, name].join('.') };
      return this.#symbol(header, this.#tokens.docsBefore(node.start), facts);
    });
  }

  #symbol(header: Header, docs: Token[], facts: Omit<ApiSymbol, 'span' | 'signature' | 'docs'>): ApiSymbol {
    const file = this.#file;
    const { text, deprecated } = commentOf(file, docs);
    const nameLength = file.text.startsWith(facts.name, header.nameAt) ? facts.name.length : 0;
    const symbol: ApiSymbol = {
      ...facts,
      span: file.span(header.nameAt, header.nameAt + nameLength),
      extent: file.span(header.node.start, header.node.end),
      signature: signatureOf(header, file, this.#tokens),
      docs: root(),
      deprecated,
    };
    if (text.text.trim()) this.comments.set(symbol, text);
    return symbol;
  }

  /** A header stops before the body or the value, unless the value is a short literal. */
  #headerEnd({ kind, node, detail }: Declaration): number {
    if (kind === 'type') return node.end;
    if (detail?.name === 'FuncE') return this.#endBefore(node, childAt(detail, -1)?.start);
    if (detail?.name === 'ClassD' || detail?.name === 'ObjBlockE') {
      return this.#endBefore(node, this.#tokens.openerBefore(detail.end)?.start);
    }
    const annotated = childAt(node, 1);
    const value = annotated?.name === 'AnnotE' ? childAt(annotated, 0) : annotated;
    const isShortLiteral = value?.name === 'LitE' && value.end - value.start <= 40;
    return isShortLiteral ? node.end : (detail?.end ?? childAt(node, 0)?.end ?? node.end);
  }

  /** Leaves out the `=`, or a class's `= self`, that stands before a body. */
  #endBefore(node: Syntax, body: number = node.end): number {
    const tokens = this.#tokens.between(node.start, body).filter((token) => !isComment(token));
    const tail =
      node.name === 'ClassD' && tokens.at(-2)?.text === '=' ? 2 : Number(tokens.at(-1)?.text === '=');
    return tokens.at(-1 - tail)?.end ?? node.end;
  }

  #shapeOf({ id, kind, node, detail }: Declaration): Shape | undefined {
    const { text } = this.#file;
    if (kind === 'type') return { generics: typeParametersOf(node).map(({ name }) => name) };
    if (!detail || detail.name === 'ObjBlockE') return undefined;
    if (kind !== 'func' && !isCallable(detail)) return { result: writtenAs(detail, text) };
    const shape = shapeOfCallable(detail, text);
    return kind === 'func' ? shape : { ...shape, result: nameOf(id, this.#file) };
  }
}

/** Adds a type to the scope. A private alias such as `type List = Types.List` links to its target. */
export function bind(
  { id, kind, detail }: Declaration,
  isListed: boolean,
  scope: TypeScope,
  path: string[],
): void {
  if (kind !== 'type' && !kind.endsWith('class')) return;
  const name = wordOf(id);
  if (isListed) scope.bindType(name, { name, module: path.at(-1) });
  else
    scope.bindType(name, detail?.name === 'PathT' ? scope.lookUp(idsOfPath(detail).map(wordOf)) : undefined);
}

/** A nameless actor class takes its file's name. The compiler gives it one that starts with `@`. */
function nameOf(id: Syntax, file: SourceFile): string {
  return wordOf(id).startsWith('@') ? parse(file.path).name : wordOf(id);
}

/** mo-doc gives a module and a type of one name the same anchor. The type keeps it. */
function giveSharedAnchorsToTypes(symbols: ApiSymbol[], path: string[]): void {
  const taken = new Set(
    symbols.filter(({ isType, isPrivate }) => isType && !isPrivate).map(({ anchor }) => anchor),
  );
  for (const symbol of symbols) {
    if (!symbol.isType && taken.has(symbol.anchor)) symbol.anchor = [...path, symbol.name].join('.');
  }
}

function sectionOf(kind: Declaration['kind']): SymbolSection {
  const rank = sectionTitles.findIndex(([, kinds]) => kinds.includes(kind));
  const title = sectionTitles[rank]?.[0] ?? '';
  return { title, anchor: `section-${title.toLowerCase().replaceAll(' ', '-')}`, rank };
}
