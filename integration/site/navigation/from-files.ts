import { dirname } from 'node:path';
import type { Element, ElementContent, Parents } from 'hast';
import { toString as plainText } from 'hast-util-to-string';
import { groupBy } from '../../base/collections.ts';
import { eachElement } from '../../base/hast.ts';
import { commonFolder, isWithin } from '../../base/paths.ts';
import { oneLine } from '../../base/text.ts';
import { linkOf } from '../../links/link-to.ts';
import type { LinkedPage } from '../../links/linked.ts';
import { knownOrigin } from '../../model/origin.ts';
import { element } from '../../model/tree.ts';
import type { SourceTree } from './from-tree.ts';
import { group, type NavNode, pagesIn } from './node.ts';

/** The nodes for an item that stands for all the pages of a folder. */
type FolderLister = (folder: string) => NavNode[];

/** The nested lists of navigation files. If they are those of several sites, each site is a group. */
export function nodesOfFiles(
  files: readonly LinkedPage[],
  pages: readonly LinkedPage[],
  tree: SourceTree,
): NavNode[] {
  const bySite = groupBy(files, ({ origin }) => origin?.site);
  return [...bySite].flatMap(([site, own]) => {
    const nodes = own.flatMap((file) => nodesOfLists(file, file.body, folderLister(file, pages, tree)));
    return site && bySite.size > 1 && nodes.length > 0 ? group(own[0]?.title ?? '', nodes) : nodes;
  });
}

export function pagesNotCoveredBy(files: readonly LinkedPage[], pages: readonly LinkedPage[]): LinkedPage[] {
  const covered = new Set(files.flatMap((file) => pagesCoveredBy(file, pages)));
  return pages.filter((page) => !covered.has(page));
}

/**
 * The pages whose place a navigation file decides: those that it lists, and the others of its manual, or of
 * the same markup in their folder. The author left those out on purpose, so the sidebar does too.
 */
function pagesCoveredBy(file: LinkedPage, pages: readonly LinkedPage[]): LinkedPage[] {
  const listed = pagesNamedBy(file);
  if (file.origin) {
    // A sidebar that leads to no page at all was written for a plugin, and must not hide the manual.
    const isUsable = listed.size > 0 || foldersListedBy(file).length > 0;
    return pages.filter((page) => listed.has(page) || (isUsable && isInManualOf(file, page)));
  }
  const folder = dirname(file.file.path);
  const near = [...listed].map((page) => dirname(page.file.path)).filter((path) => isWithin(folder, path));
  const top = near.length > 0 ? commonFolder(near) : undefined;
  const isBeside = ({ reader, file: { path } }: LinkedPage): boolean =>
    reader === file.reader && top !== undefined && isWithin(top, path);
  return pages.filter((page) => listed.has(page) || isBeside(page));
}

function pagesNamedBy(file: LinkedPage): Set<LinkedPage> {
  return pagesIn(nodesOfLists(file, file.body, () => []));
}

function foldersListedBy(file: LinkedPage): string[] {
  const folders: string[] = [];
  eachElement(file.body, ({ data }) => data?.pagesOf && folders.push(data.pagesOf));
  return folders;
}

function isInManualOf(file: LinkedPage, page: LinkedPage): boolean {
  return file.origin !== undefined && knownOrigin(page)?.root === file.origin.root;
}

/** A page that no item names is listed with the innermost of the folders that hold it. */
function folderLister(file: LinkedPage, pages: readonly LinkedPage[], tree: SourceTree): FolderLister {
  const folders = foldersListedBy(file).sort((a, b) => b.length - a.length);
  const named = pagesNamedBy(file);
  const byFolder = groupBy(
    pages.filter((page) => isInManualOf(file, page) && !named.has(page)),
    (page) => folders.find((folder) => isWithin(folder, page.file.path)),
  );
  return (folder) => tree.arrangeByName(byFolder.get(folder) ?? [], folder);
}

function nodesOfLists(file: LinkedPage, parent: Parents, listFolder: FolderLister): NavNode[] {
  return parent.children.flatMap((child) => {
    if (child.type !== 'element') return [];
    if (child.data?.pagesOf) return listFolder(child.data.pagesOf);
    return (child.tagName === 'li' ? nodesOfItem : nodesOfLists)(file, child, listFolder);
  });
}

function nodesOfItem(file: LinkedPage, item: Element, listFolder: FolderLister): NavNode[] {
  const own = element(
    'span',
    {},
    item.children.filter((child) => !isList(child)),
  );
  const lists = item.children.filter(isList);
  const children = nodesOfLists(file, element('div', {}, lists), listFolder);
  const links: Element[] = [];
  eachElement(own, (node) => node.tagName === 'a' && links.push(node));
  const reference = links.find(({ data }) => data?.reference)?.data?.reference;
  const link = linkOf(file, reference);
  const label = oneLine(plainText(own)) || link?.label;
  // A site of a part of a manual lacks some pages, and may lack all those of a group.
  const isLeftOut = !link && children.length === 0 && (reference?.optional || lists.length > 0);
  if (!label || isLeftOut) return children;
  const isTop = link?.page && !link.page.url && (link.anchor?.depth === 1 || !link.anchor);
  return [{ label, href: link?.href, page: isTop ? link.page : undefined, children }];
}

function isList(node: ElementContent): boolean {
  return node.type === 'element' && (node.tagName === 'ul' || node.tagName === 'ol');
}
