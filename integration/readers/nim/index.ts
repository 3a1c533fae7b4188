import { basename } from 'node:path';
import type { Draft } from '../../model/page.ts';
import type { Language, ReadContext } from '../../model/readers.ts';
import type { SourceFile } from '../../model/source-file.ts';
import { examples } from './examples/index.ts';
import { inventory } from './inventories/index.ts';
import { importsOf, reexportsOf } from './module/dependencies.ts';
import { contentsOf } from './module/walker.ts';
import { placeInPackage } from './package/index.ts';
import { naming } from './references/naming.ts';
import { Comments } from './symbols/comments.ts';
import { privateNamesOf, symbolsOf } from './symbols/symbols.ts';

/** Reads Nim modules from their source, with no compiler. */
export const nim: Language = {
  name: 'nim',
  extensions: ['.nim'],
  read,
  naming,
  manifest: /\.nimble$/,
  toolFolders: ['nimcache', 'nimbledeps', 'htmldocs'],
  examples,
  inventory,
  json: async () => (await import('./jsondoc/fields.ts')).jsondocFields,
};

async function read(file: SourceFile, context: ReadContext): Promise<Draft> {
  const contents = contentsOf(file, context);
  const { jsondoc } = context.source;
  if (jsondoc) {
    const { generatedDeclarations } = await import('./jsondoc/merge.ts');
    contents.declarations = contents.declarations.concat(generatedDeclarations(contents, jsondoc, context));
  }
  const { place, docs } = placeInPackage(contents, context);
  const comments = new Comments();
  const body = comments.treeFor(docs);
  const symbols = symbolsOf(contents, comments, (finding) => context.report(finding));
  await comments.read(context, contents.doctype ?? context.source.doctype);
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
