import type { Element } from 'hast';
import type { Removal } from '../../history/timeline.ts';
import { withFragment } from '../../links/addresses.ts';
import { admonition, element } from '../../model/tree.ts';
import { generatedPage } from '../generated/page.ts';
import { hyperlink } from '../render/elements.ts';
import type { PageContent } from '../render/render-page.ts';
import type { Site } from '../site.ts';
import { say } from '../words.ts';

/** Tells a visitor that what a bookmark led to is gone, and which release had it last. */
export function removalNotice(removal: Removal, site: Site): Element {
  const { words } = site;
  const notice = admonition(
    'warning',
    [words.removed],
    [element('p', {}, [describe(removal, site), ...linkToLastVersion(removal, site)])],
  );
  notice.properties.dataRemoved = removal.from;
  return notice;
}

/** Stands at the address of a page that is gone. */
export function removedPage(removal: Removal, site: Site): PageContent {
  return generatedPage(removal.name, describe(removal, site), [removalNotice(removal, site)]);
}

/** The last release to have it may be in the history only. An earlier one that is published will do. */
function linkToLastVersion({ from, address: { route, id } }: Removal, site: Site): (string | Element)[] {
  const holders = site.history.versions.filter(({ name, places }) => name && places.keys.get(route)?.has(id));
  const version = holders.find(({ name }) => name === from) ?? holders[0];
  if (!version?.name) return [];
  const href = withFragment(version.addresses.page(route), id);
  return [' ', hyperlink(href, say(site.words, 'seeInRelease', { release: version.name }))];
}

function describe({ name, from, to }: Removal, { words }: Site): string {
  return say(words, 'removedIn', { name, release: to ?? words.workingTree, last: from });
}
