import type { TypeScript as ts } from 'typedoc';
import type { FileTarget } from '../../model/reference.ts';
import type { SourceFile, Span } from '../../model/source-file.ts';
import type { Compilation } from './compilation.ts';
import type { Item } from './item-index.ts';
import { isTypeKind } from './kinds.ts';

export function fileOf(node: ts.Node, compilation: Compilation): SourceFile {
  const file = compilation.files.get(node.getSourceFile());
  if (!file) throw new Error(`${node.getSourceFile().fileName} is not a file of the project`);
  return file;
}

export function spanOf(node: ts.Node, compilation: Compilation): Span {
  return fileOf(node, compilation).span(node.getStart(), node.end);
}

export function targetOf({ page, anchor }: Item): FileTarget {
  return { kind: 'file', path: page, fragment: encodeURIComponent(anchor) };
}

/** Where the thing that a name stands for is documented, through any imports and re-exports. */
export function definitionOf(
  symbol: ts.Symbol,
  checker: ts.TypeChecker,
  compilation: Compilation,
  prefersType = true,
): Item | undefined {
  const isAlias = symbol.flags & compilation.ts.SymbolFlags.Alias;
  const { declarations = [] } = isAlias ? checker.getAliasedSymbol(symbol) : symbol;
  const items = declarations.flatMap((node) => compilation.itemIndex.declaredBy(node));
  return items.find(({ kind }) => isTypeKind(kind) === prefersType) ?? items[0];
}
