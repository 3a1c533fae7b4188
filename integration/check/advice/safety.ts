import { remember } from '../../base/collections.ts';
import type { LinkedSite } from '../../links/link-site.ts';
import type { BrokenReference, LinkedPage } from '../../links/linked.ts';
import { namesPage } from '../../links/resolve-url.ts';
import { knownOrigin, type Origin } from '../../model/origin.ts';
import type { Editions } from './editions.ts';
import type { Use } from './usage.ts';

/** A broken link, and the page that a repair would send it to. */
export interface Move extends BrokenReference {
  /** As written, but decoded. */
  path: string;
  fragment: string;
  /** The file that it names today, which need not exist. */
  meant: string;
  to: LinkedPage;
}

/** Whether a repair would stay in the link's language and version, and breaks no link that works elsewhere. */
export function isSafe(move: Move, editions: Editions, site: LinkedSite): boolean {
  return staysInEdition(move, editions) && !mayWorkInGenerator(move, site);
}

/** The origin of a link's page, if the link gives an address from the top of that site. */
export function originOfAddress(path: string, { page, reference }: Use): Origin | undefined {
  const isAddress = reference.target.kind === 'url' && path.startsWith('/') && namesPage(path);
  return isAddress ? knownOrigin(page) : undefined;
}

function staysInEdition({ page, near, meant, to }: Move, editions: Editions): boolean {
  const own = editions.at(page.file.path);
  const edition = near?.url ? own : editions.at(meant);
  if (!editions.holds(edition, to)) return false;
  if (editions.isArchived(to.file.path) && !editions.isArchived(meant)) return false;
  // In a translation, a lost link to the original may lack its `/de`, or have one `../` too many.
  return near !== undefined || edition !== '' || editions.holds(own, to);
}

function mayWorkInGenerator(move: Move, { pageIndex }: LinkedSite): boolean {
  const { near, path, fragment } = move;
  if (near) return knownOrigin(near) !== undefined && idsSpeltIn(near).has(fragment);
  // An address in a part of the site that has no pages here, such as `/playground/`, may be a plugin's.
  const origin = originOfAddress(path, move);
  return origin !== undefined && !pageIndex.origins.hasPagesBeside(path, origin);
}

const speltIds = new WeakMap<LinkedPage, Set<string | undefined>>();

/** Each `{#id}` and `id="id"` in a page's text, also where docmoor made no anchor of it, such as in a component. */
function idsSpeltIn(page: LinkedPage): Set<string | undefined> {
  return remember(speltIds, page, () => {
    const ids = page.file.text.matchAll(/\{[^{}\n]{0,80}?#([^\s{}]+)|\b(?:id|name)=["']?([^\s"'>}]+)/g);
    return new Set([...ids].map(([, braced, attribute]) => braced ?? attribute));
  });
}
