import { editionFrames, siteFrame } from '../site/site-frame.ts';
import { astroRouteOf } from './folder-pages.ts';
import type { Session } from './session.ts';
import { dataExpression } from './virtual-modules.ts';

const { stringify } = JSON;

/** The code of `virtual:docmoor/site`, which tells the routes what the site holds. */
export async function siteModule(session: Session): Promise<string> {
  const { site, pages } = await session.current();
  const entryPaths = [...pages.keys()].map((route) => [
    astroRouteOf(route, site.addresses),
    session.entryPath(route),
  ]);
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
    `export const entryPaths = new Map(${dataExpression(entryPaths)});`,
    `export const compiledPages = new Map([${compiled.join(', ')}]);`,
  ].join('\n');
}
