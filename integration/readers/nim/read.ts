import { basename } from 'node:path';
import type { Draft } from '../../model/page.ts';
import type { ReadContext } from '../../model/readers.ts';
import type { SourceFile } from '../../model/source-file.ts';
import type { ModuleContents } from './module/contents.ts';
import { importsOf, reexportsOf } from './module/dependencies.ts';
import { OtherModules } from './module/other-modules.ts';
import { moduleOf } from './module/outlined-module.ts';
import { contentsOf } from './module/read-module.ts';
import { notesOnUnexpanded } from './module/unexpanded.ts';
import { placeInPackage } from './package/index.ts';
import { Comments } from './symbols/comments.ts';
import { privateNamesOf, symbolsOf } from './symbols/symbols.ts';

export async function read(file: SourceFile, context: ReadContext): Promise<Draft> {
  const others = new OtherModules(context);
  const contents = contentsOf(file, others, context);
  const isCompiled = await addWhatTheCompilerKnows(contents, context);
  const module = moduleOf(contents, file.path);
  const { place, docs } = placeInPackage(contents, context);
  if (!isCompiled && place.standing !== 'auxiliary')
    for (const note of notesOnUnexpanded(contents.unexpanded, module, others)) context.report(note);

  const comments = new Comments();
  const body = comments.treeFor(docs, place.importLine);
  const symbols = symbolsOf({ contents, module, others, comments }, context);
  await comments.read(context, contents.doctype ?? context.source.doctype);
  const places = comments.placesOf(contents.docs);
  for (const symbol of symbols) symbol.placeInBody = places[symbol.placeInBody ?? contents.docs.length];
  const imports = importsOf(contents);
  return {
    kind: 'reference',
    title: basename(file.path).replace(/\.nim$/i, ''),
    body,
    symbols,
    privateNames: privateNamesOf(contents, symbols),
    ...place,
    imports,
    reexports: reexportsOf(contents, imports),
    deprecated: contents.deprecated,
  };
}

/** Returns whether there is `nim jsondoc` output for the module. */
async function addWhatTheCompilerKnows(contents: ModuleContents, context: ReadContext): Promise<boolean> {
  if (!context.source.jsondoc && !context.source.useCompiler) return false;
  const [{ entriesFor }, { mergeEntries }] = await Promise.all([
    import('./jsondoc/entries.ts'),
    import('./jsondoc/merge.ts'),
  ]);
  const entries = entriesFor(context);
  if (entries) contents.declarations = mergeEntries(contents, entries, context.file);
  return entries !== undefined;
}
