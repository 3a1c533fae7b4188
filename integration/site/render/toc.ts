import type { Element } from 'hast';
import { groupBy } from '../../base/collections.ts';
import { withFragment } from '../../links/addresses.ts';
import type { LinkedPage } from '../../links/linked.ts';
import { element } from '../../model/tree.ts';
import type { EntryHeading } from '../entry.ts';
import { htmlOf } from './html.ts';
import { arrangeRuns, type Run, type Section } from './reference/outline.ts';
import { standsAlone } from './symbols.ts';
import { treeItem } from './tree-list.ts';

export interface TocNode {
  label: string;
  id: string;
  children: TocNode[];
  /** It stays open however long the table is. */
  isOpen?: boolean;
}

/** A longer table starts with its branches folded. */
const mostUnfolded = 30;

export function renderToc(nodes: readonly TocNode[]): string {
  const size = sizeOf(nodes);
  return size < 2 ? '' : htmlOf([listOf(nodes, size <= mostUnfolded)]);
}

/** Nests headings by their levels. The page's title is left out, unless further `h1`s make it a section. */
export function headingNodes(headings: readonly EntryHeading[]): TocNode[] {
  const top: TocNode[] = [];
  const path: { depth: number; children: TocNode[] }[] = [];
  const isTitled = headings.findLastIndex(({ depth }) => depth === 1) === 0;
  for (const { depth, slug, text } of headings.slice(Number(isTitled))) {
    if (!text) continue;
    while ((path.at(-1)?.depth ?? 0) >= depth) path.pop();
    const children: TocNode[] = [];
    (path.at(-1)?.children ?? top).push({ label: text, id: slug, children });
    path.push({ depth, children });
  }
  return top;
}

/** Adds the sections' symbols: under the module's own heading if they follow one, and else as nodes of their own. */
export function withSections(headings: TocNode[], sections: readonly Section[], page: LinkedPage): TocNode[] {
  const byId = groupBy(sections, ({ id }) => id);
  const take = (id: string): TocNode[] => {
    const runs = byId.get(id)?.flatMap((section) => section.runs) ?? [];
    byId.delete(id);
    return runs.map((run) => runNode(run, page));
  };
  const filled = (node: TocNode): TocNode => ({
    ...node,
    children: [...take(node.id), ...node.children.map(filled)],
  });
  const own = headings.map(filled);
  const rest = sections.flatMap(({ title, id }) =>
    byId.has(id) ? { label: title, id, children: take(id), isOpen: true } : [],
  );
  // Where headings stand between the symbols, those without a heading come before the first.
  return sections.some(({ text }) => text) ? [...rest, ...own] : [...own, ...rest];
}

function runNode({ name, symbols, target }: Run, page: LinkedPage): TocNode {
  const members = symbols.flatMap(({ members = [] }) => members.filter(standsAlone));
  return { label: name, id: target, children: arrangeRuns(members, page).map((run) => runNode(run, page)) };
}

function listOf(nodes: readonly TocNode[], isShort: boolean): Element {
  const items = nodes.map(({ label, id, children, isOpen }) => {
    const list = children.length > 0 ? listOf(children, isShort) : undefined;
    return treeItem({ label, href: withFragment('', id) }, list, isShort || !!isOpen || nodes.length === 1);
  });
  return element('ul', {}, items);
}

function sizeOf(nodes: readonly TocNode[]): number {
  return nodes.reduce((size, { children }) => size + 1 + sizeOf(children), 0);
}
