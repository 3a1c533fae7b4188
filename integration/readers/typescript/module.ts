import { basename, dirname } from 'node:path';
import type { DocumentationEntryPoint, TypeScript as ts } from 'typedoc';
import { groupBy } from '../../base/collections.ts';
import { type Draft, isPublic, type Reexport } from '../../model/page.ts';
import type { ReadContext } from '../../model/readers.ts';
import type { SourceFile } from '../../model/source-file.ts';
import type { ApiSymbol } from '../../model/symbol.ts';
import { root } from '../../model/tree.ts';
import type { Compilation } from './compilation.ts';
import { moduleComment } from './find-comment.ts';
import { Inheritance } from './inherit.ts';
import type { Item } from './items.ts';
import { isTypeKind, sectionOf } from './kinds.ts';
import { readComment } from './read-comment.ts';
import { groupUnder } from './sections.ts';
import { Signature } from './signature.ts';
import { spanOf } from './targets.ts';

export async function readModule(
  file: SourceFile,
  compilation: Compilation,
  context: ReadContext,
): Promise<Draft> {
  const entryPoint = compilation.entryPoints.get(file.path);
  if (!entryPoint) throw new RangeError("it overflows the compiler's stack");
  const failure = compilation.conversions.get(file.path)?.failure;
  if (failure) throw new Error(`TypeDoc stopped with "${failure}".`);
  const { program, sourceFile } = entryPoint;
  reportSyntaxError(entryPoint, file, compilation, context);

  const items = compilation.itemIndex.itemsOf(file.path);
  const hasExports = items.length > 0 && compilation.ts.isExternalModule(sourceFile);
  const isNamed = context.source.path === file.path;
  if (!hasExports && !isNamed) return { kind: 'fragment', body: root() };

  const comment = moduleComment(sourceFile, compilation);
  const blocks =
    comment &&
    new Inheritance(compilation, context).ofComment({ comment, checker: program.getTypeChecker() });
  const own = blocks && (await readComment(blocks, compilation, context));
  const listed = items.filter((item) => !originalOf(item, compilation));
  const place = compilation.places.get(file.path);
  return {
    kind: 'reference',
    ...place,
    // Whoever names a file wants to see it.
    ...(place && isNamed && !isPublic(place) && { standing: 'public' }),
    title: own?.moduleName ?? place?.title ?? titleOf(file),
    // The sidebar would shorten both `tea/pots` and `tea/old/pots` to `pots`.
    label: own?.moduleName ? undefined : place?.title,
    body: own?.docs ?? root(),
    deprecated: own?.deprecated,
    symbols: await readSymbols(listed, compilation, context),
    reexports: reexportsAmong(items, file, compilation),
    privateNames: privateNamesIn(sourceFile, compilation),
  };
}

/** Only syntax errors are reported, because they can hide declarations. Type errors cannot. */
function reportSyntaxError(
  { program, sourceFile }: DocumentationEntryPoint,
  file: SourceFile,
  compilation: Compilation,
  context: ReadContext,
): void {
  const [error] = program.getSyntacticDiagnostics(sourceFile);
  if (!error) return;
  context.report({
    code: 'syntax-error',
    message: compilation.ts.flattenDiagnosticMessageText(error.messageText, ' '),
    hint: 'Until this is fixed, declarations after it may be missing from the page.',
    span: file.span(error.start, Math.min(error.start + error.length, file.text.length)),
  });
}

/** As in an import, an `index` file takes its folder's name, unless that is as vague as `src`. */
function titleOf({ path }: SourceFile): string {
  const name = basename(path).replace(/(\.d)?\.\w+$/i, '');
  const folder = basename(dirname(path));
  return name === 'index' && !/^(src|source|lib)$/.test(folder) ? folder : name;
}

async function readSymbols(
  items: Item[],
  compilation: Compilation,
  context: ReadContext,
): Promise<ApiSymbol[]> {
  const symbols: ApiSymbol[] = [];
  const headings = new Map<string, string>();
  for (const item of items) {
    const { name, kind, anchor, groupAnchor, node, declarations } = item;
    const comment = await readComment(
      new Inheritance(compilation, context).ofItem(item),
      compilation,
      context,
    );
    const signature = new Signature(item, compilation);
    const nameOf = (each?: ts.Node): ts.Node | undefined =>
      compilation.ts.getNameOfDeclaration(each as ts.Declaration);
    const nameNode = nameOf(node) ?? nameOf(declarations.find(nameOf));
    const symbol: ApiSymbol = {
      name,
      kind,
      isType: isTypeKind(kind),
      anchor,
      groupAnchor,
      section: sectionOf(kind),
      span: spanOf(nameNode ?? node, compilation),
      extent: spanOf(node, compilation),
      signature: signature.parts(),
      shape: signature.shape(),
      docs: comment.docs,
      deprecated: comment.deprecated,
      since: comment.since,
      members: await readSymbols(item.members, compilation, context),
    };
    symbols.push(symbol);
    const group = groupAnchor ?? anchor;
    if (comment.heading && symbol.section && !headings.has(group)) headings.set(group, comment.heading);
  }
  groupUnder(headings, symbols);
  return symbols;
}

/** If an item only re-exports another page's symbol under the same name, that symbol. */
function originalOf({ reflection, name, page }: Item, { itemIndex }: Compilation): Item | undefined {
  const original = itemIndex.itemFor(itemIndex.targetOf(reflection));
  const isTopLevel = original?.reflection.parent?.name === original?.page;
  return isTopLevel && original?.name === name && original.page !== page ? original : undefined;
}

function reexportsAmong(items: Item[], file: SourceFile, compilation: Compilation): Reexport[] {
  const originals = items.flatMap((item) => originalOf(item, compilation) ?? []);
  const span = file.span(0);
  return [...groupBy(originals, ({ page }) => page)].map(([path, group]) => ({
    from: { name: basename(path), alias: basename(path), path, span },
    only: group.map(({ name }) => name),
    span,
  }));
}

function privateNamesIn(file: ts.SourceFile, { ts, itemIndex }: Compilation): string[] {
  return file.statements
    .flatMap((node): readonly ts.Node[] =>
      ts.isVariableStatement(node) ? node.declarationList.declarations : [node],
    )
    .filter((node) => itemIndex.declaredBy(node).length === 0)
    .flatMap((node) => ts.getNameOfDeclaration(node as ts.Declaration)?.getText() ?? []);
}
