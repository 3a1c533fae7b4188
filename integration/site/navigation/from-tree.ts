import { posix } from 'node:path';
import { groupBy } from '../../base/collections.ts';
import { posixRelative, splitNumber, withoutExtension } from '../../base/paths.ts';
import type { LinkedPage } from '../../links/linked.ts';
import type { FolderHints } from '../../model/origin.ts';
import type { SourceSettings } from '../../model/readers.ts';
import { group, type NavNode, pageNode } from './node.ts';
import { last, type Ranked, sortedByLabel, sortedByName } from './order.ts';

/** A page, with the names on the way to its file from the folder that is being arranged. */
interface Leaf {
  page: LinkedPage;
  names: string[];
}

const frontName = /^(index|readme)$/i;

/** Arranges pages as their files are, in groups for folders. */
export class SourceTree {
  readonly #sourceRanks: Map<SourceSettings | undefined, number>;

  constructor(sources: readonly SourceSettings[]) {
    this.#sourceRanks = new Map(sources.map((source, index) => [source, index]));
  }

  /** By their labels. The folders that all the pages share are left out. */
  arrange(pages: readonly LinkedPage[]): NavNode[] {
    const listed = pages.filter(isListed);
    const home = listed.filter(({ route }) => route === '');
    const rest = listed
      .filter(({ route }) => route !== '')
      .map((page) => ({ page, names: page.treePath.split('/') }));
    return [...home.map((page) => pageNode(page)), ...this.#level(deeper(rest, sharedDepth(rest)), false)];
  }

  /** By the names of their files below a folder, as site generators do. */
  arrangeByName(pages: readonly LinkedPage[], folder: string): NavNode[] {
    const leaves = pages
      .filter(isListed)
      .map((page) => ({ page, names: withoutExtension(posixRelative(folder, page.file.path)).split('/') }));
    return this.#level(leaves, true);
  }

  /** The nodes for what one folder holds. */
  #level(leaves: Leaf[], byName: boolean): NavNode[] {
    const ranked = [...groupBy(leaves, ({ names }) => names[0] ?? '')].flatMap(([name, named]): Ranked[] => {
      const files = named.filter(({ names }) => names.length === 1).map(({ page }) => page);
      const inside = named.filter(({ names }) => names.length > 1);
      // A module with a folder of the same name heads that folder.
      const folder = inside.length > 0 ? [this.#folder(inside, files.shift(), byName)] : [];
      const nodes = files.map((page) => ({
        node: pageNode(page),
        name,
        order: orderOf(page),
        source: this.#sourceRanks.get(page.source) ?? -1,
        isFront: frontName.test(name),
      }));
      return [...nodes, ...folder];
    });
    return (byName ? sortedByName(ranked) : sortedByLabel(ranked)).map(({ node }) => node);
  }

  #folder(leaves: Leaf[], namesake: LinkedPage | undefined, byName: boolean): Ranked {
    const hints = hintsOnFolder(leaves);
    // Folders that hold only each other become one group, as in `std/private`.
    const depth = namesake || byName || hints.label ? 1 : sharedDepth(leaves);
    const name = leaves[0]?.names.slice(0, depth).join('/') ?? '';
    const inside = deeper(leaves, depth);
    const named = (test: (own: string) => boolean): LinkedPage | undefined =>
      inside.find(({ names }) => names.length === 1 && names.every(test))?.page;
    const head = namesake ?? named((own) => frontName.test(own)) ?? named((own) => byName && own === name);
    const children = this.#level(
      inside.filter(({ page }) => page !== head),
      byName,
    );
    const plainLabel = byName ? splitNumber(name).rest : name;
    const node = head ? { ...headOf(head, plainLabel), children } : group(plainLabel, children);
    return {
      node: { ...node, label: hints.label ?? node.label },
      name,
      order: hints.order ?? (head && orderOf(head)),
      source: this.#sourceRanks.get((head ?? leaves[0]?.page)?.source) ?? -1,
      isFront: false,
      followsFiles: hints.followsFiles,
    };
  }
}

function isListed({ frontMatter, unlisted }: LinkedPage): boolean {
  return !unlisted && !frontMatter.sidebar?.hidden;
}

function orderOf({ frontMatter, sidebar }: LinkedPage): number | undefined {
  return frontMatter.sidebar?.order ?? sidebar?.order;
}

/** What the pages say of the first folder in their names. Where they differ, the earliest place counts. */
function hintsOnFolder(leaves: Leaf[]): FolderHints {
  const all = leaves.flatMap(({ page, names }) => page.sidebar?.folders?.[names.length - 2] ?? []);
  return all.sort((a, b) => (a.order ?? last) - (b.order ?? last))[0] ?? {};
}

/** A page whose only title is `index` or `README` is labelled with its folder's name. */
function headOf(page: LinkedPage, folder: string): NavNode {
  const node = pageNode(page);
  return frontName.test(posix.basename(node.label)) ? { ...node, label: folder } : node;
}

function deeper(leaves: Leaf[], depth: number): Leaf[] {
  return leaves.map(({ page, names }) => ({ page, names: names.slice(depth) }));
}

/** How many folders the leaves share, given that they share `depth`. */
function sharedDepth(leaves: readonly Leaf[], depth = 0): number {
  const next = new Set(leaves.map(({ names }) => names.slice(0, -1)[depth]));
  return next.size === 1 && !next.has(undefined) ? sharedDepth(leaves, depth + 1) : depth;
}
