import { dirname } from 'node:path';
import { groupBy } from '../base/collections.ts';
import { isWithin } from '../base/paths.ts';
import type { LinkedPage } from '../links/linked.ts';
import { isPublic, type Package } from '../model/page.ts';
import type { Site } from './site.ts';

export interface PresentedPackage extends Package {
  main?: LinkedPage;
}

/**
 * The packages that the home page presents. For a page of the project's own, those are the package
 * that it lies in, or else the ones below it. A package inside another is left to the sidebar.
 */
export function packagesOnHome({ pages }: Site, home?: LinkedPage): PresentedPackage[] {
  const byFolder = groupBy(pages.filter(isPublic), (page) => page.package?.folder);
  const all = [...byFolder.values()].flatMap((modules) => {
    const own = modules[0]?.package;
    return own ? { ...own, main: modules.find(({ standing }) => standing === 'main') } : [];
  });
  const outermost = all.filter(
    (inner) => !all.some((it) => it !== inner && isWithin(it.folder, inner.folder)),
  );
  const place = home && dirname(home.file.path);
  return outermost.filter(({ folder }) => !place || isWithin(folder, place) || isWithin(place, folder));
}
