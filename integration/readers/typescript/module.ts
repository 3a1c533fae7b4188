import { basename, dirname } from 'node:path';
import type { DocumentationEntryPoint, TypeScript as ts } from 'typedoc';
import { groupBy } from '../../base/collections.ts';
import type { Draft, Reexport } from '../../model/page.ts';
import type { ReadContext } from '../../model/readers.ts';
import type { SourceFile } from '../../model/source-file.ts';
import type { ApiSymbol } from '../../model/symbol.ts';
import { root } from '../../model/tree.ts';
import { commentOf, moduleComment } from './find-comment.ts';
import { isTypeKind, sectionOf } from './kinds.ts';
import type { Item } from './outline.ts';
import type { Project } from './project.ts';
import { readComment } from './read-comment.ts';
import { Signature } from './signature.ts';
import { spanOf } from './targets.ts';

export async function readModule(file: SourceFile, project: Project, context: ReadContext): Promise<Draft> {
  const entry = project.entries.get(file.path);
  if (!entry) throw new RangeError("it overflows the compiler's stack");
  const failure = project.failures.get(file.path);
  if (failure) throw new Error(`TypeDoc stopped with "${failure}".`);
  const { program, sourceFile } = entry;
  reportSyntaxError(entry, file, project, context);

  const items = project.outline.itemsOf(file.path);
  const hasExports = items.length > 0 && project.ts.isExternalModule(sourceFile);
  if (!hasExports && context.source.path !== file.path) return { kind: 'fragment', body: root() };

  const comment = moduleComment(sourceFile, project);
  const own = comment && (await readComment(comment, program.getTypeChecker(), project, context));
  const listed = items.filter((item) => !originalOf(item, project));
  return {
    kind: 'reference',
    title: own?.moduleName ?? titleOf(file),
    body: own?.docs ?? root(),
    deprecated: own?.deprecated,
    symbols: await readSymbols(listed, project, context),
    reexports: reexportsAmong(items, file, project),
    privateNames: privateNamesIn(sourceFile, project),
  };
}

/** Type errors are the compiler's business. After a syntax error, declarations may be missing. */
function reportSyntaxError(
  { program, sourceFile }: DocumentationEntryPoint,
  file: SourceFile,
  project: Project,
  context: ReadContext,
): void {
  const [error] = program.getSyntacticDiagnostics(sourceFile);
  if (!error) return;
  context.report({
    code: 'syntax-error',
    message: project.ts.flattenDiagnosticMessageText(error.messageText, ' '),
    hint: 'Until this is mended, declarations after it may be missing from the page.',
    span: file.span(error.start, Math.min(error.start + error.length, file.text.length)),
  });
}

/** As in an import, an `index` file goes by its folder's name, unless that says nothing. */
function titleOf({ path }: SourceFile): string {
  const name = basename(path).replace(/(\.d)?\.\w+$/i, '');
  const folder = basename(dirname(path));
  return name === 'index' && !/^(src|source|lib)$/.test(folder) ? folder : name;
}

async function readSymbols(items: Item[], project: Project, context: ReadContext): Promise<ApiSymbol[]> {
  const symbols: ApiSymbol[] = [];
  for (const item of items) {
    const { name, kind, anchor, groupAnchor, node, declarations } = item;
    const described = commentOf(item, project);
    const comment =
      described && (await readComment(described.comment, described.item.checker, project, context));
    const signature = new Signature(item, project);
    const nameNode = [node, ...declarations].flatMap(
      (each) => project.ts.getNameOfDeclaration(each as ts.Declaration) ?? [],
    )[0];
    symbols.push({
      name,
      kind,
      isType: isTypeKind(kind),
      anchor,
      groupAnchor,
      section: sectionOf(kind),
      span: spanOf(nameNode ?? node, project),
      extent: spanOf(node, project),
      signature: signature.parts(),
      shape: signature.shape(),
      docs: comment?.docs ?? root(),
      deprecated: comment?.deprecated,
      since: comment?.since,
      members: await readSymbols(item.members, project, context),
    });
  }
  return symbols;
}

/** What an export stands for, if it only passes a symbol of another page on under the same name. */
function originalOf({ reflection, name, page }: Item, { outline }: Project): Item | undefined {
  const original = reflection.isReference()
    ? outline.itemFor(reflection.tryGetTargetReflectionDeep())
    : undefined;
  const isTopLevel = original?.reflection.parent?.name === original?.page;
  return isTopLevel && original?.name === name && original.page !== page ? original : undefined;
}

function reexportsAmong(items: Item[], file: SourceFile, project: Project): Reexport[] {
  const originals = items.flatMap((item) => originalOf(item, project) ?? []);
  const span = file.span(0);
  return [...groupBy(originals, ({ page }) => page)].map(([path, group]) => ({
    from: { name: basename(path), alias: basename(path), path, span },
    only: group.map(({ name }) => name),
    span,
  }));
}

function privateNamesIn(file: ts.SourceFile, { ts, outline }: Project): string[] {
  return file.statements
    .flatMap((node): readonly ts.Node[] =>
      ts.isVariableStatement(node) ? node.declarationList.declarations : [node],
    )
    .filter((node) => outline.declaredBy(node).length === 0)
    .flatMap((node) => ts.getNameOfDeclaration(node as ts.Declaration)?.getText() ?? []);
}
