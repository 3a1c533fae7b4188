import { type Dirent, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { isWithin } from '../../base/paths.ts';
import type { Settings } from '../../options/settings.ts';
import { manifestName } from '../../sources/discover.ts';
import { folderOf } from '../../sources/project-files.ts';

const mostEntries = 50_000;
const notTheProjects = /^(\..*|node_modules|nimcache|nimbledeps|htmldocs|dist)$/;

/** The files in and around the sources, excluded ones too. In a huge tree, the nearest are listed. */
export function listProject({ root, sources, outDir }: Settings): string[] {
  const own = sources.map(({ path }) => folderOf(path));
  // The set grows while it is walked.
  const folders = new Set(own.some((folder) => isWithin(root, folder)) ? [...own, root] : own);
  const files: string[] = [];
  for (const folder of folders) {
    if (files.length + folders.size > mostEntries) break;
    const entries = folder === outDir ? [] : entriesOf(folder);
    if (entries.some(({ name }) => name === manifestName)) continue;
    for (const entry of entries) {
      if (notTheProjects.test(entry.name)) continue;
      if (entry.isDirectory()) folders.add(join(folder, entry.name));
      else files.push(join(folder, entry.name));
    }
  }
  return files.sort();
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}
