import { isWithin } from '../../../base/paths.ts';
import type { ReadContext } from '../../../model/readers.ts';
import type { Manual, ManualEdition } from './flavour.ts';

/** A manual's languages and versions, the default first. */
export function editionsOf(manual: Manual, context: ReadContext): ManualEdition[] {
  const { flavour, root } = manual;
  return context.once(`${flavour.name} editions of ${root}`, (shared) => {
    const editions = flavour.editions?.(manual, shared).filter(({ folder }) => isWithin(root, folder)) ?? [];
    return editions.length > 0 ? editions : [wholeOf(manual)];
  });
}

/** The edition that the page being read is in. A translation's folder may be inside the original's. */
export function editionOfPage(manual: Manual, context: ReadContext): ManualEdition {
  const holders = editionsOf(manual, context).filter(({ folder }) => isWithin(folder, context.file.path));
  return holders.sort((a, b) => b.folder.length - a.folder.length)[0] ?? wholeOf(manual);
}

export function wholeOf({ root, config }: Manual): ManualEdition {
  return { folder: root, prefix: '/', config };
}
