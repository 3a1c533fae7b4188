import { withFragment } from '../../links/addresses.ts';
import type { Definition, LinkedPage } from '../../links/linked.ts';
import { locate } from '../../model/source-file.ts';
import { type ApiSymbol, dottedName, signatureText } from '../../model/symbol.ts';
import { summaryOf } from '../render/summary.ts';
import type { Site } from '../site.ts';

/** The `data` of a symbol's entry. Each overload and each member has an entry of its own. */
export interface SymbolData {
  name: string;
  /** With the names of the symbols that hold it: `Queue.put`. */
  qualifiedName: string;
  /** The language's own word for it: `proc`, `type`, `field`, `class`. */
  kind: string;
  isType: boolean;
  signature: string;
  summary: string;
  /** The advice that comes with a deprecation. It may be empty, so compare it with `undefined`. */
  deprecated?: string;
  since?: string;
  /** The title of its page. */
  module: string;
  /** The route of its page. */
  route: string;
  anchor: string;
  /** The anchor of the symbol that it is a member of. */
  parent?: string;
  /** Where links to it lead. */
  href: string;
  /** The file that declares it, from the project's root. */
  file: string;
  line: number;
  sourceUrl?: string;
}

/** A page's symbols, each before its members. */
export function definitionsOn(page: LinkedPage, parents: ApiSymbol[] = []): Definition[] {
  const symbols = parents.length > 0 ? parents.at(-1)?.members : page.symbols;
  return (symbols ?? []).flatMap((symbol) => [
    { page, symbol, parents },
    ...definitionsOn(page, [...parents, symbol]),
  ]);
}

export function symbolDataOf({ page, symbol, parents }: Definition, { repositories }: Site): SymbolData {
  const { name, kind, anchor, deprecated, since, span } = symbol;
  const { line } = locate(span);
  return {
    name,
    qualifiedName: dottedName([...parents, symbol]),
    kind,
    isType: !!symbol.isType,
    signature: signatureText(symbol),
    summary: summaryOf(symbol.docs, page),
    deprecated,
    since,
    module: page.title,
    route: page.route,
    anchor,
    parent: parents.at(-1)?.anchor,
    href: withFragment(page.href, anchor),
    file: span.file.name,
    line,
    sourceUrl: repositories.view(span.file.path, line),
  };
}
