import { editionFrames, siteFrame } from '../site/site-frame.ts';
import { astroRouteOf } from './folder-pages.ts';
import type { Session } from './session.ts';
import { dataExpression } from './virtual-modules.ts';

const { stringify } = JSON;

/**
 * The code of `virtual:docmoor/site`, which tells the routes what the site holds.
 * `entries` is code that gives the result of `entryPathsOf` in another way.
 */
export async function siteModule(session: Session, entries?: string): Promise<string> {
  const { site } = await session.current();
  const compiled = site.pages
    .filter((page) => page.compiled)
    .map(
      ({ route, file }) =>
        `[${stringify(route)}, { entryPath: ${stringify(session.entryPath(route))}, load: () => import(${stringify(file.path.replaceAll('\\', '/'))}) }]`,
    );
  const frame = siteFrame(site);
  return [
    `export const frame = ${dataExpression(frame)};`,
    `export const editionFrames = ${dataExpression(editionFrames(site, frame))};`,
    `export const entryPaths = new Map(${entries ?? dataExpression(await entryPathsOf(session))});`,
    `export const compiledPages = new Map([${compiled.join(', ')}]);`,
  ].join('\n');
}

/** Each page's route as Astro knows it, and the file that holds its entry. */
export async function entryPathsOf(session: Session): Promise<[route: string, path: string][]> {
  const { site, pages } = await session.current();
  return [...pages.keys()].map((route) => [astroRouteOf(route, site.addresses), session.entryPath(route)]);
}
