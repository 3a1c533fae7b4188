import { lastAtOrBefore } from '../../../base/collections.ts';
import { Excerpt } from '../../../model/excerpt.ts';
import type { SourceFile, Span } from '../../../model/source-file.ts';
import { joined, type Line } from './lines.ts';

/** Text for the inline parser. `spanOf` maps offsets in it back to the source file. */
export interface Phrase {
  text: string;
  spanOf(start: number, end: number): Span;
}

const tabWidth = 8;

/** One comment or file with its tabs expanded, so that offsets within a line are columns. */
export class Passage {
  /** The files that were being included on the way here, outermost first. */
  readonly chain: readonly SourceFile[];
  readonly #excerpt: Excerpt;
  readonly #text: string;
  /** The offset just after each tab: `#stops` in the expanded text, and `#origins` in the excerpt. */
  readonly #stops = [0];
  readonly #origins = [0];

  constructor(excerpt: Excerpt, chain: readonly SourceFile[] = []) {
    this.chain = chain;
    this.#excerpt = excerpt;
    this.#text = excerpt.text.includes('\t') ? this.#expandTabs(excerpt.text) : excerpt.text;
  }

  get file(): SourceFile {
    return this.#excerpt.file;
  }

  lines(): Line[] {
    const lines: Line[] = [];
    let start = 0;
    let gap = 0;
    for (const whole of this.#text.split('\n')) {
      let indent = 0;
      while (whole[indent] === ' ') indent++;
      const text = whole.slice(indent).trimEnd();
      if (text) lines.push({ text, indent, at: start + indent, gap });
      gap = text ? 0 : gap + 1;
      start += whole.length + 1;
    }
    return lines;
  }

  spanOf({ at, text }: Line): Span {
    return this.#span(at, at + text.length);
  }

  phrase(lines: readonly Line[]): Phrase {
    let starts: number[] | undefined;
    const offsetInPassage = (offset: number): number => {
      starts ??= startsWhenJoined(lines);
      const index = lastAtOrBefore(starts, offset);
      return (lines[index]?.at ?? 0) + offset - (starts[index] ?? 0);
    };
    return {
      text: joined(lines),
      spanOf: (start, end) =>
        this.#span(offsetInPassage(start), end > start ? offsetInPassage(end - 1) + 1 : 0),
    };
  }

  /** The lines as an excerpt of the source file, to hand to a compiler or the HTML parser. */
  excerptOf(lines: readonly Line[]): Excerpt {
    const pieces = lines.flatMap((line, index) => {
      const next = lines[index + 1];
      const end = line.at + line.text.length;
      const breaks = [...this.#text.slice(end, next?.at ?? end).matchAll(/\n/g)];
      return [this.spanOf(line), ...breaks.map(({ index }) => this.#span(end + index, end + index + 1))];
    });
    return new Excerpt(this.file, pieces);
  }

  #span(start: number, end: number): Span {
    const from = this.#origin(start);
    return this.#excerpt.spanOf(from, end > start ? this.#origin(end - 1) + 1 : from);
  }

  #origin(offset: number): number {
    const index = lastAtOrBefore(this.#stops, offset);
    const nextTab = (this.#origins[index + 1] ?? Number.POSITIVE_INFINITY) - 1;
    return Math.min((this.#origins[index] ?? 0) + offset - (this.#stops[index] ?? 0), nextTab);
  }

  #expandTabs(text: string): string {
    let added = 0;
    let lineStart = 0;
    return text.replace(/[\t\n]/g, (character, offset: number) => {
      if (character === '\n') {
        lineStart = offset + added + 1;
        return character;
      }
      const width = tabWidth - ((offset + added - lineStart) % tabWidth);
      added += width - 1;
      this.#stops.push(offset + added + 1);
      this.#origins.push(offset + 1);
      return ' '.repeat(width);
    });
  }
}

export function slicePhrase(phrase: Phrase, start: number, end: number): Phrase {
  return {
    text: phrase.text.slice(start, end),
    spanOf: (from, to) => phrase.spanOf(start + from, start + to),
  };
}

export function trimPhrase(phrase: Phrase): Phrase {
  const { text } = phrase;
  const end = text.trimEnd().length;
  return slicePhrase(phrase, Math.min(text.length - text.trimStart().length, end), end);
}

export function spanOfPhrase(phrase: Phrase): Span {
  return phrase.spanOf(0, phrase.text.length);
}

function startsWhenJoined(lines: readonly Line[]): number[] {
  let end = 0;
  return lines.map((line, index) => {
    const start = index ? end + line.gap + 1 : 0;
    end = start + line.text.length;
    return start;
  });
}
