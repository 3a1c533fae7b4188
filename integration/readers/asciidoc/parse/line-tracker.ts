import { extname } from 'node:path';
import type { Cursor, PreprocessorReader } from '@asciidoctor/core';
import type { SourceFile, Span } from '../../../model/source-file.ts';
import type { Limiter } from './limiter.ts';
import type { Transcript } from './transcript.ts';
import { type Written, writtenIn } from './written.ts';

/** The lines of one file that are being read: the page, or what one directive includes. */
export interface Frame {
  file: SourceFile;
  lines: Span[];
  parent?: Frame;
  /** The tags or line ranges that chose the lines. */
  selection?: string;
  /** How many lines Asciidoctor added after them. */
  padding?: number;
}

export interface TrackedCursor extends Cursor {
  /** The next line in the file. It locates a conditional, which is never in the transcript. */
  pending?: Span;
}

/** Every line passes through these members of a reader, which its published types leave out. */
interface LineStack {
  _lines: string[];
  _shift(): string | undefined;
  _unshift(line: string): void;
  _unshiftAll(lines: string[]): void;
}

/**
 * Writes the transcript as the parser reads. Asciidoctor's own line numbers cannot be used: they are wrong
 * after an include or a conditional in a delimited block, and in a file included by tags or lines.
 */
export class LineTracker {
  readonly #transcript: Transcript;
  readonly #limiter: Limiter;
  readonly #frames = new Map<string, Frame>();
  readonly #frameOfLine: Frame[] = [];
  readonly #reader: PreprocessorReader;
  readonly #page: Frame;
  #line = 1;

  constructor(reader: PreprocessorReader, page: Frame, transcript: Transcript, limiter: Limiter) {
    this.#reader = reader;
    this.#page = page;
    this.#transcript = transcript;
    this.#limiter = limiter;
    reader.file = this.register(page);
    Object.defineProperty(reader, 'lineno', { get: () => this.#line, set: () => {} });
    Object.defineProperty(reader, 'cursor', {
      get: (): TrackedCursor =>
        Object.assign(reader.cursorAtLine(this.#line), { pending: this.#origin(reader, 0).span }),
    });
    this.#follow(stackOf(reader));
  }

  /** Returns the name to give Asciidoctor for the frame. Its extension decides whether directives apply. */
  register(frame: Frame): string {
    const name = `${this.#frames.size}${extname(frame.file.path).toLowerCase()}`;
    this.#frames.set(name, frame);
    return name;
  }

  /** The `include::` line that a reader has just consumed. */
  directive(reader: PreprocessorReader): { frame: Frame; span: Span } {
    if (reader === this.#reader || reader.includeDepth > 0) return this.#origin(reader, -1);
    const line = this.#lineOfCell(reader);
    const span = this.#transcript.at(line)?.span ?? this.#transcript.startOf(line);
    return { frame: this.#frameOfLine[line] ?? this.#page, span };
  }

  /** Records an include on a table cell's first line, which Asciidoctor reads with a separate reader. */
  noteInclusion(reader: PreprocessorReader, { lines }: Frame): void {
    if (reader === this.#reader) return;
    const first = reader.includeStack[0]?.[4] ?? reader.lineno;
    for (const [index, span] of lines.entries())
      this.#transcript.addAside(first + index, this.#inspect(span));
  }

  #follow(stack: LineStack): void {
    const { _shift: shift, _unshift: unshift, _unshiftAll: unshiftAll } = stack;
    stack._shift = () => {
      const text = shift.call(stack);
      if (text !== undefined) this.#record(text);
      return text;
    };
    stack._unshift = (line) => {
      this.#line -= 1;
      unshift.call(stack, line);
    };
    stack._unshiftAll = (lines) => {
      this.#line -= lines.length;
      unshiftAll.call(stack, lines);
    };
  }

  #record(text: string): void {
    const line = this.#line++;
    const wasPutBack = this.#transcript.at(line)?.text === text;
    if (wasPutBack) return;
    const { frame, span } = this.#origin(this.#reader, -1);
    this.#frameOfLine[line] = frame;
    this.#transcript.set(line, { text, span, written: this.#inspect(span) });
  }

  #inspect(line: Span): Written[] {
    const { attributes } = this.#reader._document;
    const attribute = (name: string): string | undefined => {
      const value: unknown = attributes[name.toLowerCase()];
      return typeof value === 'string' && value.length <= longestTarget ? value : undefined;
    };
    this.#limiter.checkLine(line, attribute);
    return writtenIn(line, attribute);
  }

  #origin(reader: PreprocessorReader, offset: number): { frame: Frame; span: Span } {
    const frame = this.#frames.get(reader.file) ?? this.#page;
    const { file, lines, padding = 0 } = frame;
    const index = lines.length + padding - stackOf(reader)._lines.length + offset;
    return { frame, span: lines[index] ?? file.span(lines[0]?.start ?? 0) };
  }

  /** Comment lines in a table make its cells seem to start earlier than they do. */
  #lineOfCell(reader: PreprocessorReader): number {
    let line: number = reader.lineno - 1;
    while (/^\/\/|^(?!.*include::)/.test(this.#transcript.at(line)?.text ?? 'include::')) line++;
    return line;
  }
}

/** A longer attribute value cannot be part of a target, and expanding it on every line would be slow. */
const longestTarget = 2000;

function stackOf(reader: PreprocessorReader): LineStack {
  return reader as unknown as LineStack;
}
