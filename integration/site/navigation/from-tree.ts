import { compareText, groupBy } from '../../base/collections.ts';
import type { LinkedPage } from '../../links/linked.ts';
import type { SourceSettings } from '../../model/readers.ts';
import { group, type NavNode, pageNode } from './node.ts';

/** A node with what decides its place among its siblings. */
interface Ranked {
  node: NavNode;
  order: number;
  source: number;
  name: string;
}

const unordered = Number.MAX_SAFE_INTEGER;
const frontName = /(^|\/)(index|readme)$/i;

/** Arranges pages as their files are, in groups for folders. */
export class SourceTree {
  readonly #sourceRanks: Map<SourceSettings | undefined, number>;

  constructor(sources: readonly SourceSettings[]) {
    this.#sourceRanks = new Map(sources.map((source, index) => [source, index]));
  }

  /** The folders that all the pages share are left out. */
  arrange(pages: readonly LinkedPage[]): NavNode[] {
    const listed = pages.filter(({ frontMatter, unlisted }) => !unlisted && !frontMatter.sidebar?.hidden);
    const home = listed.filter(({ route }) => route === '');
    const rest = listed.filter(({ route }) => route !== '');
    return [...home.map((page) => pageNode(page)), ...this.#level(rest, sharedDepth(rest, 0))];
  }

  /** The nodes for what one folder holds. `depth` is the number of folders in its path. */
  #level(pages: readonly LinkedPage[], depth: number): NavNode[] {
    const byName = groupBy(pages, (page) => segmentsOf(page)[depth] ?? '');
    const ranked = [...byName].flatMap(([name, named]): Ranked[] => {
      const files = named.filter((page) => segmentsOf(page).length === depth + 1);
      const inside = named.filter((page) => segmentsOf(page).length > depth + 1);
      // A module with a folder of the same name heads that folder.
      const folder = inside.length > 0 ? [this.#folder(inside, depth, files.shift())] : [];
      return [...files.map((page) => this.#rank(pageNode(page), name, page)), ...folder];
    });
    return ranked.sort(compareRanks).map(({ node }) => node);
  }

  #folder(pages: LinkedPage[], depth: number, namesake: LinkedPage | undefined): Ranked {
    const end = namesake ? depth + 1 : sharedDepth(pages, depth + 1);
    const [first = namesake] = pages;
    const name = first ? segmentsOf(first).slice(depth, end).join('/') : '';
    const head = namesake ?? pages.find((page) => isFrontPage(page) && segmentsOf(page).length === end + 1);
    const children = this.#level(
      pages.filter((page) => page !== head),
      end,
    );
    const node = head ? { ...headOf(head, name), children } : group(name, children);
    return { ...this.#rank(node, name, head ?? first), order: head?.frontMatter.sidebar?.order ?? unordered };
  }

  #rank(node: NavNode, name: string, page: LinkedPage | undefined): Ranked {
    const isFirst = page && node.children.length === 0 && isFrontPage(page);
    return {
      node,
      order: page?.frontMatter.sidebar?.order ?? (isFirst ? -unordered : unordered),
      source: this.#sourceRanks.get(page?.source) ?? -1,
      // A file such as `02-setup.md` is sorted by its name, and any other by its label.
      name: (/^\d/.test(name) ? name : node.label).replace(/\d+/g, (digits) => digits.padStart(12, '0')),
    };
  }
}

function compareRanks(a: Ranked, b: Ranked): number {
  const isGroup = ({ node, name }: Ranked): number => Number(node.children.length > 0 && !/^\d/.test(name));
  return a.order - b.order || a.source - b.source || isGroup(a) - isGroup(b) || compareText(a.name, b.name);
}

function segmentsOf({ treePath }: LinkedPage): string[] {
  return treePath.split('/');
}

function isFrontPage({ treePath }: LinkedPage): boolean {
  return frontName.test(treePath);
}

/** A page whose only title is `index` or `README` is labelled with its folder's name. */
function headOf(page: LinkedPage, folder: string): NavNode {
  const node = pageNode(page);
  return frontName.test(node.label) ? { ...node, label: folder } : node;
}

/** How many folders the pages' paths share, given that they share `depth`. */
function sharedDepth(pages: readonly LinkedPage[], depth: number): number {
  const next = new Set(pages.map((page) => segmentsOf(page).slice(0, -1)[depth]));
  return next.size === 1 && !next.has(undefined) ? sharedDepth(pages, depth + 1) : depth;
}
