import type { List, RootContent } from 'mdast';
import { positionOf, rangeOf } from './positions.ts';

/** An item that has text, which tells it from a rule such as `* * *`. The group is its bullet or delimiter. */
const itemStart = String.raw`(?:\d{1,9}(?=[.)])|(?=[-+*]))([-+*.)]) +(?![-* \t]*(?:\n|$))\S`;

/** The offset of the first unindented list item that starts in a stretch of text. */
export function itemWithin(text: string, from: number, to: number): number | undefined {
  const found = text.slice(from, to).search(new RegExp(`\\n${itemStart}`));
  return found < 0 ? undefined : from + found + 1;
}

/** Whether `block` is a list that ends before `offset`, where its next item starts. */
export function hasNextItemAt(block: RootContent | undefined, text: string, offset: number): block is List {
  if (block?.type !== 'list') return false;
  const [start, end] = rangeOf(block.children.at(-1) ?? block);
  const mark = markAt(text, offset);
  // An open fence or HTML block takes in the final line break.
  return mark !== undefined && mark === markAt(text, start) && text[end - 1] !== '\n';
}

/** Adds the items of a list's second part to its first. */
export function joinLists(first: List, second: List, text: string): void {
  const [start, end] = rangeOf(first);
  const [next, last] = rangeOf(second);
  const hasBlankLine = text.slice(end, next).split('\n').length > 2;
  first.spread = first.spread || second.spread || hasBlankLine;
  first.position = positionOf([start, last]);
  for (const item of second.children) first.children.push(item);
}

function markAt(text: string, offset: number): string | undefined {
  const pattern = new RegExp(itemStart, 'y');
  pattern.lastIndex = offset;
  return pattern.exec(text)?.[1];
}
