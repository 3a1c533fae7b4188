import { join } from 'node:path';
import { isWithin } from '../../base/paths.ts';
import type { LinkedPage } from '../../links/linked.ts';
import { knownOrigin } from '../../model/origin.ts';

/** A component would need the rest of its generator too, and each that cannot be bundled costs another try. */
const sharedText = /\.mdx?$/;

/** The paths that an import such as `@site/docs/_note.mdx` stands for in the generator that its file was written for. */
export function unaliased(specifier: string, importer: string, pages: readonly LinkedPage[]): string[] {
  if (specifier.startsWith('.') || !sharedText.test(specifier)) return [];
  const origins = pages
    .flatMap((page) => knownOrigin(page) ?? [])
    .filter(({ site }) => isWithin(site, importer));
  const [nearest] = origins.sort((a, b) => b.site.length - a.site.length);
  return (nearest?.folders ?? []).flatMap(([start, folder]) =>
    start && specifier.startsWith(start) ? join(folder, specifier.slice(start.length)) : [],
  );
}
