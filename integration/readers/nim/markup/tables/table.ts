import type { Element } from 'hast';
import { element } from '../../../../model/tree.ts';
import type { BlockParser } from '../blocks/parser.ts';
import { type Line, withoutBlanks } from '../lines.ts';

/** Builds a table, turning each given element into a `th` or a `td`. */
export function tableOf(rows: Element[][], headerRows: number): Element {
  const group = (tagName: string, cellTag: string, members: Element[][]): Element[] => {
    for (const cell of members.flat()) cell.tagName = cellTag;
    const children = members.map((cells) => element('tr', {}, cells));
    return children.length > 0 ? [element(tagName, {}, children)] : [];
  };
  return element('table', {}, [
    ...group('thead', 'th', rows.slice(0, headerRows)),
    ...group('tbody', 'td', rows.slice(headerRows)),
  ]);
}

export function emptyCell(colSpan = 1, rowSpan = 1): Element {
  return element('td', { ...(colSpan > 1 && { colSpan }), ...(rowSpan > 1 && { rowSpan }) });
}

/** Empty cells to fill a short row. Many become one wide cell, to keep the table's size linear. */
export function padding(columns: number): Element[] {
  return columns > 16 ? [emptyCell(columns)] : Array.from({ length: columns }, () => emptyCell());
}

/** A one-line cell is inline text unless it is clearly a block: operator tables have `..` and `-`. */
export function fillCell(parser: BlockParser, cell: Element, parts: Line[]): Element {
  const lines = withoutBlanks(parts);
  const [first, second] = lines;
  if (!first) return cell;
  const hasBlocks =
    second !== undefined || /^(?:\.\. (?:[[_|]|[\w-]+::)|\| [^|]+$|[-*] \w+ \w)/.test(first.text);
  return hasBlocks ? parser.compact(cell, parser.readLines(aligned(lines))) : parser.inline(cell, lines);
}

/** Removes the indentation of centred or ragged text in a cell, which would be read as a quote. */
function aligned(lines: Line[]): Line[] {
  const isRunningText = lines.every(
    ({ text, gap }, index) => (index === 0 || gap === 0) && !/^(?:[-+*|]|\.\.|\w[.)]) |^```|::$/.test(text),
  );
  return isRunningText ? lines.map((line) => ({ ...line, indent: 0 })) : lines;
}
