import { dirname, join, sep } from 'node:path';
import type { ReadContext } from '../../../model/readers.ts';
import { type Component, componentAt } from './component.ts';

export type Family = 'page' | 'partial' | 'example' | 'image' | 'attachment';

/** Where a module keeps each family. The second folders are those of Antora's older layout. */
export const familyFolders = new Map<Family, [string, ...string[]]>([
  ['partial', ['partials', 'pages/_partials']],
  ['page', ['pages']],
  ['example', ['examples']],
  ['image', ['images', 'assets/images']],
  ['attachment', ['attachments', 'assets/attachments']],
]);

/** Where a file stands in an Antora component. */
export interface Place {
  component: Component;
  module: string;
  /** Absent for a file beside the families' folders, such as a navigation file. */
  family?: Family;
  /** From the family's folder, or else from the module's, with forward slashes. */
  relative: string;
}

export function placeOf(path: string, context: ReadContext): Place | undefined {
  const segments = path.split(sep);
  for (let at = segments.length - 2; at > 0; at--) {
    if (segments[at] !== 'modules') continue;
    const folder = dirname(segments.slice(0, at + 1).join(sep));
    if (!context.isFile(join(folder, 'antora.yml'))) continue;
    const component = componentAt(folder, context);
    const [module = '', ...rest] = segments.slice(at + 1);
    if (rest.length === 0) return { component, module: 'ROOT', relative: module };
    return { component, module, ...inModule(rest.join('/')) };
  }
  return undefined;
}

function inModule(path: string): Pick<Place, 'family' | 'relative'> {
  for (const [family, folders] of familyFolders) {
    const folder = folders.find((name) => path.startsWith(`${name}/`));
    if (folder) return { family, relative: path.slice(folder.length + 1) };
  }
  return { relative: path };
}
