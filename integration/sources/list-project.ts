import { join } from 'node:path';
import { isWithin } from '../base/paths.ts';
import type { Settings } from '../options/settings.ts';
import { isToolFolder, manifestName } from './discover.ts';
import type { FileTree, FolderEntry } from './file-tree.ts';
import type { ProjectFiles } from './project-files.ts';

const mostEntries = 50_000;

/** The files in and around the sources, excluded ones too. In a huge tree, the nearest are listed. */
export function listProject(settings: Settings, files: ProjectFiles): string[] {
  const { root, sources, outDir } = settings;
  const own = sources.map(({ path }) => files.folderOf(path));
  // The set grows while it is walked.
  const folders = new Set(own.some((folder) => isWithin(root, folder)) ? [...own, root] : own);
  const paths: string[] = [];
  for (const folder of folders) {
    if (paths.length + folders.size > mostEntries) break;
    const entries = folder === outDir ? [] : entriesOf(folder, files.tree);
    if (entries.some(({ name }) => name === manifestName)) continue;
    for (const { name, kind } of entries) {
      if (name === 'dist' || isToolFolder(name, settings)) continue;
      if (kind === 'folder') folders.add(join(folder, name));
      else paths.push(join(folder, name));
    }
  }
  return paths.sort();
}

function entriesOf(folder: string, tree: FileTree): FolderEntry[] {
  try {
    return tree.entries(folder);
  } catch {
    return [];
  }
}
