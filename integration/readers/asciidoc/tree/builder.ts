import type { AbstractBlock, Block } from '@asciidoctor/core';
import type { Element, ElementContent } from 'hast';
import { fromHtml } from 'hast-util-from-html';
import { toString as plainText } from 'hast-util-to-string';
import { headingDepth } from '../../../base/hast.ts';
import { anchored, element } from '../../../model/tree.ts';
import type { Parsed } from '../parse/document.ts';
import { lineOf } from '../parse/transcript.ts';
import { keys } from '../parse/written.ts';
import { Inlines } from './inlines.ts';

/** Makes the nodes for one kind of block. The builder puts the block's id and roles on the first. */
export type Handler = (block: AbstractBlock, builder: Builder) => Promise<ElementContent[]>;

/** Walks a document's blocks in reading order. */
export class Builder {
  readonly inlines: Inlines;
  readonly parsed: Parsed;
  readonly #convert: Handler;

  constructor(parsed: Parsed, convert: Handler) {
    this.inlines = new Inlines(parsed);
    this.parsed = parsed;
    this.#convert = convert;
  }

  async children(parent: AbstractBlock): Promise<ElementContent[]> {
    const nodes: ElementContent[][] = [];
    for (const block of parent.blocks) nodes.push(await this.#block(block));
    return nodes.flat();
  }

  /** What a block holds: other blocks, or the text of one paragraph. */
  async content(block: AbstractBlock): Promise<ElementContent[]> {
    return block.contentModel === 'compound'
      ? this.children(block)
      : [element('p', {}, await this.text(block))];
  }

  /** The converted lines of a paragraph, a listing or a passthrough. */
  async text(block: AbstractBlock): Promise<ElementContent[]> {
    return this.inlines.fromHtml((await (block as Block).content()) ?? '', lineOf(block));
  }

  /** A block's title as a paragraph, if it has one. */
  caption(block: AbstractBlock): Element[] {
    if (!block.hasTitle()) return [];
    return [element('p', { className: ['block-title'] }, this.inlines.titleOf(block))];
  }

  /** Gives a node the id and the roles of its block. */
  identify(node: Element, block: AbstractBlock): Element {
    if (block.role) node.properties.dataRole = String(block.role);
    if (!block.id) return node;
    const { transcript } = this.parsed;
    const line = lineOf(block);
    const isWritten = block.attributes.id !== undefined;
    const span = isWritten
      ? transcript.take(keys.id(block.id), transcript.headOf(line))
      : transcript.startOf(line);
    const isGenerated = !isWritten && headingDepth(node) > 0;
    const former =
      isGenerated && this.parsed.resources.keepsDefaultIds ? defaultIdOf(block, block.id) : block.id;
    if (former !== block.id)
      node.children.unshift(anchored(element('span'), former, { span, text: labelOf(block), isAlias: true }));
    return anchored(node, block.id, { span, text: labelOf(block), explicit: true });
  }

  async #block(block: AbstractBlock): Promise<ElementContent[]> {
    block.document.playbackAttributes(block.attributes);
    const nodes = await this.#convert(block, this);
    if (!block.id && !block.role) return nodes;
    const [first] = nodes;
    // These kinds have no element of their own, so their first node belongs to a nested block.
    const isOwn = first?.type === 'element' && !['open', 'pass', 'preamble'].includes(block.context);
    if (!isOwn) return [this.identify(element('div', {}, nodes), block)];
    this.identify(first, block);
    return nodes;
  }
}

/** A generated id as Asciidoctor's own settings would spell it: `hot-water` is `_hot_water`. */
function defaultIdOf({ document }: AbstractBlock, id: string): string {
  const { idprefix = '_', idseparator = '_' } = document.attributes;
  return `_${id.slice(String(idprefix).length).replaceAll(String(idseparator) || '_', '_')}`;
}

/** The default text of a link to a block, from another page. */
function labelOf(block: AbstractBlock): string | undefined {
  const html = block.reftext || block.title;
  return html ? textOfHtml(html) : undefined;
}

export function textOfHtml(html: string): string {
  const words = html.replace(/<sup data-footnote.*?<\/sup>/g, '');
  return (/[<&]/.test(words) ? plainText(fromHtml(words, { fragment: true })) : words)
    .replace(/\s+/g, ' ')
    .trim();
}
