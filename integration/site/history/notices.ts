import type { Element } from 'hast';
import type { Removal } from '../../history/timeline.ts';
import { admonition, element } from '../../model/tree.ts';
import { generatedPage } from '../generated/page.ts';
import { hyperlink } from '../render/elements.ts';
import type { PageContent } from '../render/render-page.ts';
import type { Site } from '../site.ts';
import { say } from '../words.ts';

/** Tells a visitor that what a bookmark led to is gone, and which release had it last. */
export function removalNotice(removal: Removal, site: Site): Element {
  const { words } = site;
  const href = site.history.publishedAt?.(removal.from, removal.address);
  const link = href ? [' ', hyperlink(href, say(words, 'seeInRelease', { release: removal.from }))] : [];
  const notice = admonition(
    'warning',
    [words.removed],
    [element('p', {}, [describe(removal, site), ...link])],
  );
  notice.properties.dataRemoved = removal.from;
  return notice;
}

/** Stands at the address of a page that is gone. */
export function removedPage(removal: Removal, site: Site): PageContent {
  return generatedPage(removal.name, describe(removal, site), [removalNotice(removal, site)]);
}

function describe({ name, from, to }: Removal, { words }: Site): string {
  return say(words, 'removedIn', { name, release: to ?? words.workingTree, last: from });
}
