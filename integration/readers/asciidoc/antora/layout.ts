import { dirname, join, relative, sep } from 'node:path';

export type Family = 'page' | 'partial' | 'example' | 'image' | 'attachment';

export const playbookName = 'antora-playbook.yml';

/** Where a module keeps each family. The second folders are those of Antora's older layout. */
export const familyFolders = new Map<Family, [string, ...string[]]>([
  ['partial', ['partials', 'pages/_partials']],
  ['page', ['pages']],
  ['example', ['examples']],
  ['image', ['images', 'assets/images']],
  ['attachment', ['attachments', 'assets/attachments']],
]);

/** A file's module and family, judging by its path alone. They hold if `folder` has an `antora.yml`. */
export interface ModulePath {
  folder: string;
  module: string;
  /** Absent for a file beside the families' folders, such as a navigation file. */
  family?: Family;
  /** From the family's folder, or else from the module's, with forward slashes. */
  relative: string;
}

/** One candidate for each folder named `modules` in the path, innermost first. */
export function modulePathsOf(path: string): ModulePath[] {
  const segments = path.split(sep);
  const modulePaths = segments.slice(0, -1).flatMap((segment, at): ModulePath | [] => {
    if (segment !== 'modules') return [];
    const folder = dirname(segments.slice(0, at + 1).join(sep));
    const [module = '', ...rest] = segments.slice(at + 1);
    if (rest.length === 0) return { folder, module: 'ROOT', relative: module };
    return { folder, module, ...inModule(rest.join('/')) };
  });
  return modulePaths.reverse();
}

function inModule(path: string): Pick<ModulePath, 'family' | 'relative'> {
  for (const [family, folders] of familyFolders) {
    const folder = folders.find((name) => path.startsWith(`${name}/`));
    if (folder) return { family, relative: path.slice(folder.length + 1) };
  }
  return { relative: path };
}

/** Folders with no pages. `partials` is not one: a component without pages is found by its partials. */
export function isSupportFolder(path: string, isFile: (path: string) => boolean): boolean {
  return modulePathsOf(path).some(
    (modulePath) =>
      /^(?:examples|images|attachments|assets)$/.test(modulePath.relative) &&
      !modulePath.family &&
      isFile(join(modulePath.folder, 'antora.yml')),
  );
}

/** How a page names a file: by its resource id in the same component, and otherwise by its path. */
export function spellFile(path: string, page: string): string | undefined {
  const [target] = modulePathsOf(path).filter(({ family }) => family);
  const [here] = modulePathsOf(page).filter(({ family, folder }) => family || folder === target?.folder);
  if (!here) return relative(dirname(page), path).split(sep).join('/');
  if (target?.folder !== here.folder) return undefined;
  const module = target.module === here.module ? '' : `${target.module}:`;
  const family = target.family === 'page' || target.family === 'image' ? '' : `${target.family}$`;
  return module + family + target.relative;
}
