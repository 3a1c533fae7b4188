import type { Element, ElementContent } from 'hast';
import { element } from '../../../../model/tree.ts';
import { numberOption } from '../blocks/listing.ts';
import { type Phrase, slicePhrase, trimPhrase } from '../passage.ts';
import { tableOf } from '../tables/table.ts';
import type { Directive } from './directive.ts';

/** Gives a caption to the table that it holds. */
export function table(directive: Directive): ElementContent[] {
  const caption = captionOf(directive);
  const blocks = directive.readContent();
  const [first] = blocks;
  if (isElement(first, 'table')) first.children.unshift(...caption);
  else return withoutTable(directive, caption, blocks, 'Indent a table under it.');
  return blocks;
}

export function listTable(directive: Directive): ElementContent[] {
  const { parser } = directive;
  const caption = captionOf(directive);
  const blocks = directive.readContent();
  const [list] = blocks;
  const rows = blocks.length === 1 && isElement(list, 'ul') ? list.children.map(cellsOfItem) : [undefined];
  if (!rows.every((cells) => cells !== undefined)) {
    return withoutTable(
      directive,
      caption,
      blocks,
      'Write a bullet list of rows, each a bullet list of cells.',
    );
  }
  return [captioned(caption, rows, numberOption(parser, directive.options, 'header-rows') ?? 0)];
}

export function csvTable(directive: Directive): ElementContent[] {
  const { parser, options, content } = directive;
  if (content.length === 0 || options.has('delim') || options.has('quote')) {
    return directive.reject('Only comma-separated values under the directive are read.', 'Write them there.');
  }
  const caption = captionOf(directive);
  const header = options.get('header');
  const head = header ? csvRows(directive, parser.passage.phrase([header])) : [];
  const rows = head.concat(csvRows(directive, parser.passage.phrase(content)));
  return [captioned(caption, rows, head.length + (numberOption(parser, options, 'header-rows') ?? 0))];
}

function csvRows({ parser }: Directive, data: Phrase): Element[][] {
  const rows: Element[][] = [];
  for (const match of data.text.matchAll(/(^|,|\n+) *(?:"([^"]*(?:""[^"]*)*)" *(?=[,\n]|$)|([^,\n]*))/dg)) {
    const [start = 0, end = 0] = match.indices?.[2] ?? match.indices?.[3] ?? [];
    const value = trimPhrase(slicePhrase(data, start, end));
    const cell = element('td');
    // `""` means one quote. Reading the parts between separately keeps the spans of links exact.
    let from = 0;
    for (const { index } of value.text.matchAll(/""/g)) {
      parser.inline(cell, slicePhrase(value, from, index + 1));
      from = index + 2;
    }
    parser.inline(cell, slicePhrase(value, from, value.text.length));
    if (match[1] === ',') rows.at(-1)?.push(cell);
    else rows.push([cell]);
  }
  return rows;
}

function cellsOfItem(item: ElementContent): Element[] | undefined {
  const [list, ...others] = isElement(item, 'li') ? item.children : [];
  if (!isElement(list, 'ul') || others.length > 0) return undefined;
  return list.children.filter((cell) => isElement(cell, 'li'));
}

function captionOf({ parser, argument }: Directive): Element[] {
  return argument.text ? [parser.inline(element('caption'), [argument])] : [];
}

function captioned(caption: Element[], rows: Element[][], headerRows: number): Element {
  const node = tableOf(rows, Math.max(headerRows, 0));
  node.children.unshift(...caption);
  return node;
}

function withoutTable(
  directive: Directive,
  caption: Element[],
  blocks: ElementContent[],
  hint: string,
): ElementContent[] {
  directive.warn(`The content of this "${directive.name}" makes no table.`, hint);
  for (const node of caption)
    Object.assign(node, { tagName: 'p', properties: { className: ['block-title'] } });
  return [...caption, ...blocks];
}

function isElement(node: ElementContent | undefined, tagName: string): node is Element {
  return node?.type === 'element' && node.tagName === tagName;
}
