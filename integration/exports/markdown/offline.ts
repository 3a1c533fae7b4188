import type { Nodes } from 'mdast';
import type { Addresses } from '../../links/addresses.ts';
import { Destinations } from '../../site/offline/destinations.ts';

/** Makes the links of an offline site's Markdown file relative to it, and has them name files. */
export function makeLinksRelative(nodes: Nodes[], file: string, addresses: Addresses): void {
  const destinations = new Destinations([], addresses.portal);
  const from = addresses.edition ? `${addresses.edition}/${file}` : file;
  const visit = (node: Nodes): void => {
    if ('url' in node && node.url.startsWith(addresses.portal.base))
      node.url = destinations.relative(node.url.replace(/^([^?#]*\/)(?=[?#]|$)/, '$1index.html'), from);
    if ('children' in node) node.children.forEach(visit);
  };
  nodes.forEach(visit);
}
