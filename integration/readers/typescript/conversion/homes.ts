import type { DocumentationEntryPoint, TypeScript as ts } from 'typedoc';
import type { Compiler } from '../programs.ts';
import { aliased } from '../targets.ts';

/** The page that lists each exported symbol, by the symbol's first declaration. Other pages only refer to it. */
export type Homes = Map<ts.Node, string>;

/**
 * A symbol is at home on the page that reaches it in the fewest steps, and among those on the first. Each
 * re-export, renaming and `default` is a step. That is TypeDoc's own order, on which published anchors depend.
 */
export function homesOf(entryPoints: readonly DocumentationEntryPoint[], compiler: Compiler): Homes {
  const homes: Homes = new Map(entryPoints.map(({ sourceFile, displayName }) => [sourceFile, displayName]));
  const later: (() => void)[] = [];
  for (const { displayName: page, program, sourceFile } of entryPoints) {
    const checker = program.getTypeChecker();
    const take = (symbol: ts.Symbol): void => {
      const [node] = symbol.declarations ?? [];
      if (!node || homes.has(node)) return;
      homes.set(node, page);
      if (symbol.flags & compiler.SymbolFlags.Module) checker.getExportsOfModule(symbol).forEach(claim);
    };
    const claim = (symbol: ts.Symbol): void => {
      const inTurn = (step: () => void): void => void (symbol.name === 'default' ? later.push(step) : step());
      inTurn(() => {
        if (!(symbol.flags & compiler.SymbolFlags.Alias)) take(symbol);
        else later.push(() => inTurn(() => take(aliased(symbol, checker, compiler))));
      });
    };
    const isOwn = (symbol: ts.Symbol): boolean =>
      !!aliased(symbol, checker, compiler).declarations?.every((node) => node.getSourceFile() === sourceFile);

    const module = checker.getSymbolAtLocation(sourceFile);
    const whole = module?.exports?.get(compiler.InternalSymbolName.ExportEquals);
    const exports = [...(whole ? [whole] : []), ...(module ? checker.getExportsOfModule(module) : [])];
    exports.filter(isOwn).forEach(claim);
    later.push(() => exports.filter((symbol) => !isOwn(symbol)).forEach(claim));
  }
  // The list grows while it is walked.
  for (const step of later) step();
  return homes;
}
