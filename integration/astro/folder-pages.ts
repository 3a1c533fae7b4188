import { renameSync } from 'node:fs';
import { join } from 'node:path';
import type { Addresses } from '../links/addresses.ts';
import type { Snapshot } from '../snapshot.ts';

/**
 * The route under which Astro knows a page. Astro reads `doc/index.html` as `doc/`, so a dynamic route
 * cannot have that address. Such a page is made under another name, and moved afterwards.
 */
export function astroRouteOf(route: string, addresses: Addresses): string {
  return addresses.namesFiles && route.endsWith('/index') ? `${route}-of-folder` : route;
}

export function moveFolderPages(folder: string, { pages, site: { addresses } }: Snapshot): void {
  for (const route of pages.keys()) {
    const standIn = astroRouteOf(route, addresses);
    if (standIn !== route)
      renameSync(join(folder, addresses.outputPath(standIn)), join(folder, addresses.outputPath(route)));
  }
}
