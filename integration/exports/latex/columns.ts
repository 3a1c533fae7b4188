import { toString as plainText } from 'hast-util-to-string';
import { eachElement } from '../../base/hast.ts';
import type { Cell, Grid } from '../shared/grid.ts';
import { longestWord } from './escape.ts';

/** In letters, as are all widths here. */
export const columnGap = 3;
const narrowest = 4;
/** Code and capitals are wider than the average letter. */
const wordAllowance = 1.25;
const pictureWidth = 20;

/**
 * Shares out the room as a browser would: each column gets its longest word, and the rest goes to those
 * with the most text. Undefined if the columns cannot stand side by side.
 */
export function columnWidths({ rows, width }: Grid, room: number): number[] | undefined {
  const least: number[] = Array(width).fill(1);
  const most: number[] = Array(width).fill(1);
  for (const cell of rows.flatMap(({ cells }) => cells)) {
    const { word, line } = measure(cell);
    for (let column = cell.column; column < cell.column + cell.columns; column++) {
      least[column] = Math.max(least[column] ?? 0, word / cell.columns);
      most[column] = Math.max(most[column] ?? 0, Math.min(line, room) / cell.columns, least[column] ?? 0);
    }
  }
  const available = room - columnGap * width;
  if (sum(most) <= available) return most;
  const spare = available - sum(least);
  if (spare >= 0) {
    const share = spare / (sum(most) - sum(least));
    return least.map((own, column) => own + share * ((most[column] ?? own) - own));
  }
  // There is too little room for whole words. Columns are still used if each gets most of the width that it needs.
  const scale = available / sum(least);
  return scale < 0.7 || available < narrowest * width ? undefined : least.map((own) => own * scale);
}

/** About how many lines a cell takes in a column of some width. */
export function heightOf({ node }: Cell, width: number): number {
  let lines = Math.ceil((plainText(node).length * wordAllowance) / width);
  eachElement(node, (inner) => {
    if (inner.tagName === 'pre') lines += plainText(inner).split('\n').length;
    else if (inner.tagName === 'img') lines += Math.min(width / 3, 25);
    else if (/^(p|li|d[td]|br|tr)$/.test(inner.tagName)) lines += 1;
  });
  return lines;
}

function measure({ node }: Cell): { word: number; line: number } {
  const text = plainText(node).trim();
  let word = Math.min(longest(text.split(/\s+/)), longestWord);
  let line = text.length;
  eachElement(node, ({ tagName, data, children }) => {
    // A link with no text of its own shows its target's title.
    if (tagName === 'img' || (data?.reference && children.length === 0)) line += pictureWidth;
    if (/^(pre|[uod]l|table|img)$/.test(tagName)) word = Math.max(word, pictureWidth / 2) + 1;
  });
  return { word: Math.min(word, longestWord) * wordAllowance + 1, line: line * wordAllowance + 1 };
}

function longest(words: string[]): number {
  return words.reduce((length, word) => Math.max(length, word.length), 0);
}

export function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}
