import type * as TypeDoc from 'typedoc';
import type { TypeScript as ts } from 'typedoc';
import { remember } from '../../base/collections.ts';
import type { ReadContext } from '../../model/readers.ts';
import type { SourceFile } from '../../model/source-file.ts';
import { locatePeer, reportMissingPeer } from '../shared/peers.ts';
import { type Converted, conversionLimits, convertAll, loadTypeDoc } from './conversion/convert-all.ts';
import { KeptWork } from './conversion/kept-work.ts';
import { ItemIndex } from './item-index.ts';
import { type Place, placesOf } from './packages/places.ts';
import type { Workspace } from './packages/workspace.ts';
import { type Compiler, Programs } from './programs.ts';
import { spanOf } from './targets.ts';

/** All of the site's TypeScript files, as TypeDoc and the compiler see them. */
export interface Compilation extends Converted {
  ts: Compiler;
  typedoc: typeof TypeDoc;
  itemIndex: ItemIndex;
  files: Map<ts.SourceFile, SourceFile>;
  workspace: Workspace;
  /** By path, for the modules that are in a library. */
  places: Map<string, Place>;
}

/** By the root of each project that is being watched. */
const keptWork = new Map<string, KeptWork>();

/**
 * Converts all files with TypeDoc. If it is not installed, reports that and returns nothing.
 * Kept work spares no question: each file is asked for again, so every page depends on all of them.
 */
export async function compile(context: ReadContext): Promise<Compilation | undefined> {
  const url = locatePeer('typedoc', context.root);
  const typedoc = url && (await loadTypeDoc(url).catch(ifCompilerIsMissing));
  if (!typedoc) {
    reportMissingPeer('typedoc', 'TypeScript', context);
    return undefined;
  }
  const kept = context.isWatched ? remember(keptWork, context.root, () => new KeptWork()) : new KeptWork();
  const programs = new Programs(typedoc.TypeScript, context, kept);
  const converted = await convertAll(context.siblings(), programs, kept, url);
  const { files, workspace } = programs;
  const modules = { ...converted, ts: typedoc.TypeScript };
  const itemIndex = new ItemIndex(typedoc, files, converted);
  const compilation = {
    ...modules,
    typedoc,
    itemIndex,
    files,
    workspace,
    places: placesOf(modules, workspace),
  };
  reportStalls(compilation, context);
  return compilation;
}

/** The compiler is TypeDoc's own peer. */
function ifCompilerIsMissing(error: NodeJS.ErrnoException): undefined {
  if (error.code !== 'ERR_MODULE_NOT_FOUND') throw error;
}

/** Every page gets these findings, since on a faster machine any of them might have come out otherwise. */
function reportStalls(compilation: Compilation, context: ReadContext): void {
  for (const [path, { stalled, isAsWritten }] of compilation.conversions) {
    for (const node of stalled) {
      const name = compilation.ts.getNameOfDeclaration(node as ts.Declaration);
      const isOwn = compilation.files.has(node.getSourceFile());
      const place = isOwn ? (name ?? node) : compilation.entryPoints.get(path)?.sourceFile;
      const subject = name ? `"${name.getText()}"` : 'this declaration';
      const others = isAsWritten && node === stalled.at(-1) ? ' So is the rest of its page.' : '';
      if (!place) continue;
      context.report({
        code: 'limit-exceeded',
        message: `The type of ${subject} took over ${conversionLimits.seconds} s to work out, so it is shown as written, with nothing inferred.${others}`,
        hint: 'Write its type out, or make the type simpler.',
        span: spanOf(place, compilation),
      });
    }
  }
}
