import { dirname } from 'node:path';
import type { Element, ElementContent, Parents } from 'hast';
import { toString as plainText } from 'hast-util-to-string';
import { eachElement } from '../../base/hast.ts';
import { commonFolder, isWithin } from '../../base/paths.ts';
import { oneLine } from '../../base/text.ts';
import { linkOf } from '../../links/link-to.ts';
import type { LinkedPage } from '../../links/linked.ts';
import { element } from '../../model/tree.ts';
import { type NavNode, pagesIn } from './node.ts';

/** The nested lists of a navigation file. */
export function nodesOfFile(file: LinkedPage, parent: Parents = file.body): NavNode[] {
  return parent.children.flatMap((child) => {
    if (child.type !== 'element') return [];
    return child.tagName === 'li' ? nodesOfItem(file, child) : nodesOfFile(file, child);
  });
}

export function pagesNotCoveredBy(files: readonly LinkedPage[], pages: readonly LinkedPage[]): LinkedPage[] {
  const covered = new Set(files.flatMap((file) => pagesCoveredBy(file, pages)));
  return pages.filter((page) => !covered.has(page));
}

/**
 * The pages whose place a navigation file decides: those that it lists, and the others of the same markup
 * in their folder. The author left those out on purpose, so the sidebar does too.
 */
function pagesCoveredBy(file: LinkedPage, pages: readonly LinkedPage[]): LinkedPage[] {
  const listed = pagesIn(nodesOfFile(file));
  const folder = dirname(file.file.path);
  const near = [...listed].map((page) => dirname(page.file.path)).filter((path) => isWithin(folder, path));
  const top = near.length > 0 ? commonFolder(near) : undefined;
  const isBeside = ({ reader, file: { path } }: LinkedPage): boolean =>
    reader === file.reader && top !== undefined && isWithin(top, path);
  return pages.filter((page) => listed.has(page) || isBeside(page));
}

function nodesOfItem(file: LinkedPage, item: Element): NavNode[] {
  const own = element(
    'span',
    {},
    item.children.filter((child) => !isList(child)),
  );
  const children = nodesOfFile(file, element('div', {}, item.children.filter(isList)));
  const links: Element[] = [];
  eachElement(own, (node) => node.tagName === 'a' && links.push(node));
  const reference = links.find(({ data }) => data?.reference)?.data?.reference;
  const link = linkOf(file, reference);
  const label = oneLine(plainText(own)) || link?.label;
  if (!label) return children;
  const isTop = link?.page && !link.page.url && (link.anchor?.depth === 1 || !link.anchor);
  return [{ label, href: link?.href, page: isTop ? link.page : undefined, children }];
}

function isList(node: ElementContent): boolean {
  return node.type === 'element' && (node.tagName === 'ul' || node.tagName === 'ol');
}
