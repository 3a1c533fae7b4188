/** A place as people and editors count it. Lines and columns start at 1. */
export interface Location {
  file: string;
  line: number;
  column: number;
}

/** A stretch of one file, as offsets into its text. */
export interface Span {
  file: SourceFile;
  start: number;
  end: number;
}

/** A decoded file. Its text has no byte-order mark, and every line ends in `\n`. */
export class SourceFile {
  /** The absolute path. */
  readonly path: string;
  /** The path that messages show: from the project's root, with forward slashes. */
  readonly name: string;
  readonly text: string;
  #lineStarts: number[] | undefined;

  constructor(path: string, name: string, text: string) {
    this.path = path;
    this.name = name;
    this.text = text;
  }

  span(start: number, end: number = start): Span {
    return { file: this, start, end };
  }

  locate(offset: number): Location {
    const starts = this.#starts();
    const index = lastAtOrBefore(starts, offset);
    return { file: this.name, line: index + 1, column: offset - (starts[index] ?? 0) + 1 };
  }

  /** The inverse of `locate`, clamped to the file. */
  offsetAt(line: number, column = 1): number {
    const start = this.#starts()[Math.max(line, 1) - 1] ?? this.text.length;
    return Math.min(start + column - 1, this.text.length);
  }

  lineText(line: number): string {
    const start = this.offsetAt(line);
    const end = this.text.indexOf('\n', start);
    return this.text.slice(start, end < 0 ? undefined : end);
  }

  #starts(): number[] {
    if (!this.#lineStarts) {
      this.#lineStarts = [0];
      for (let at = this.text.indexOf('\n'); at >= 0; at = this.text.indexOf('\n', at + 1)) {
        this.#lineStarts.push(at + 1);
      }
    }
    return this.#lineStarts;
  }
}

export function locate(span: Span): Location {
  return span.file.locate(span.start);
}

export function textOf(span: Span): string {
  return span.file.text.slice(span.start, span.end);
}

/** The index of the last number in an ascending list that does not exceed `value`, or 0. */
export function lastAtOrBefore(ascending: readonly number[], value: number): number {
  let low = 0;
  let high = ascending.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((ascending[middle] ?? 0) <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}
