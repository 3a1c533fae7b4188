import { join } from 'node:path';
import type { ReadContext } from '../../../model/readers.ts';

/** Where `std/` leads, below the standard library's folder. */
export const libraryFolders = `std pure core pure/collections pure/concurrency pure/unidecode impure wrappers
  wrappers/linenoise windows posix js arch deprecated/pure deprecated/core .`.split(/\s+/);

/** Whether a folder is that of the standard library. */
export function isLibrary(folder: string, context: ReadContext): boolean {
  return context.isFile(join(folder, 'system.nim')) && context.list(folder).includes('pure');
}
