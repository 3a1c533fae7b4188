import type { Element, ElementContent } from 'hast';
import { linkOf } from '../../links/link-to.ts';
import type { Link, LinkedPage } from '../../links/linked.ts';
import type { Reference } from '../../model/reference.ts';
import { textOf } from '../../model/source-file.ts';
import { text } from '../../model/tree.ts';

/** What a link shows, and where it leads if it resolved. One that did not reads as it was typed. */
export function follow(
  node: Element,
  reference: Reference,
  page: LinkedPage,
): { link?: Link; content: ElementContent[] } {
  const link = linkOf(page, reference);
  const ownOr = (fallback: string): ElementContent[] =>
    node.children.length > 0 ? node.children : [text(fallback)];
  if (link) return { link, content: [text(link.prefix ?? ''), ...ownOr(link.label ?? link.href)] };
  const [before, after] = reference.delimiters ?? ['', ''];
  return { content: [text(before), ...ownOr(textOf(reference.span)), text(after)] };
}

/** The words that stand for an image that cannot be shown. */
export function altText(node: Element, reference: Reference): string {
  return String(node.properties.alt || textOf(reference.span));
}
