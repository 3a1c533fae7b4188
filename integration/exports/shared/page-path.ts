import type { LinkedSite } from '../../links/link-site.ts';
import type { LinkedPage } from '../../links/linked.ts';

/** The path of a file that stands for a page: its route, with an extension. */
export function pagePath(page: LinkedPage, extension: string, { pages }: LinkedSite): string {
  let name = page.route;
  if (name === '') {
    name = 'index';
    // A module may be called `index` too.
    while (pages.some(({ route }) => route.toLowerCase() === name)) name = `_${name}`;
  }
  return `${name}.${extension}`;
}
