import { append } from '../../base/collections.ts';
import { linksOf } from '../../links/link-to.ts';
import type { LinkedPage } from '../../links/linked.ts';
import { wholeFrontMatterOf } from '../../read/whole-front-matter.ts';
import type { PageContent } from '../render/render-page.ts';

/** The `data` of a page's entry. It holds nothing of the site's navigation, so a new page changes few others. */
export interface PageData {
  title: string;
  description?: string;
  kind: 'guide' | 'reference';
  /** Its address below the base, without slashes at the ends. The home page's is empty. */
  route: string;
  /** Where links to it lead. */
  href: string;
  /** The language or markup that it was read with. */
  reader: string;
  /** Its source file, from the project's root. */
  file: string;
  sourceUrl?: string;
  editUrl?: string;
  symbols: { name: string; kind: string; anchor: string; signature: string; summary: string }[];
  /** The places on the page that a link can lead to, in reading order. */
  anchors: { id: string; kind: string; text: string }[];
  /** Where its links lead, each address once. A link within the site has the `route` of its page. */
  links: { href: string; route?: string; anchor?: string }[];
  /** The other pages that link here, once for each `anchor` of this page that they lead to. */
  backlinks: { route: string; href: string; title: string; anchor?: string }[];
  /** Every key that the author wrote. */
  frontMatter: Record<string, unknown>;
}

/** Describes the pages of one site. Backlinks need all their links, so those are gathered first. */
export class PageDescriber {
  readonly #links = new Map<LinkedPage, PageData['links']>();
  readonly #backlinks = new Map<LinkedPage, PageData['backlinks']>();

  constructor(pages: readonly LinkedPage[]) {
    for (const page of pages) this.#gather(page);
  }

  dataOf(page: LinkedPage, { title, description, sourceUrl, editUrl, symbols }: PageContent): PageData {
    return {
      title,
      description,
      kind: page.kind === 'reference' ? 'reference' : 'guide',
      route: page.route,
      href: page.href,
      reader: page.reader,
      file: page.file.name,
      sourceUrl,
      editUrl,
      symbols,
      anchors: [...page.anchors.values()].map(({ id, kind, text }) => ({ id, kind, text })),
      links: this.#links.get(page) ?? [],
      backlinks: this.#backlinks.get(page) ?? [],
      frontMatter: wholeFrontMatterOf(page.file),
    };
  }

  #gather(page: LinkedPage): void {
    const { route, href, title } = page;
    for (const link of new Map(linksOf(page).map(({ link }) => [link.href, link])).values()) {
      const target = link.page?.url ? undefined : link.page;
      const anchor = link.anchor?.id;
      append(this.#links, page, { href: link.href, route: target?.route, anchor });
      if (target && target !== page) append(this.#backlinks, target, { route, href, title, anchor });
    }
  }
}
