import { dirname } from 'node:path';
import { extensionOf, stemOf } from '../base/paths.ts';
import type { Markup } from '../model/readers.ts';
import type { Settings } from '../options/settings.ts';
import type { ProjectFiles } from './project-files.ts';

export function sharedExtensionsOf({ markups }: Settings): string[] {
  return markups.flatMap(({ sharedExtensions = [] }) => sharedExtensions);
}

/** The markup that a file with an extension such as `.txt` is plainly in, if any. */
export function markupSharing(extension: string, text: string, { markups }: Settings): Markup | undefined {
  return markups.find((markup) => markup.sharedExtensions?.includes(extension) && markup.recognises?.(text));
}

/** Whether a file with such an extension is a manual, and not data or a copy that a tool made of a manual. */
export function isManual(path: string, settings: Settings, files: ProjectFiles): boolean {
  const extension = extensionOf(path);
  if (!sharedExtensionsOf(settings).includes(extension)) return false;
  const stem = stemOf(path).toLowerCase();
  const neighbours = files.list(dirname(path)).map((name) => name.toLowerCase());
  const ownExtensions = settings.markups.flatMap(({ extensions }) => extensions);
  // Sphinx copies `usage.rst` to `usage.rst.txt`.
  const isCopy = ownExtensions.some((own) => stem.endsWith(own) || neighbours.includes(stem + own));
  return !isCopy && markupSharing(extension, files.load(path).file?.text ?? '', settings) !== undefined;
}
