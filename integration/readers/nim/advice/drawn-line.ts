import type { Edit } from '../../../model/advice.ts';
import { locate, type SourceFile, textOf } from '../../../model/source-file.ts';
import { widthOf } from '../markup/width.ts';

/** A whole line of a file, with the `##` of a comment, and without the space at its end. */
export interface DrawnLine {
  /** Its offset in the file. */
  start: number;
  text: string;
}

/** A line before the first or past the last is empty. */
export function lineAt(file: SourceFile, number: number): DrawnLine {
  const exists = number > 0 && number <= file.locate(file.text.length).line;
  return { start: exists ? file.offsetAt(number) : 0, text: exists ? file.lineText(number).trimEnd() : '' };
}

export function lineOf({ span }: Edit): number {
  return locate(span).line;
}

/** By how many columns on the screen the edits make their text wider. */
export function growthOf(edits: readonly Edit[]): number {
  return edits.reduce((sum, { span, text }) => sum + widthOf(text) - widthOf(textOf(span)), 0);
}

/** Whether a line sets a block apart: it is blank, or lies outside the comment that holds `inside`. */
export function isGap(text: string, inside: string): boolean {
  const [margin = ''] = /^[\s#]*/.exec(inside) ?? [];
  return !text.startsWith(margin) || /^[\s#]*$/.test(text);
}
