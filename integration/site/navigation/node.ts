import { posix } from 'node:path';
import type { LinkedPage } from '../../links/linked.ts';

/** An item of the site's navigation: a link, a group, or both. */
export interface NavNode {
  label: string;
  href?: string;
  /** The page of this site that it leads to the top of. */
  page?: LinkedPage;
  /** It is closed on every page that it does not hold. */
  folded?: boolean;
  children: NavNode[];
}

export function group(label: string, children: NavNode[]): NavNode {
  return { label, children };
}

export function pageNode(page: LinkedPage, label = labelOf(page)): NavNode {
  return { label, href: page.href, page, children: [] };
}

/** Each node before its children. */
export function flatten(nodes: readonly NavNode[]): NavNode[] {
  return nodes.flatMap((node) => [node, ...flatten(node.children)]);
}

export function pagesIn(nodes: readonly NavNode[]): Set<LinkedPage> {
  return new Set(flatten(nodes).flatMap(({ page }) => page ?? []));
}

/** A module's title may hold its folders, which the groups above it already show. */
function labelOf({ label, title, treePath, kind }: LinkedPage): string {
  const name = posix.basename(treePath);
  return label ?? (kind === 'reference' && title.endsWith(`/${name}`) ? name : title);
}
