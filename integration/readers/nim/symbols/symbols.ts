import type { ApiSymbol } from '../../../model/symbol.ts';
import { isTaken } from '../module/branches.ts';
import type { ModuleContents, TopLevel } from '../module/contents.ts';
import { type PublicSymbol, publicSymbolsOf } from '../module/public-symbols.ts';
import { commentItem, routineDocs } from '../syntax/documentation.ts';
import { nameOf, type Report, spanOf } from '../syntax/tokens.ts';
import { anchorsOf } from './anchors.ts';
import { badgesOf } from './badges.ts';
import type { Comments } from './comments.ts';
import { LocalTypes } from './local-types.ts';
import { membersOf, privateFields } from './members.ts';
import { sectionOf } from './sections.ts';
import { shapeOf } from './shape.ts';
import { signatureOf } from './signatures.ts';
import { conditionsOf, mergeDocs, type Variant } from './variants.ts';

export function symbolsOf(contents: ModuleContents, comments: Comments, report: Report): ApiSymbol[] {
  const symbols = publicSymbolsOf(contents);
  const types = new LocalTypes(contents, symbols);
  const anchors = anchorsOf(symbols, types);
  const isLinkable = (key: string): boolean => !types.isPrivate(key);
  return symbols.map((symbol) => {
    const { main, all } = symbol;
    const { name, kind, is } = main.declaration;
    const { anchor = '', aliases, groupAnchor } = anchors.get(symbol) ?? {};
    const { deprecated, since } = badgesOf(name.pragmas.concat(main.pragmas));
    const members = membersOf(symbol, anchor, comments, isLinkable);
    return {
      name: nameOf(name.token),
      kind,
      isType: is === 'type',
      anchor,
      aliases,
      groupAnchor,
      section: sectionOf(kind),
      span: spanOf(name.token),
      extent: definitionOf(symbol).declaration.extent,
      signature: signatureOf(main, isLinkable),
      shape: shapeOf(main),
      docs:
        main.description ?? comments.treeFor(mergeDocs(all.map((topLevel) => variantOf(topLevel, report)))),
      members: members.length > 0 ? members : undefined,
      conditions: conditionsOf(all),
      deprecated,
      since,
    };
  });
}

/** A source link should lead to the code, not to a forward declaration. */
function definitionOf({ main, all }: PublicSymbol): TopLevel {
  const isImplementation = ({ declaration, path }: TopLevel): boolean =>
    declaration.is === 'routine' && declaration.body !== undefined && isTaken(path) !== false;
  return isImplementation(main) ? main : (all.find(isImplementation) ?? main);
}

function variantOf({ declaration, path }: TopLevel, report: Report): Variant {
  const docs =
    declaration.is === 'routine' ? routineDocs(declaration, report) : declaration.comments.map(commentItem);
  return { path, docs };
}

/** The private top-level names and private fields of public types, unless a symbol has the same name. */
export function privateNamesOf({ declarations }: ModuleContents, symbols: readonly ApiSymbol[]): string[] {
  const names = new Set<string>();
  for (const { declaration } of declarations) {
    if (!declaration.name.exported) names.add(nameOf(declaration.name.token));
    else if (declaration.is === 'type' && declaration.form === 'object') {
      for (const name of privateFields(declaration.parts)) names.add(name);
    }
  }
  for (const { name } of symbols) names.delete(name);
  return [...names];
}
