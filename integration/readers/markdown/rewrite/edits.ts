import { Excerpt, type Piece } from '../../../model/excerpt.ts';
import type { Part } from '../constructs/construct.ts';
import type { Range } from '../positions.ts';

/** Stands in for the start or the end of a construct, in syntax that the parser knows. */
export interface Marker {
  part: Part;
  role: 'start' | 'end' | 'whole';
  /** The offset of the typed syntax to leave alone, should the parser take this marker for code. */
  cause: number;
}

export interface Edit {
  range: Range;
  /** Made-up text, or pieces of files. */
  replacement: string | readonly Piece[];
  marker?: Marker;
}

export interface Edited {
  source: Excerpt;
  /** By their offsets in the new text. */
  markers: Map<number, Marker>;
}

/** Applies edits, and keeps each character's place in its file. An edit that starts within another is dropped. */
export function edited(source: Excerpt, edits: readonly Edit[]): Edited {
  const markers = new Map<number, Marker>();
  if (edits.length === 0) return { source, markers };
  const parts: (readonly Piece[])[] = [];
  let done = 0;
  let growth = 0;
  for (const { range, replacement, marker } of edits.toSorted((a, b) => a.range[0] - b.range[0])) {
    const [start, end] = range;
    if (start < done) continue;
    if (start > done) parts.push(source.slice(done, start).pieces);
    if (marker) markers.set(start + growth, marker);
    const pieces =
      typeof replacement === 'string' ? [madeUp(replacement, source.spanOf(start))] : replacement;
    parts.push(pieces);
    for (const piece of pieces) growth += piece.text?.length ?? piece.end - piece.start;
    growth -= end - start;
    done = end;
  }
  parts.push(source.slice(done).pieces);
  return { source: new Excerpt(source.file, parts.flat()), markers };
}

/** Text that is in no file. A finding about it stands at `place`. */
export function madeUp(text: string, { file, start }: Piece): Piece {
  return { file, start, end: start, text };
}
