import { join } from 'node:path';
import type { Link, List, Nodes } from 'mdast';
import { Excerpt } from '../../../../model/excerpt.ts';
import type { ReadContext } from '../../../../model/readers.ts';
import { destinationOf } from '../../destinations.ts';
import { github, parse } from '../../parse.ts';
import type { NavItem } from './item.ts';

export const summaryName = 'SUMMARY';

/** Whether a folder's `SUMMARY.md` is a table of contents, and not a summary in prose. */
export function hasSummary(folder: string, context: ReadContext): boolean {
  const path = join(folder, `${summaryName}.md`);
  const text = (context.isFile(path) && context.read(path)?.text) || '';
  const lines = text.split('\n').filter((line) => /^\s*[^\s#]/.test(line));
  const links = lines.filter((line) => /^\s*(?:[-*+]|\d+\.)?\s*\[.*\]\(.*\)\s*$/.test(line));
  return links.length > lines.length / 2;
}

/**
 * The chapters that a folder's `SUMMARY.md` lists. A heading starts a part, unless it is the file's title.
 * A link outside any list is a prefix or suffix chapter, and one without an address is a draft.
 */
export function readSummary(folder: string, context: ReadContext): NavItem[] {
  const file = context.read(join(folder, `${summaryName}.md`));
  if (!file) return [];
  const source = new Excerpt(file);
  const blocks = parse(source, { report: () => {} }, github).children.filter(({ type }) => type !== 'html');
  if (blocks[0]?.type === 'heading' && blocks[0].depth === 1) blocks.shift();
  const partDepth = Math.min(...blocks.map((block) => (block.type === 'heading' ? block.depth : 6)));
  const items: NavItem[] = [];
  let part = items;
  for (const block of blocks) {
    if (block.type === 'list') part.push(...chaptersIn(block, source));
    else if (block.type === 'heading' && block.depth === partDepth) {
      part = [];
      items.push({ label: textOf(block), children: part });
    } else if (block.type === 'paragraph')
      items.push(...linksIn(block).map((link) => chapterOf(link, source)));
  }
  return items;
}

function chaptersIn(list: List, source: Excerpt): NavItem[] {
  return list.children.map(({ children: blocks }) => {
    const own = blocks.find(({ type }) => type === 'paragraph');
    const [link] = own ? linksIn(own) : [];
    const children = blocks.flatMap((block) => (block.type === 'list' ? chaptersIn(block, source) : []));
    const chapter = link ? chapterOf(link, source) : { label: own && textOf(own) };
    return children.length > 0 ? { ...chapter, children } : chapter;
  });
}

function chapterOf(link: Link, source: Excerpt): NavItem {
  const span = source.spanOf(...destinationOf(link, source.text));
  return {
    label: textOf(link),
    link: link.url ? { target: { kind: 'url', url: link.url }, span } : undefined,
  };
}

function linksIn(node: Nodes): Link[] {
  if (node.type === 'link') return [node];
  return 'children' in node ? node.children.flatMap(linksIn) : [];
}

function textOf(node: Nodes): string {
  if ('children' in node) return node.children.map(textOf).join('');
  if (!('value' in node)) return '';
  // The `<T>` of `Vec<T>` is no tag.
  return node.type !== 'html' || /^<[A-Z]\w*>$/.test(node.value) ? node.value : '';
}
