import { resolve } from 'node:path';
import { UserError } from '../base/errors.ts';
import { type Addresses, tryDecode, withFragment } from '../links/addresses.ts';
import { hostAddressAt } from '../links/host-addresses.ts';
import type { LinkedSite } from '../links/link-site.ts';
import { clean } from '../links/routes.ts';
import { isExternal } from '../links/urls.ts';
import { splitLink } from '../model/inventory.ts';

export interface Destination {
  href: string;
  title: string;
  /** Absent if it is none of docmoor's pages. */
  route?: string;
}

/** One entry of the `redirects` option. */
export interface Redirect {
  /** The old address, as it was written. */
  from: string;
  /** The file of the built site that this names. */
  path: string;
  /** Empty if the whole page moved. */
  id: string;
  to: Destination;
}

/** Reads the `redirects` option. It throws if an entry hides what the site has, or leads nowhere. */
export function readRedirects(site: LinkedSite): Redirect[] {
  const { settings, addresses, pages } = site;
  const byPath = new Map(pages.map((page) => [addresses.outputPath(page.route), page]));
  return Object.entries(settings.redirects ?? {}).map(([from, target]) => {
    if (isExternal(from)) throw invalid(from, 'is a full address', 'Give only its path within the site.');
    const [address, id] = partsOf(from, addresses);
    const path = fileAt(address, addresses);
    const page = byPath.get(path);
    if (page && (!id || page.anchors.has(id)))
      throw invalid(from, `is still on the site, from ${page.file.name}`, 'Remove the entry.');
    return { from, path, id, to: destinationAt(target, from, site) };
  });
}

export function withoutPage({ from }: Redirect): UserError {
  return invalid(
    from,
    'is an anchor of no page of this site',
    'Add an entry that leads its page to one that exists.',
  );
}

function destinationAt(target: string, from: string, site: LinkedSite): Destination {
  if (/^https?:\/\//i.test(target)) return { href: target, title: target };
  const { settings, addresses, pageIndex } = site;
  const [address, id] = partsOf(target, addresses);
  const page = pageIndex.atPath(resolve(settings.root, address)) ?? pageIndex.atAddress(address);
  const href = page?.href ?? (address ? hostAddressAt(address, site) : addresses.page(''));
  if (!href) {
    const hint = "Give a page's address within the site, its source file, or a full https:// address.";
    throw invalid(from, `leads to ${target}, which is no page of this site`, hint);
  }
  const hasAnchor =
    page?.hasUnlistedAnchors || page?.anchors.has(id) || page?.reexported.some(({ ids }) => ids.includes(id));
  if (page && id && !hasAnchor)
    throw invalid(from, `leads to ${target}, but that page has no such anchor`, 'Correct the part after #.');
  return { href: withFragment(href, id), title: page?.title ?? target, route: page?.route };
}

/** An address may be written with the site's base or without it. */
function partsOf(written: string, addresses: Addresses): [address: string, id: string] {
  const [address, id] = splitLink(written);
  return [addresses.pathOf(address) ?? tryDecode(address).replace(/^\.?\//, ''), tryDecode(id)];
}

/** `old.html` and `old/` say which file a host looks for. `old` is written as the site's own pages are. */
function fileAt(address: string, addresses: Addresses): string {
  if (/\.html?$/.test(address)) return clean(address);
  return address.endsWith('/') ? clean(`${address}index.html`) : addresses.outputPath(clean(address));
}

function invalid(from: string, cause: string, hint: string): UserError {
  return new UserError(`In the \`redirects\` option, ${from} ${cause}.`, hint);
}
