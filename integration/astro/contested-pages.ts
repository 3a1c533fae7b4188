import { fileURLToPath } from 'node:url';
import { posixRelative } from '../base/paths.ts';
import type { LinkedSite } from '../links/link-site.ts';
import type { Finding } from '../model/finding.ts';
import { startOf } from '../model/source-file.ts';
import { pagePattern } from './routes.ts';

/** What Astro says of a finished build. */
export interface Built {
  dir: URL;
  /** The files that each route made, by its pattern. */
  assets: Map<string, URL[]>;
}

/** The pages that lost their address to a dynamic route of the project, which only the build can show. */
export function contestedPages({ dir, assets }: Built, { pages, addresses }: LinkedSite): Finding[] {
  if (!assets.has(pagePattern)) return [];
  const makers = new Map<string, string>();
  for (const [pattern, files] of assets) {
    if (pattern === pagePattern) continue;
    for (const file of files) makers.set(posixRelative(fileURLToPath(dir), fileURLToPath(file)), pattern);
  }
  return pages.flatMap(({ route, href, file }): Finding[] => {
    const maker = makers.get(addresses.outputPath(route));
    if (!maker) return [];
    const message = `${href} is made by the route ${maker} of the Astro project, so this page is not published.`;
    const hint = 'Rename one of them, or give its source a `prefix`.';
    return [{ code: 'duplicate-address', message, hint, span: startOf(file) }];
  });
}
