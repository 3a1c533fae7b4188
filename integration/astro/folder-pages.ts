import { existsSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { AstroIntegration } from 'astro';
import type { Addresses } from '../links/addresses.ts';
import type { Snapshot } from '../snapshot.ts';

const suffix = '-of-folder';

/**
 * The route under which Astro knows a page. Astro reads `doc/index.html` as `doc/`, so a dynamic route
 * cannot have that address. Such a page is made under another name, and moved afterwards.
 */
export function astroRouteOf(route: string, addresses: Addresses): string {
  return addresses.namesFiles && route.endsWith('/index') ? route + suffix : route;
}

/** Moves the pages that Astro could not write to their proper files. It overwrites nothing. */
export function moveFolderPages(folder: string, { pages, site: { addresses, host } }: Snapshot): void {
  const move = (from: string, to: string): void => {
    if (from === to || !existsSync(join(folder, from))) return;
    if (existsSync(join(folder, to))) rmSync(join(folder, from));
    else renameSync(join(folder, from), join(folder, to));
  };
  for (const route of pages.keys())
    move(addresses.outputPath(astroRouteOf(route, addresses)), addresses.outputPath(route));
  // Under `trailingSlash: 'always'`, Astro takes the spare 404 page for an ordinary one.
  if (!host.hasNotFound) move('404/index.html', '404.html');
}

/** Astro lists the built pages afresh for each integration, so the list is corrected on its way into each. */
export function hideStandIns(integrations: AstroIntegration[]): void {
  const standIn = new RegExp(`(?<=/)index${suffix}/?$`);
  for (const { hooks } of integrations) {
    const done = hooks['astro:build:done'];
    if (!done) continue;
    hooks['astro:build:done'] = (build) => {
      const pages = build.pages.map(({ pathname }) => ({ pathname: pathname.replace(standIn, '') }));
      return done({ ...build, pages });
    };
  }
}
