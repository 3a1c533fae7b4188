import { lastAtOrBefore } from '../base/collections.ts';
import { type FileText, SourceFile, type Span, textOf } from './source-file.ts';

/** What a page keeps of an {@link Excerpt}. `new Excerpt(file, pieces)` brings back its methods. */
export interface ExcerptText {
  readonly file: FileText;
  readonly text: string;
  readonly pieces: readonly Span[];
}

/**
 * Text cut from a file that remembers where each character came from: a doc comment without its
 * `##` marks, say. A parser works on `text` and asks `spanOf` for places in the user's file.
 */
export class Excerpt implements ExcerptText {
  readonly file: SourceFile;
  readonly text: string;
  readonly pieces: readonly Span[];
  readonly #starts: number[] = [];

  /** The pieces are joined as they are, so a line's piece includes its `\n`. */
  constructor(file: FileText, pieces: readonly Span[] = [{ file, start: 0, end: file.text.length }]) {
    this.file = SourceFile.of(file);
    this.pieces = pieces;
    let text = '';
    for (const piece of pieces) {
      this.#starts.push(text.length);
      text += textOf(piece);
    }
    this.text = text;
  }

  /** Where `text.slice(start, end)` stands in the file. Across pieces, the gaps are included. */
  spanOf(start: number, end: number = start): Span {
    const from = this.#fileOffset(start);
    return this.file.span(from, end > start ? Math.max(from, this.#fileOffset(end - 1, 1)) : from);
  }

  slice(start: number, end: number = this.text.length): Excerpt {
    const first = lastAtOrBefore(this.#starts, start);
    const last = lastAtOrBefore(this.#starts, Math.max(start, end - 1));
    const pieces = this.pieces.slice(first, last + 1).map((piece, index) => {
      const shift = piece.start - (this.#starts[first + index] ?? 0);
      return this.file.span(Math.max(piece.start, start + shift), Math.min(piece.end, end + shift));
    });
    return new Excerpt(this.file, pieces);
  }

  #fileOffset(offset: number, past = 0): number {
    const index = lastAtOrBefore(this.#starts, offset);
    const piece = this.pieces[index];
    return piece ? Math.min(piece.start + offset - (this.#starts[index] ?? 0) + past, piece.end) : 0;
  }
}
