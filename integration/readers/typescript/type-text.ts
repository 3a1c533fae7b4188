import type { Reflection, SomeType, TypeVisitor, TypeScript as ts } from 'typedoc';
import type { SignaturePart } from '../../model/symbol.ts';
import type { Compilation } from './compilation.ts';
import type { Item } from './items.ts';
import { definitionOf, fileOf, spanOf, targetOf } from './targets.ts';

/** An inferred type that is longer than this is folded away. */
const longestShown = 160;

/** A piece of a declaration as its author wrote it, without comments, and with its names linked. */
export function written(node: ts.Node, item: Item, compilation: Compilation): SignaturePart[] {
  const { text } = fileOf(node, compilation);
  const margin = indentAt(text, node.parent.getStart()).length;
  const parts: SignaturePart[] = [];
  let end = node.getStart();
  const listed = listedTypes(item, compilation);
  for (const token of tokensOf(node, listed, compilation)) {
    const start = token.getStart();
    const gap = text.slice(end, start);
    if (gap) parts.push({ text: gap.includes('\n') ? `\n${indentAt(text, start).slice(margin)}` : ' ' });
    if (listed.has(token)) parts.push({ text: '{ … }' });
    else parts.push({ text: text.slice(start, token.end), ...describe(token, item, compilation) });
    end = token.end;
  }
  return parts;
}

/** A type that the compiler inferred. `any` is not shown: it mostly means a missing dependency. */
export function inferred(type: SomeType | undefined, item: Item, compilation: Compilation): SignaturePart[] {
  const text = type ? textOfType(type) : 'any';
  if (!type || text === 'any') return [];
  const targets = mentionedIn(type, compilation);
  const span = fileOf(item.node, compilation).span(item.node.getStart());
  const folded = text.length > longestShown || undefined;
  // A name before a colon is a field's or a parameter's.
  return text.split(/("(?:[^"\\]|\\.)*"|[\p{ID_Continue}$.]+(?:\??:)?)/u).flatMap((word): SignaturePart[] => {
    const target = targets.get(word);
    if (target) return [{ text: word, style: 'type', reference: { target: targetOf(target), span }, folded }];
    const style = word.startsWith('"') ? 'string' : /^[\w$.]+$/.test(word) ? 'type' : undefined;
    return word ? [{ text: word, style, folded }] : [];
  });
}

/** The object types to shorten to `{ … }`, as their fields are members. Those in a union stay whole. */
function listedTypes({ members, node }: Item, { ts }: Compilation): Set<ts.Node> {
  const holders = new Set(members.map((member) => member.node.parent));
  const isCovered = (type: ts.TypeLiteralNode): boolean =>
    (type.parent === node && ts.isTypeAliasDeclaration(node)) || type.members.every(({ name }) => name);
  return new Set(
    [...holders].filter(
      (type) => ts.isTypeLiteralNode(type) && !ts.isUnionTypeNode(type.parent) && isCovered(type),
    ),
  );
}

function tokensOf(node: ts.Node, whole: Set<ts.Node>, compilation: Compilation): ts.Node[] {
  if (compilation.ts.isJSDoc(node) || node.getWidth() === 0) return [];
  const children = whole.has(node) ? [] : node.getChildren();
  return children.length > 0 ? children.flatMap((child) => tokensOf(child, whole, compilation)) : [node];
}

/** TypeDoc's text for a function type leaves out its type parameters. */
function textOfType(type: SomeType): string {
  const [signature, ...others] = (type.type === 'reflection' && type.declaration.signatures) || [];
  const names = others.length > 0 ? undefined : signature?.typeParameters?.map(({ name }) => name);
  return names?.length ? `<${names.join(', ')}>${type}` : String(type);
}

/** The listed types that a type mentions, by name. */
function mentionedIn(type: SomeType, { typedoc, itemIndex }: Compilation): Map<string, Item | undefined> {
  const items = new Map<string, Item | undefined>();
  const descend = (reflection: Reflection): undefined => {
    if (reflection.isDeclaration() || reflection.isSignature() || reflection.isParameter())
      reflection.type?.visit(visitor);
    // Skip the type's own literal, which is a child too and has just been visited.
    reflection.traverse((child) => child.kindOf(typedoc.ReflectionKind.TypeLiteral) || descend(child));
  };
  const visitor: TypeVisitor = typedoc.makeRecursiveVisitor({
    reference: (reference) => items.set(reference.name, itemIndex.mentionedBy(reference)),
    reflection: ({ declaration }) => descend(declaration),
  });
  type.visit(visitor);
  return items;
}

function indentAt(text: string, offset: number): string {
  // The search is bounded, as a minified file is all one line.
  const line = /(?:^|\n)([ \t]*)[^\n]*$/.exec(text.slice(Math.max(0, offset - 200), offset));
  return line?.[1]?.replaceAll('\t', '  ') ?? '';
}

function describe(token: ts.Node, item: Item, compilation: Compilation): Omit<SignaturePart, 'text'> {
  const {
    SyntaxKind,
    isIdentifier,
    isStringLiteralLike,
    isTemplateLiteralToken,
    isLiteralExpression,
    isTypeNode,
  } = compilation.ts;
  if (isIdentifier(token)) return describeName(token, item, compilation);
  if (isStringLiteralLike(token) || isTemplateLiteralToken(token)) return { style: 'string' };
  if (isLiteralExpression(token)) return { style: 'constant' };
  if (token.kind < SyntaxKind.FirstKeyword || token.kind > SyntaxKind.LastKeyword) return {};
  return { style: isTypeNode(token) ? 'type' : 'keyword' };
}

function describeName(
  name: ts.Identifier,
  { checker, isAsWritten }: Item,
  compilation: Compilation,
): Omit<SignaturePart, 'text'> {
  const { getNameOfDeclaration, isPartOfTypeNode, isPropertyAccessExpression } = compilation.ts;
  const { parent } = name;
  if (!isPropertyAccessExpression(parent) && getNameOfDeclaration(parent as ts.Declaration) === name)
    return {};
  const isType = isPartOfTypeNode(name) || compilation.ts.isExpressionWithTypeArguments(parent);
  // To find the `b` of `a.b`, the checker works out the type of `a`.
  const symbol = isAsWritten && !isType ? undefined : checker.getSymbolAtLocation(name);
  const definition = symbol && definitionOf(symbol, checker, compilation, isType);
  return {
    style: isType ? 'type' : undefined,
    reference: definition && { target: targetOf(definition), span: spanOf(name, compilation) },
  };
}
