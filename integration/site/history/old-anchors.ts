import { groupBy } from '../../base/collections.ts';
import { dataFolder } from '../../links/addresses.ts';
import { element } from '../../model/tree.ts';
import type { Publisher } from '../publisher.ts';
import { htmlOf } from '../render/html.ts';
import type { Site } from '../site.ts';
import { removalNotice } from './notices.ts';

/** A page's old ids, with where they lead or with the HTML of a notice. */
export type OldAnchors = ({ ids: string[] } & ({ href: string } | { notice: string }))[];

const folder = `${dataFolder}/old-anchors/`;
const pathOf = (route: string): string => `${folder}${route || 'index'}.json`;

/** A table for each page that has lost anchors. Its script loads that only if a fragment finds nothing. */
export const oldAnchors: Publisher = {
  serves: (path) => path.startsWith(folder),
  publish(site) {
    const tables = [...site.history.anchors].map(([route, fates]) => {
      const byFate = groupBy(fates, ([, fate]) => JSON.stringify(fate));
      const table: OldAnchors = [...byFate.values()].flatMap((same) =>
        same.slice(0, 1).map(([, fate]) => ({
          ids: same.map(([id]) => id),
          ...('href' in fate ? { href: fate.href } : { notice: htmlOf([removalNotice(fate, site)]) }),
        })),
      );
      return [pathOf(route), JSON.stringify(table)] as const;
    });
    return new Map(tables);
  },
};

/** The HTML that tells a page's script where its table is, if it has one. */
export function oldAnchorsPointer(route: string, { history, addresses }: Site): string {
  if (!history.anchors.has(route)) return '';
  return htmlOf([element('span', { hidden: true, dataOldAnchors: addresses.file(pathOf(route)) })]);
}
