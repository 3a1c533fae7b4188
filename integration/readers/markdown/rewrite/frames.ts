import type { Block } from '../constructs/construct.ts';
import type { Line } from './line.ts';

/** Four columns make a line code in CommonMark, and a level of nesting in Python-Markdown. */
export const step = 4;

/** Something that is open around a line. */
export interface Frame {
  /** A `margin` is indentation that means nothing, and a `block` is a construct's. */
  kind: 'quote' | 'item' | 'margin' | 'block';
  /** The indentation that each of its lines has. */
  width: number;
  /** What the parser is given in place of that. */
  prefix: string;
  /** For an item whose further lines may be indented by one step, whatever the width of its mark. */
  nestsByStep?: boolean;
  block?: Block;
  /** Where the block is typed. */
  start?: number;
}

/** Passes over the frame's share of the line's start, or returns false if the line is not in the frame. */
export function continues(frame: Frame, line: Line, holdsBlock: boolean): boolean {
  if (frame.kind === 'quote') return passQuoteMark(line);
  const { indent, isBlank } = line;
  if (frame.nestsByStep && !isBlank) {
    // The item's next line shows whether its author indents by four columns or by the mark's width.
    if (indent < step) frame.nestsByStep = false;
    else if (frame.width < step || indent < frame.width) frame.width = step;
  }
  if (indent < frame.width && !isBlank && !(frame.kind === 'margin' && holdsBlock)) return false;
  line.advance(Math.min(indent, frame.width));
  return true;
}

export function openQuote(line: Line): Frame | undefined {
  return passQuoteMark(line) ? { kind: 'quote', width: 2, prefix: '> ' } : undefined;
}

function passQuoteMark(line: Line): boolean {
  if (!line.content.startsWith('>')) return false;
  line.advance(line.indent + 1);
  line.advance(Math.min(line.indent, 1));
  return true;
}

/** Opens a list item, a definition or a footnote, whose `mark` is next on the line. */
export function openItem(line: Line, mark: string, nestsByStep: boolean): Frame {
  const markEnd = line.indent + mark.length;
  line.advance(markEnd);
  // After a wider gap, the item starts with code.
  const gap = line.isBlank || line.indent > step ? 1 : line.indent;
  line.advance(gap);
  const width = mark.startsWith('[') ? step : markEnd + gap;
  return { kind: 'item', width, prefix: ' '.repeat(width), nestsByStep };
}

export function prefixOf(frames: readonly Frame[]): string {
  return frames.map(({ prefix }) => prefix).join('');
}

/** The index of the block that this line ends, or -1. A longer row, such as `::::`, also ends a shorter one. */
export function indexClosedBy(typed: string, frames: readonly Frame[]): number {
  const exact = frames.findLastIndex(({ block }) => block?.closer === typed);
  if (exact >= 0 || !/^(.)\1+$/.test(typed)) return exact;
  return frames.findLastIndex(({ block }) => block?.closer && typed.startsWith(block.closer));
}
