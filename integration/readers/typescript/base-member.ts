import type { TypeScript as ts } from 'typedoc';
import type { Compilation } from './compilation.ts';
import type { Item } from './items.ts';
import { propertyOf } from './targets.ts';

/** The listed member that a member overrides, or else implements. Overloads are paired in their order. */
export function baseOf(item: Item, compilation: Compilation): Item | undefined {
  const { itemIndex } = compilation;
  const [base] = namesakesInBases(item, compilation).flatMap(({ declarations = [] }) =>
    itemIndex.declaredByAny(declarations),
  );
  const place = item.signature && item.reflection.signatures?.indexOf(item.signature);
  return itemIndex.itemFor(base?.reflection.signatures?.[place ?? -1]) ?? base;
}

function namesakesInBases(item: Item, { ts }: Compilation): ts.Symbol[] {
  const { name, kind, checker, reflection, declarations, isAsWritten } = item;
  const [node] = declarations;
  const owner = node && ts.isParameter(node) ? node.parent.parent : node?.parent;
  if (isAsWritten || !owner || !(ts.isClassLike(owner) || ts.isInterfaceDeclaration(owner))) return [];
  const isOfClass = kind === 'constructor' || reflection.flags.isStatic;
  const bases = (owner.heritageClauses ?? []).flatMap(({ token, types }) =>
    isOfClass && token === ts.SyntaxKind.ImplementsKeyword ? [] : types,
  );
  return bases.flatMap((base) => {
    const type = checker.getTypeAtLocation(isOfClass ? base.expression : base);
    if (kind === 'constructor')
      return type.getSymbol()?.members?.get(ts.InternalSymbolName.Constructor) ?? [];
    return propertyOf(type, name, checker) ?? [];
  });
}
