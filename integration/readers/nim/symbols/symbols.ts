import { lazily } from '../../../base/collections.ts';
import { stemOf } from '../../../base/paths.ts';
import type { ReadContext } from '../../../model/readers.ts';
import type { ApiSymbol } from '../../../model/symbol.ts';
import { isTaken } from '../module/branches.ts';
import type { ModuleContents, TopLevel } from '../module/contents.ts';
import { type ListedSymbol, listedSymbolsOf } from '../module/listed-symbols.ts';
import type { OtherModules } from '../module/other-modules.ts';
import type { Module } from '../module/outlined-module.ts';
import { commentItem, routineDocs, withNotes } from '../syntax/documentation.ts';
import { notesInType } from '../syntax/parameter-notes.ts';
import { ignore, nameOf, type Report, spanOf } from '../syntax/tokens.ts';
import { type Anchors, anchorsOf } from './anchors.ts';
import { badgesOf } from './badges.ts';
import type { Comments } from './comments.ts';
import { membersOf, privateFields, type SymbolContext } from './members.ts';
import { ModuleScope } from './module-scope.ts';
import { Scope } from './scope.ts';
import { sectionOf } from './sections.ts';
import { shapeOf } from './shape.ts';
import { signatureOf } from './signatures.ts';
import { conditionsOf, mergeDocs, type Occurrence, signaturesOf } from './variants.ts';

/** A module's contents, and the module among the project's others. */
export interface Reading {
  contents: ModuleContents;
  module: Module;
  others: OtherModules;
  comments: Comments;
}

/** Each symbol's `placeInBody` counts the items of `contents.docs`, as the comments are not read yet. */
export function symbolsOf(
  { contents, module, others, comments }: Reading,
  context: ReadContext,
): ApiSymbol[] {
  const internal = !!context.source.internal;
  const symbols = listedSymbolsOf(contents.declarations, internal);
  const scope = new ModuleScope(contents, {
    name: stemOf(module.path),
    listed: new Set(symbols.flatMap(({ all }) => all)),
    hasForeignImports: lazily(() => others.foreignImports(module).length > 0),
  });
  const anchors = anchorsOf(symbols, module, others);
  const report: Report = (finding) => context.report(finding);
  return symbols.map((symbol) =>
    symbolOf(
      symbol,
      anchors.get(symbol) as Anchors,
      { scope, comments, internal },
      symbol.isPrivate ? ignore : report,
    ),
  );
}

function symbolOf(symbol: ListedSymbol, anchors: Anchors, context: SymbolContext, report: Report): ApiSymbol {
  const { main, all, isPrivate } = symbol;
  const { scope, comments, internal } = context;
  const { name, kind, is } = main.declaration;
  const members = membersOf(symbol, anchors.anchor, context);
  const shown = all.filter(({ declaration }) => isPrivate || declaration.name.exported);
  return {
    name: nameOf(name.token),
    kind,
    isType: is === 'type',
    isPrivate,
    ...anchors,
    section: sectionOf(kind),
    span: spanOf(name.token),
    extent: definitionOf(symbol).declaration.extent,
    ...signaturesOf(shown, (topLevel) =>
      signatureOf(topLevel, new Scope(scope, scope.placeOf(topLevel)), internal),
    ),
    shape: shapeOf(main),
    docs:
      main.description ?? comments.treeFor(mergeDocs(all.map((topLevel) => occurrenceOf(topLevel, report)))),
    members: members.length > 0 ? members : undefined,
    conditions: conditionsOf(all),
    skipped: isTaken(main.path) === false || undefined,
    placeInBody: main.docsBefore,
    ...badgesOf(name.pragmas.concat(main.pragmas)),
  };
}

/** A source link should lead to the code, not to a forward declaration. */
function definitionOf({ main, all }: ListedSymbol): TopLevel {
  const isImplementation = ({ declaration, path }: TopLevel): boolean =>
    declaration.is === 'routine' && declaration.body !== undefined && isTaken(path) !== false;
  return isImplementation(main) ? main : (all.find(isImplementation) ?? main);
}

function occurrenceOf({ declaration, path }: TopLevel, report: Report): Occurrence {
  if (declaration.is === 'routine')
    return { path, docs: withNotes(routineDocs(declaration, report), declaration.notes) };
  const notes = notesInType(declaration.is === 'type' ? declaration.head : declaration.type);
  return { path, docs: withNotes(declaration.comments.map(commentItem), notes) };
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
