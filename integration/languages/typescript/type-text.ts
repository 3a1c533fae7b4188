import type { SomeType, TypeScript as ts } from 'typedoc';
import type { SignaturePart } from '../../model/symbol.ts';
import type { Item } from './outline.ts';
import type { Project } from './project.ts';
import { definitionOf, fileOf, spanOf, targetOf } from './targets.ts';

/** An inferred type that is longer than this is folded away. */
const longestShown = 160;

/** A piece of a declaration as its author wrote it, without comments, and with its names linked. */
export function written(node: ts.Node, item: Item, project: Project): SignaturePart[] {
  const { text } = fileOf(node, project);
  const margin = indentAt(text, node.parent.getStart()).length;
  const parts: SignaturePart[] = [];
  let end = node.getStart();
  for (const token of tokensOf(node, project)) {
    const start = token.getStart();
    const gap = text.slice(end, start);
    if (gap) parts.push({ text: gap.includes('\n') ? `\n${indentAt(text, start).slice(margin)}` : ' ' });
    parts.push({ text: text.slice(start, token.end), ...describe(token, item, project) });
    end = token.end;
  }
  return parts;
}

/** A type that the compiler worked out. `any` is left unsaid: it mostly means a missing dependency. */
export function inferred(type: SomeType | undefined, item: Item, project: Project): SignaturePart[] {
  const text = type?.toString() ?? 'any';
  if (text === 'any') return [];
  const targets = new Map<string, Item | undefined>();
  type?.visit(
    project.typedoc.makeRecursiveVisitor({
      reference: ({ name, reflection }) => void targets.set(name, project.outline.itemFor(reflection)),
    }),
  );
  const span = fileOf(item.node, project).span(item.node.getStart());
  const folded = text.length > longestShown || undefined;
  // A name before a colon is a field's or a parameter's.
  return text.split(/("(?:[^"\\]|\\.)*"|[\p{ID_Continue}$.]+(?:\??:)?)/u).flatMap((word): SignaturePart[] => {
    const target = targets.get(word);
    if (target) return [{ text: word, style: 'type', reference: { target: targetOf(target), span }, folded }];
    const style = word.startsWith('"') ? 'string' : /^[\w$.]+$/.test(word) ? 'type' : undefined;
    return word ? [{ text: word, style, folded }] : [];
  });
}

function tokensOf(node: ts.Node, project: Project): ts.Node[] {
  if (project.ts.isJSDoc(node) || node.getWidth() === 0) return [];
  const children = node.getChildren().filter((child) => !project.ts.isJSDoc(child));
  return children.length > 0 ? children.flatMap((child) => tokensOf(child, project)) : [node];
}

function indentAt(text: string, offset: number): string {
  // The search is bounded, as a minified file is all one line.
  const line = /(?:^|\n)([ \t]*)[^\n]*$/.exec(text.slice(Math.max(0, offset - 200), offset));
  return line?.[1]?.replaceAll('\t', '  ') ?? '';
}

function describe(token: ts.Node, item: Item, project: Project): Omit<SignaturePart, 'text'> {
  const {
    SyntaxKind,
    isIdentifier,
    isStringLiteralLike,
    isTemplateLiteralToken,
    isLiteralExpression,
    isTypeNode,
  } = project.ts;
  if (isIdentifier(token)) return describeName(token, item, project);
  if (isStringLiteralLike(token) || isTemplateLiteralToken(token)) return { style: 'string' };
  if (isLiteralExpression(token)) return { style: 'constant' };
  if (token.kind < SyntaxKind.FirstKeyword || token.kind > SyntaxKind.LastKeyword) return {};
  return { style: isTypeNode(token) ? 'type' : 'keyword' };
}

function describeName(name: ts.Identifier, { checker }: Item, project: Project): Omit<SignaturePart, 'text'> {
  const { getNameOfDeclaration, isPartOfTypeNode, isPropertyAccessExpression } = project.ts;
  const { parent } = name;
  if (!isPropertyAccessExpression(parent) && getNameOfDeclaration(parent as ts.Declaration) === name)
    return {};
  const isType = isPartOfTypeNode(name) || project.ts.isExpressionWithTypeArguments(parent);
  const symbol = checker.getSymbolAtLocation(name);
  const definition = symbol && definitionOf(symbol, checker, project, isType);
  return {
    style: isType ? 'type' : undefined,
    reference: definition && { target: targetOf(definition), span: spanOf(name, project) },
  };
}
