import { lastAtOrBefore } from '../base/collections.ts';

/** A place as people and editors count it. Lines and columns start at 1. */
export interface Location {
  file: string;
  line: number;
  column: number;
}

/** A decoded file, as plain data. Its text has no byte-order mark, and every line ends in `\n`. */
export interface FileText {
  /** The absolute path. */
  readonly path: string;
  /** The path that messages show: from the project's root, with forward slashes. */
  readonly name: string;
  readonly text: string;
}

/** A stretch of one file, as offsets into its text. */
export interface Span {
  file: FileText;
  start: number;
  end: number;
}

/** A file as a reader gets it. It adds only methods, so a clone of it is a whole {@link FileText}. */
export class SourceFile implements FileText {
  readonly path: string;
  readonly name: string;
  readonly text: string;

  constructor(path: string, name: string, text: string) {
    this.path = path;
    this.name = name;
    this.text = text;
  }

  static of(file: FileText): SourceFile {
    return file instanceof SourceFile ? file : new SourceFile(file.path, file.name, file.text);
  }

  span(start: number, end: number = start): Span {
    return { file: this, start, end };
  }

  locate(offset: number): Location {
    return locate(this.span(offset));
  }

  /** The inverse of `locate`, clamped to the file. */
  offsetAt(line: number, column = 1): number {
    const start = lineStartsOf(this)[Math.max(line, 1) - 1] ?? this.text.length;
    return Math.min(start + column - 1, this.text.length);
  }

  lineText(line: number): string {
    const start = this.offsetAt(line);
    const end = this.text.indexOf('\n', start);
    return this.text.slice(start, end < 0 ? undefined : end);
  }
}

/** Where a finding about a whole file stands. */
export function startOf(file: FileText): Span {
  return { file, start: 0, end: 0 };
}

export function locate({ file, start }: Span): Location {
  const starts = lineStartsOf(file);
  const index = lastAtOrBefore(starts, start);
  return { file: file.name, line: index + 1, column: start - (starts[index] ?? 0) + 1 };
}

export function textOf(span: Span): string {
  return span.file.text.slice(span.start, span.end);
}

const lineStarts = new WeakMap<FileText, number[]>();

function lineStartsOf(file: FileText): number[] {
  let starts = lineStarts.get(file);
  if (!starts) {
    starts = [0];
    for (let at = file.text.indexOf('\n'); at >= 0; at = file.text.indexOf('\n', at + 1)) starts.push(at + 1);
    lineStarts.set(file, starts);
  }
  return starts;
}
