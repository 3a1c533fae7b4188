import { dataFolder } from '../../links/addresses.ts';
import { element } from '../../model/tree.ts';
import type { Publisher } from '../publisher.ts';
import { htmlOf } from '../render/html.ts';
import type { Site } from '../site.ts';
import { removalNotice } from './notices.ts';

/** A page's old ids, each with where it leads now or with the HTML of a notice. */
export type OldAnchors = [id: string, fate: { href: string } | { notice: string }][];

const folder = `${dataFolder}/old-anchors/`;
const pathOf = (route: string): string => `${folder}${route || 'index'}.json`;

/** A table for each page that has lost anchors. Its script loads that only if a fragment finds nothing. */
export const oldAnchors: Publisher = {
  serves: (path) => path.startsWith(folder),
  publish(site) {
    const tables = [...site.history.anchors].map(([route, fates]) => {
      const table: OldAnchors = [...fates].map(([id, fate]) => [
        id,
        'href' in fate ? { href: fate.href } : { notice: htmlOf([removalNotice(fate, site)]) },
      ]);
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
