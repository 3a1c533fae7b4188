import type { AbstractBlock, Document } from '@asciidoctor/core';
import type { Element, ElementContent } from 'hast';
import { codeBlock, element } from '../../../model/tree.ts';
import type { Builder } from './builder.ts';

/** Asciidoctor does not export its classes for tables. */
interface Table extends AbstractBlock {
  rows: Record<'head' | 'body' | 'foot', Cell[][]>;
}

interface Cell extends AbstractBlock {
  colspan: number | null;
  rowspan: number | null;
  innerDocument: Document | null;
  source(): string;
}

const styleTags = new Map([
  ['emphasis', 'em'],
  ['strong', 'strong'],
  ['monospaced', 'code'],
]);

export async function table(block: AbstractBlock, builder: Builder): Promise<Element[]> {
  const parts = block.hasTitle() ? [element('caption', {}, builder.inlines.titleOf(block))] : [];
  for (const part of ['head', 'body', 'foot'] as const) {
    const rows: Element[] = [];
    for (const row of (block as Table).rows[part]) {
      const cells: Element[] = [];
      for (const cell of row) cells.push(await tableCell(cell, part === 'head', builder));
      rows.push(element('tr', {}, cells));
    }
    if (rows.length > 0) parts.push(element(`t${part}`, {}, rows));
  }
  return [element('table', {}, parts)];
}

async function tableCell(cell: Cell, isHead: boolean, builder: Builder): Promise<Element> {
  const { halign } = cell.attributes;
  const properties = {
    colSpan: cell.colspan ?? undefined,
    rowSpan: cell.rowspan ?? undefined,
    align: halign === 'center' || halign === 'right' ? halign : undefined,
  };
  const children = isHead ? await builder.inlines.of(cell, cell.source()) : await contentOf(cell, builder);
  return element(isHead || cell.style === 'header' ? 'th' : 'td', properties, children);
}

async function contentOf(cell: Cell, builder: Builder): Promise<ElementContent[]> {
  if (cell.innerDocument) return builder.children(cell.innerDocument);
  if (cell.style === 'literal') return [codeBlock(cell.source())];
  const tagName = styleTags.get(cell.style);
  const paragraphs: ElementContent[][] = [];
  for (const source of cell.source().split(/\n{2,}/)) {
    const nodes = await builder.inlines.of(cell, source);
    paragraphs.push(tagName && nodes.length > 0 ? [element(tagName, {}, nodes)] : nodes);
  }
  return paragraphs.length > 1 ? paragraphs.map((nodes) => element('p', {}, nodes)) : paragraphs.flat();
}
