import { dataFolder, withFragment } from '../../links/addresses.ts';
import type { LinkedPage } from '../../links/linked.ts';
import type { EntryLink } from '../entry.ts';
import type { Site } from '../site.ts';
import { translated } from '../words/labels.ts';
import type { Words } from '../words.ts';
import { arrangeSite } from './arrange.ts';
import { group, type NavNode } from './node.ts';
import { onlyPublished } from './published.ts';

/** The page that lists every other. */
export const allPagesRoute = `${dataFolder}/all-pages`;

interface SidebarPosition {
  /** From the top level down to the page's own node. */
  trail: NavNode[];
  /** In reading order. */
  position: number;
}

/** The site's pages as a tree. It is built once, and each page renders only the part that it shows. */
export class Navigation {
  readonly top: NavNode;
  /** The number of nodes. */
  readonly size: number;
  readonly words: Words;
  readonly #allPagesHref: string;
  readonly #ids = new Map<NavNode, string>();
  readonly #places = new Map<LinkedPage, SidebarPosition>();
  readonly #readingOrder: EntryLink[] = [];

  constructor(site: Site) {
    const nodes = onlyPublished(arrangeSite(site), site);
    this.top = group('', site.isInOtherLanguage ? relabelled(nodes, site.words) : nodes);
    this.words = site.words;
    this.#allPagesHref = site.addresses.page(allPagesRoute);
    this.#visit(this.top, 'pages', []);
    this.size = this.#ids.size - 1;
  }

  lists(page: LinkedPage): boolean {
    return this.#places.has(page);
  }

  trailTo(page: LinkedPage | undefined): NavNode[] {
    return (page && this.#places.get(page)?.trail) ?? [];
  }

  /** The page that is `step` after this one in reading order. */
  neighbour(page: LinkedPage | undefined, step: -1 | 1): EntryLink | undefined {
    const place = page && this.#places.get(page);
    return place && this.#readingOrder[place.position + step];
  }

  /** The id of a group's list on the page of all pages. */
  idOf(node: NavNode): string | undefined {
    return this.#ids.get(node);
  }

  /** Where all that a group holds is listed. */
  listingOf(node: NavNode): string {
    return withFragment(this.#allPagesHref, this.idOf(node));
  }

  #visit(node: NavNode, id: string, trail: NavNode[]): void {
    this.#ids.set(node, id);
    const { page, label, children } = node;
    if (page && !this.#places.has(page)) {
      this.#places.set(page, { trail, position: this.#readingOrder.length });
      this.#readingOrder.push({ label, href: page.href });
    }
    for (const [index, child] of children.entries())
      this.#visit(child, `${id}-${index + 1}`, [...trail, child]);
  }
}

/** A page's own title is in the language of that page, and stays so. */
function relabelled(nodes: NavNode[], words: Words): NavNode[] {
  return nodes.map(({ label, children, ...node }) => ({
    ...node,
    label: label === node.page?.title ? label : translated(label, words),
    children: relabelled(children, words),
  }));
}
