import type { Site } from '../site.ts';
import type { NavNode } from './node.ts';

/** The nodes without the pages that a collection has dropped, which a configured sidebar may still name. */
export function onlyPublished(nodes: readonly NavNode[], { pages, hostPages }: Site): NavNode[] {
  const published = new Set([...pages, ...hostPages]);
  const prune = (node: NavNode): NavNode[] => {
    const children = node.children.flatMap(prune);
    if (!node.page || published.has(node.page)) return [{ ...node, children }];
    return children.length > 0 ? [{ label: node.label, children }] : [];
  };
  return nodes.flatMap(prune);
}
