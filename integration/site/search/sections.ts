import type { Element, Parents } from 'hast';
import { headingDepth } from '../../base/hast.ts';
import { linkOf } from '../../links/link-to.ts';
import type { LinkedPage } from '../../links/linked.ts';
import { textOf } from '../../model/source-file.ts';
import { dottedName } from '../../model/symbol.ts';

/** The plain text under a heading or a symbol. */
export interface Section {
  /** Empty for the top of the page. */
  id: string;
  title: string;
  /** From 1, for the page's title, to 6. */
  depth: number;
  blocks: Block[];
}

export interface Block {
  text: string;
  isCode: boolean;
}

export const symbolDepth = 4;
const unspoken = /^(script|style|template|svg)$/;
/** These do not end a word. */
const inline = /^(a|abbr|b|bdi|cite|code|del|dfn|em|i|ins|kbd|mark|q|s|samp|small|span|strong|sub|tt|u|var)$/;

/** A symbol with no comment has no section: it has nothing to quote, and the symbol index finds it. */
export function sectionsOf(page: LinkedPage): Section[] {
  const reader = new SectionReader(page);
  reader.read(page.searchedText ?? page.body);
  if (page.searchedText)
    return reader.sections.filter(
      ({ id, blocks }) => blocks.length > 0 || page.anchors.get(id)?.kind !== 'symbol',
    );
  for (const { kind, id, symbol, parents = [] } of page.anchors.values()) {
    if (kind !== 'symbol' || !symbol || symbol.docs.children.length === 0) continue;
    reader.begin(id, dottedName([...parents, symbol]), symbolDepth);
    reader.read(symbol.docs);
  }
  return reader.sections;
}

class SectionReader {
  readonly sections: Section[] = [];
  readonly #page: LinkedPage;
  #blocks: Block[] = [];
  #text = '';

  constructor(page: LinkedPage) {
    this.#page = page;
    this.begin('', page.title, 1);
    this.#text = page.description ?? '';
    this.#endBlock();
  }

  begin(id: string, title: string, depth: number): void {
    this.#blocks = [];
    this.sections.push({ id, title, depth, blocks: this.#blocks });
  }

  read(tree: Parents): void {
    this.#children(tree);
    this.#endBlock();
  }

  #children({ children }: Parents): void {
    for (const node of children) {
      if (node.type === 'text') this.#text += node.value;
      else if (node.type === 'element' && !unspoken.test(node.tagName)) this.#element(node);
    }
  }

  #element(node: Element): void {
    const { tagName, properties, children, data } = node;
    if (tagName === 'a' && data?.reference && children.length === 0) {
      this.#text += linkOf(this.#page, data.reference)?.label ?? textOf(data.reference.span);
    } else if (inline.test(tagName)) {
      this.#children(node);
    } else if (tagName === 'pre') {
      this.#endBlock();
      this.#text = `${data?.code?.title ?? ''} `;
      this.#children(node);
      this.#endBlock(true);
    } else if (headingDepth(node)) {
      this.#heading(node);
    } else {
      this.#text += ` ${properties.alt ?? ''}`;
      this.#children(node);
      this.#text += ' ';
    }
  }

  #heading(node: Element): void {
    this.#endBlock();
    this.#children(node);
    const title = this.#text.trim();
    this.#text = '';
    if (this.sections.length === 1 && title === this.#page.title) return;
    if (node.properties.id) this.begin(String(node.properties.id), title, Math.max(2, headingDepth(node)));
    else this.#text = `${title} `;
  }

  #endBlock(isCode = false): void {
    const text = this.#text.trim();
    if (text) this.#blocks.push({ text, isCode });
    this.#text = '';
  }
}
