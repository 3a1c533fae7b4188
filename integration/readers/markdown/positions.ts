import type { Node } from 'mdast';
import type { Excerpt, Piece } from '../../model/excerpt.ts';

/** Offsets into the text that was parsed. */
export type Range = [start: number, end: number];

export function rangeOf(node: Pick<Node, 'position'>): Range {
  return [node.position?.start.offset ?? 0, node.position?.end.offset ?? 0];
}

/** Only offsets are used here, but the libraries drop a position that has no line and column. */
export function positionOf([start, end]: Range): Node['position'] {
  return { start: { line: 1, column: 1, offset: start }, end: { line: 1, column: 1, offset: end } };
}

/**
 * Finds a block's `value` in the source. It starts on the line that holds `start`, and each of its
 * lines is the end of a source line, after the marks of the quotes and lists around it.
 */
export function linesOf(source: Excerpt, value: string, [start, end]: Range): Piece[] {
  const lines = value.split('\n');
  const typed = source.text.slice(start, end).split('\n');
  let lineStart = start;
  return lines.flatMap((line, index) => {
    const whole = typed[index] ?? '';
    // A tab that is partly indentation reaches the value as spaces.
    const kept = whole.endsWith(line) ? line : line.trimStart();
    const lineEnd = Math.min(lineStart + whole.length, end);
    const from = Math.max(lineStart, lineEnd - kept.length);
    lineStart = Math.min(lineEnd + 1, end);
    return source.slice(from, index < lines.length - 1 ? lineStart : lineEnd).pieces;
  });
}

/** Joins typed lines into one, without the marks of a quote that they are in. */
export function unwrapped(typed: string): string {
  return typed.replace(/\s*\n[\s>]*/g, ' ');
}

/** Replaces each range, given in order, with a filler of its length, so that all offsets stay right. */
export function overwritten(text: string, ranges: Range[], filler: (length: number) => string): string {
  let result = '';
  for (const [start, end] of ranges) result += text.slice(result.length, start) + filler(end - start);
  return result + text.slice(result.length);
}
