import { lastAtOrBefore } from '../base/collections.ts';
import { type FileText, SourceFile, type Span, textOf } from './source-file.ts';

/** A stretch of a file. With `text`, it stands for that text instead, which a reader made up. */
export interface Piece extends Span {
  text?: string;
}

/** What a page keeps of an {@link Excerpt}. `new Excerpt(file, pieces)` brings back its methods. */
export interface ExcerptText {
  readonly file: FileText;
  readonly text: string;
  readonly pieces: readonly Piece[];
}

/**
 * Text cut from a file that remembers where each character came from: a doc comment without its
 * `##` marks, say. A parser works on `text` and asks `spanOf` for places in the user's file.
 */
export class Excerpt implements ExcerptText {
  readonly file: SourceFile;
  readonly text: string;
  readonly pieces: readonly Piece[];
  readonly #starts: number[] = [];

  /** The pieces are joined as they are, so a line's piece includes its `\n`. Some may be of included files. */
  constructor(file: FileText, pieces: readonly Piece[] = [{ file, start: 0, end: file.text.length }]) {
    this.file = SourceFile.of(file);
    this.pieces = pieces;
    let text = '';
    for (const piece of pieces) {
      this.#starts.push(text.length);
      text += piece.text ?? textOf(piece);
    }
    this.text = text;
  }

  /** Where `text.slice(start, end)` stands in the file of its start. Across pieces, the gaps are included. */
  spanOf(start: number, end: number = start): Span {
    const from = this.#placeOf(start);
    const to = end > start ? this.#placeOf(end - 1, 1) : from;
    const isAfter = to.file.path === from.file.path && to.start > from.start;
    return isAfter ? { ...from, end: to.start } : from;
  }

  slice(start: number, end: number = this.text.length): Excerpt {
    const first = lastAtOrBefore(this.#starts, start);
    const last = lastAtOrBefore(this.#starts, Math.max(start, end - 1));
    const pieces = this.pieces.slice(first, last + 1).map((piece, index): Piece => {
      const offset = this.#starts[first + index] ?? 0;
      const [from, to] = [Math.max(start - offset, 0), end - offset];
      if (piece.text !== undefined) return { ...piece, text: piece.text.slice(from, to) };
      return { file: piece.file, start: piece.start + from, end: Math.min(piece.end, piece.start + to) };
    });
    return new Excerpt(this.file, pieces);
  }

  #placeOf(offset: number, past = 0): Span {
    const index = lastAtOrBefore(this.#starts, offset);
    const piece = this.pieces[index];
    if (!piece) return this.file.span(0);
    const at = Math.min(piece.start + offset - (this.#starts[index] ?? 0) + past, piece.end);
    return { file: piece.file, start: at, end: at };
  }
}
