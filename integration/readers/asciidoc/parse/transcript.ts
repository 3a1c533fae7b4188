import type { AbstractBlock, Cursor, Document } from '@asciidoctor/core';
import { groupBy } from '../../../base/collections.ts';
import type { Span } from '../../../model/source-file.ts';
import { type Written, withTitleResolved } from './written.ts';

export interface Line {
  text: string;
  span: Span;
  written: Written[];
}

/** The occurrences of one key, in reading order. Those before `next` have been passed. */
interface Occurrences {
  all: (Written & { line: number })[];
  next: number;
}

/**
 * The lines that the parser got once includes and conditionals were applied, each with its origin.
 * `LineTracker` makes Asciidoctor's line numbers count these lines, from 1. Asciidoctor has no columns,
 * so a link's span is found by taking the next occurrence of its target.
 */
export class Transcript {
  readonly #start: Span;
  readonly #lines: Line[] = [];
  readonly #asides: Occurrences['all'] = [];
  readonly #index = new Map<string, Occurrences>();

  constructor(start: Span) {
    this.#start = start;
  }

  at(line: number): Line | undefined {
    return this.#lines[line - 1];
  }

  set(number: number, line: Line): void {
    this.#lines[number - 1] = line;
  }

  /** Adds what a table cell's include contains. The document's reader never sees those lines. */
  addAside(line: number, written: Written[]): void {
    for (const occurrence of written) this.#asides.push({ ...occurrence, line });
  }

  /** Indexes what was written, once the document is parsed. */
  close(document: Document): void {
    const all = this.#lines
      .flatMap(({ written }, index) => written.map((occurrence) => ({ ...occurrence, line: index + 1 })))
      .concat(this.#asides)
      .sort((a, b) => a.line - b.line);
    for (const [key, group] of groupBy(all, ({ key }) => withTitleResolved(key, document))) {
      this.#index.set(key, { all: group, next: 0 });
    }
  }

  /** The start of a line. */
  startOf(line: number): Span {
    const { file, start } = this.at(Math.min(line, this.#lines.length))?.span ?? this.#start;
    return { file, start, end: start };
  }

  /** The first line of the title and attribute lists above a block. */
  headOf(line: number): number {
    let head = line;
    while (/^(?:\[.*\]$|\.[^\s.]|\/\/|$)/.test(this.at(head - 1)?.text ?? 'text')) head--;
    return head;
  }

  /** Takes a key's next occurrence from a line on, or else the last one, as in an attribute's definition. */
  take(key: string, line: number): Span {
    const occurrences = this.#index.get(key);
    if (!occurrences) return this.startOf(line);
    const { all } = occurrences;
    while ((all[occurrences.next]?.line ?? line) < line) occurrences.next++;
    occurrences.next = Math.min(occurrences.next + 1, all.length);
    return all[occurrences.next - 1]?.span ?? this.startOf(line);
  }
}

/** The line of the transcript where a block starts. In a list or a table, it may start a little later. */
export function lineOf(block: AbstractBlock): number {
  const cursor: Cursor | null | undefined = block.sourceLocation;
  // The blocks in a Markdown-style quote count their lines from the quote, and have no file.
  if (cursor?.file) return cursor.lineno;
  return block === block.document ? 1 : lineOf(block.parent as AbstractBlock);
}
