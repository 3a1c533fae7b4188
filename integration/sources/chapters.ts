import { dirname } from 'node:path';
import { extensionOf, stemOf } from '../base/paths.ts';
import type { Settings } from '../options/settings.ts';
import type { ProjectFiles } from './project-files.ts';

/** Folders, and what pages show. */
const companions = /^(|\.(avif|gif|jpe?g|png|svg|webp))$/;

/**
 * Whether a folder such as `tests` is a chapter of a manual: it holds pages and no code, and stands
 * among pages. The top of a project is no manual, though it may have a page or two.
 */
export function isChapter(folder: string, settings: Settings, files: ProjectFiles): boolean {
  const extensions = settings.markups.flatMap((markup) => markup.extensions);
  const isMarkup = (name: string): boolean => extensions.includes(extensionOf(name));
  // `README.md` and `CHANGELOG.md` stand beside code too.
  const isPage = (name: string): boolean => isMarkup(name) && /\p{Ll}/u.test(stemOf(name));
  const names = files.list(folder).filter((name) => !/^[._]/.test(name));
  return (
    dirname(folder) !== settings.root &&
    names.some(isPage) &&
    names.every((name) => isMarkup(name) || companions.test(extensionOf(name))) &&
    files.list(dirname(folder)).some(isPage)
  );
}
