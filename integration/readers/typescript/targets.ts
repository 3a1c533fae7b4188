import type { TypeScript as ts } from 'typedoc';
import type { FileTarget } from '../../model/reference.ts';
import type { SourceFile, Span } from '../../model/source-file.ts';
import type { Compilation } from './compilation.ts';
import type { Item } from './items.ts';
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
  const items = definitionsOf(symbol, checker, compilation);
  return items.find(({ kind }) => isTypeKind(kind) === prefersType) ?? items[0];
}

/** One name may be declared as several things, such as a type and a constant. */
export function definitionsOf(symbol: ts.Symbol, checker: ts.TypeChecker, compilation: Compilation): Item[] {
  const { declarations = [] } = aliased(symbol, checker, compilation.ts);
  return compilation.itemIndex.declaredByAny(declarations);
}

/** What an import or a re-export stands for. */
export function aliased(symbol: ts.Symbol, checker: ts.TypeChecker, compiler: typeof ts): ts.Symbol {
  return symbol.flags & compiler.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** The name may be a computed one, such as `[Symbol.iterator]`. */
export function propertyOf(type: ts.Type, name: string, checker: ts.TypeChecker): ts.Symbol | undefined {
  return name.startsWith('[')
    ? type.getProperties().find((property) => checker.symbolToString(property) === name)
    : checker.getPropertyOfType(type, name);
}
