import type { Element, Root } from 'hast';
import { append, remember } from '../base/collections.ts';
import type { CodeSite, Meaning, NameInCode } from '../model/code-names.ts';
import type { Anchor } from '../model/page.ts';
import type { Language } from '../model/readers.ts';
import { type CodeBlock, codeBlocksIn } from './code-blocks.ts';
import type { LinkContext } from './context.ts';
import { linkTo } from './link-to.ts';
import type { Link, LinkedPage } from './linked.ts';

/** A stretch of a code block's text that leads to an entry. */
export interface CodeLink {
  start: number;
  end: number;
  link: Link;
}

/** A guide or a comment whose code uses a symbol. */
export interface CodeUse {
  page: LinkedPage;
  /** The symbol that the comment belongs to, or else the heading above the first block that uses it. */
  place?: Anchor;
}

interface Tables {
  links: Map<Element, CodeLink[]>;
  uses: Map<Anchor, CodeUse[]>;
}

/**
 * Where the names in a site's code blocks lead. They never give a finding, so they are worked out
 * only when a page is rendered, and cost `check` nothing.
 */
export class CodeLinks {
  readonly #pages: readonly LinkedPage[];
  readonly #foreign: readonly LinkedPage[];
  readonly #context: LinkContext;
  readonly #linksByAnchor = new Map<Anchor, Link>();
  #tables: Tables | undefined;

  constructor(pages: readonly LinkedPage[], foreign: readonly LinkedPage[], context: LinkContext) {
    this.#pages = pages;
    this.#foreign = foreign;
    this.#context = context;
  }

  /** The links of a code block, in order. */
  within(block: Element): readonly CodeLink[] {
    return this.#linked().links.get(block) ?? [];
  }

  /** The texts whose code links to a symbol or to a group of overloads, each once. */
  usesOf(anchor: Anchor): readonly CodeUse[] {
    return this.#linked().uses.get(anchor) ?? [];
  }

  #linked(): Tables {
    if (this.#tables) return this.#tables;
    const tables: Tables = { links: new Map(), uses: new Map() };
    const { settings, symbolIndex } = this.#context;
    const languages = settings.languages.filter(
      ({ name, codeNames }) => codeNames && symbolIndex.namings.has(name),
    );
    for (const language of languages) {
      const find = language.codeNames?.start(this.#siteFor(language));
      const isInLanguage = (block: CodeBlock): boolean =>
        !!language.codeNames?.languages.includes(block.language);
      for (const { tree, page, place } of this.#pages.flatMap(textsOf)) {
        const blocks = codeBlocksIn(tree).filter(isInLanguage);
        if (find && blocks.length > 0) this.#record(blocks, find(blocks, page), { page, place }, tables);
      }
    }
    this.#tables = tables;
    return tables;
  }

  #record(blocks: CodeBlock[], names: NameInCode[][], { page, place }: CodeUse, tables: Tables): void {
    const used = new Set<Anchor>();
    for (const [index, { node, heading = '' }] of blocks.entries()) {
      for (const { start, end, target } of names[index] ?? []) {
        const link = this.#linkFor(target);
        if (!link || link.href === page.href) continue;
        append(tables.links, node, { start, end, link });
        if (!link.anchor || used.has(link.anchor)) continue;
        used.add(link.anchor);
        append(tables.uses, link.anchor, { page, place: place ?? page.anchors.get(heading) });
      }
    }
  }

  #siteFor({ name }: Language): CodeSite {
    const { symbolIndex } = this.#context;
    const all = [...this.#pages, ...this.#foreign];
    return {
      modules: all.filter(({ kind, reader }) => kind === 'reference' && reader === name),
      symbolsNamed: (key) => symbolIndex.anywhere(name, key),
      moduleOf: (imported, importer) => symbolIndex.moduleOf(imported, importer as LinkedPage),
    };
  }

  /** A language knows only the pages that it was given here, which are all linked ones. */
  #linkFor(target: NameInCode['target']): Link | undefined {
    if ('module' in target) return linkTo(target.module as LinkedPage);
    const anchor = sharedAnchorOf(target.meanings);
    const page = target.meanings[0]?.page as LinkedPage;
    return anchor && remember(this.#linksByAnchor, anchor, () => linkTo(page, anchor));
  }
}

/** A page's own text, and the comment of each symbol. */
function textsOf(page: LinkedPage): (CodeUse & { tree: Root })[] {
  const texts: (CodeUse & { tree: Root })[] = [{ tree: page.body, page }];
  for (const place of page.anchors.values()) {
    const tree = place.kind === 'symbol' ? place.symbol?.docs : undefined;
    if (tree?.children.length) texts.push({ tree, page, place });
  }
  return texts;
}

/** The one place that shows all of these: a symbol's own entry, or that of its group of overloads. */
function sharedAnchorOf(meanings: readonly Meaning[]): Anchor | undefined {
  const [first] = meanings;
  if (!first) return undefined;
  const { anchor, groupAnchor } = first.symbol;
  if (meanings.length === 1) return first.page.anchors.get(anchor);
  const isOneGroup = meanings.every(
    ({ page, symbol }) => page === first.page && symbol.groupAnchor === groupAnchor,
  );
  const group = isOneGroup && groupAnchor ? first.page.anchors.get(groupAnchor) : undefined;
  return group?.kind === 'group' ? group : undefined;
}
