import type { Element } from 'hast';
import { withFragment } from '../../links/addresses.ts';
import type { Link } from '../../links/linked.ts';
import { type Child, element } from '../../model/tree.ts';

/** An element that docmoor adds. The prefix keeps its class apart from those that readers give. */
export function part(tagName: string, name: string, children: Child[] = [], id?: string): Element {
  return element(tagName, { id, className: [`dm-${name}`] }, children);
}

/** An id for something that docmoor adds. The prefix keeps it from clashing with a symbol's or a heading's. */
export function ownId(name: string): string {
  return `docmoor:${name}`;
}

/** Empty elements for links to land on. */
export function landings(ids: readonly string[] = []): Element[] {
  return ids.map((id) => element('span', { id }));
}

export function hyperlink(href: string, label: Child): Element {
  return element('a', { href }, [label]);
}

/** Whether there is a preview for what a link leads to: a symbol of this site. */
export function hasPreview({ page, anchor }: Link): boolean {
  return !!anchor?.parents && !page?.url;
}

/** A link that shows a preview of the symbol that it leads to. */
export function symbolLink(href: string, label: Child): Element {
  return element('a', { href, dataSymbol: true }, [label]);
}

/** It has no text, so that it is not copied or indexed with the words beside it. */
export function permalink(id: string, label: string): Element {
  return element('a', { className: ['dm-permalink'], href: withFragment('', id), ariaLabel: label });
}

/** A link to the whole of a list that is cut short here. A script loads that list in its place. */
export function moreLink(href: string, label: string): Element {
  return element('a', { className: ['dm-more'], href }, [label]);
}

export function commaSeparated(items: readonly Child[]): Child[] {
  return items.flatMap((item, index) => (index > 0 ? [', ', item] : item));
}
