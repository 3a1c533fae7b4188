import type { AbstractBlock, ListItem } from '@asciidoctor/core';
import type { Element, ElementContent } from 'hast';
import { element } from '../../../model/tree.ts';
import type { Parsed } from '../parse/document.ts';
import { Inlines } from './inlines.ts';

/** The items of a navigation file's lists. A list's title is an item that holds the list. */
export function navigationItems(parsed: Parsed): Promise<Element[]> {
  return itemsIn(parsed.document, new Inlines(parsed));
}

async function itemsIn(parent: AbstractBlock, inlines: Inlines): Promise<Element[]> {
  const items: Element[][] = [];
  for (const block of parent.blocks) {
    if (block.context === 'dlist') continue;
    block.document.playbackAttributes(block.attributes);
    const label = await labelOf(block, inlines);
    const children = await itemsIn(block, inlines);
    const list = children.length > 0 ? [element('ul', {}, children)] : [];
    items.push(label.length > 0 ? [element('li', {}, [...label, ...list])] : children);
  }
  return items.flat();
}

async function labelOf(block: AbstractBlock, inlines: Inlines): Promise<ElementContent[]> {
  if (block.context === 'list_item') return inlines.of(block, (block as ListItem).text ?? '');
  return block.context === 'ulist' ? inlines.titleOf(block) : [];
}
