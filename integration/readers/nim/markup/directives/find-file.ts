import { dirname, join, resolve } from 'node:path';
import type { ReadContext } from '../../../../model/readers.ts';
import type { SourceFile } from '../../../../model/source-file.ts';
import type { BlockParser } from '../blocks/parser.ts';
import type { Line } from '../lines.ts';

/** Reads the file that a directive names, or has the context report why it cannot. */
export function includeFile(
  { document, passage }: BlockParser,
  name: Line,
  listing: boolean,
): SourceFile | undefined {
  const { context } = document;
  const beside = resolve(dirname(passage.file.path), name.text);
  const found = context.isFile(beside)
    ? beside
    : fallbackFolders(context)
        .map((folder) => resolve(folder, name.text))
        .find((path) => context.isFile(path));
  return context.include(found ?? beside, { from: passage.spanOf(name), chain: passage.chain, listing });
}

/**
 * Nim next tries its search paths and its working folder. We cannot know that folder, so we try each
 * one from the page's up to the project's root, with its `doc` and `docs`.
 */
function fallbackFolders({ file, root, source }: ReadContext): string[] {
  const folders = [...source.importPaths];
  for (let folder = dirname(file.path); ; folder = dirname(folder)) {
    folders.push(folder, join(folder, 'doc'), join(folder, 'docs'));
    if (folder === root || folder === dirname(folder)) return [...folders, root];
  }
}
