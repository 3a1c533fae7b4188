import { resolve } from 'node:path';
import { UserError } from '../../base/errors.ts';
import { isWithin } from '../../base/paths.ts';
import type { LinkedSite } from '../../links/link-site.ts';
import type { LinkedPage } from '../../links/linked.ts';
import { isExternal, splitUrl } from '../../links/urls.ts';
import type { SidebarItem } from '../../options/options.ts';
import { nodesOfFiles, pagesNotCoveredBy } from './from-files.ts';
import type { SourceTree } from './from-tree.ts';
import { group, type NavNode, pageNode } from './node.ts';

/** The sidebar that the `sidebar` option describes. */
export function nodesOfOption(items: readonly SidebarItem[], site: LinkedSite, tree: SourceTree): NavNode[] {
  return items.flatMap((item) => {
    if (typeof item === 'string') return nodesAt(item, undefined, site, tree);
    if ('path' in item) return nodesAt(item.path, item.label, site, tree);
    if ('link' in item) return linkNode(item.label, item.link, site);
    return group(item.label, nodesOfOption(item.items, site, tree));
  });
}

/** A file's page, or a folder's pages. A folder with a label becomes a group, and one without does not. */
function nodesAt(name: string, label: string | undefined, site: LinkedSite, tree: SourceTree): NavNode[] {
  const path = resolve(site.settings.root, name);
  const page = site.pageIndex.atPath(path);
  if (page) return [pageNode(page, label)];
  // The option was written for the present, and an old version may lack the file.
  if (!site.files.kindOf(path) && !site.addresses.edition) {
    throw new UserError(
      `The sidebar names ${name}, which does not exist.`,
      "Name a file, with its extension, or a folder. Paths are relative to the project's root.",
    );
  }
  const isInside = ({ file }: LinkedPage): boolean => isWithin(path, file.path);
  const files = site.navigation.filter((file) => isWithin(path, file.origin?.root ?? file.file.path));
  const rest = pagesNotCoveredBy(files, site.pages.filter(isInside));
  const nodes = [...nodesOfFiles(files, site.pages, tree), ...tree.arrange(rest)];
  return label && nodes.length > 0 ? [group(label, nodes)] : nodes;
}

/** A link that is not to another site starts at this site's base. */
function linkNode(label: string, link: string, { addresses, pageIndex }: LinkedSite): NavNode {
  if (isExternal(link)) return { label, href: link, children: [] };
  const { path } = splitUrl(link);
  const inside = addresses.portal.pathOf(path) ?? path.replace(/^\.?\//, '');
  const page = pageIndex.atAddress(inside);
  const rest = link.slice(path.length);
  const href = (page?.href ?? addresses.portal.base + inside) + rest;
  return { label, href, page: rest ? undefined : page, children: [] };
}
