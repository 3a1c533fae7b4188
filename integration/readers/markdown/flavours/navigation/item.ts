import { fromHtml } from 'hast-util-from-html';
import { toString as plainText } from 'hast-util-to-string';
import type { SidebarPart } from '../../../../model/locale.ts';
import type { FileTarget, UrlTarget } from '../../../../model/reference.ts';
import type { Span } from '../../../../model/source-file.ts';
import type { Config } from '../config/config.ts';
import { computed } from '../config/literal.ts';

/** An item of a generator's sidebar. */
export interface NavItem {
  /** Set if it holds the items of one of the manual's editions. */
  part?: SidebarPart;
  /** Without it, a link shows its page's label, and a group gives way to its children. */
  label?: string;
  link?: { target: UrlTarget | FileTarget; span: Span };
  children?: NavItem[];
  /** Where the generator lists the item's pages. A link to there leads to the first of them. */
  listedAt?: string;
  /** It stands for all the pages in this folder that no other item names. */
  folder?: string;
  /** Something stands here that only running the config would tell. */
  unread?: Span;
}

/** For each generated listing, its address and that of its first page. */
export function movesOfListings(items: NavItem[]): [from: string, to: string][] {
  return items.flatMap(({ listedAt, children = [] }): [string, string][] => {
    const [first] = listedAt ? addressesIn(children) : [];
    return listedAt && first ? [[listedAt, first], ...movesOfListings(children)] : movesOfListings(children);
  });
}

function addressesIn(items: NavItem[]): string[] {
  return items.flatMap(({ link, children = [] }) =>
    link?.target.kind === 'url' && !isExternal(link.target.url) ? link.target.url : addressesIn(children),
  );
}

/** Reads a list of items, marking the places where the list or an item is computed. */
export function itemsOf(list: Config, read: (item: Config) => NavItem | NavItem[]): NavItem[] {
  if (list.value === computed) return [unread(list)];
  return list.items().flatMap((item) => (item.value === computed ? unread(item) : read(item)));
}

/** An item that leads to what a value names. It leads nowhere if there is no such value. */
export function linkItem(value: Config, toTarget: (text: string) => string | FileTarget): NavItem {
  const text = value.text();
  if (text === undefined) return value.value === computed ? unread(value) : {};
  const target = isExternal(text) ? text : toTarget(text);
  const span = value.placeOf(text);
  return {
    link: span && { target: typeof target === 'string' ? { kind: 'url', url: target } : target, span },
  };
}

/** Some generators write a label into their pages as it is, so it may hold tags and `&amp;`. */
export function labelFromHtml(html: string | undefined): string | undefined {
  return html && /[<&]/.test(html) ? plainText(fromHtml(html, { fragment: true })) : html;
}

export function isExternal(link: string): boolean {
  return /^(?:[a-z][\w+.-]*:|\/\/)/i.test(link);
}

export function unread(value: Config): NavItem {
  return { unread: value.placeOf('sidebar') };
}
