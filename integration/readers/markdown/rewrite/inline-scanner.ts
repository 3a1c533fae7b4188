import type { Excerpt } from '../../../model/excerpt.ts';
import type { Inline, Respelling, Rule } from '../constructs/construct.ts';
import { firstMatch, type Match } from '../constructs/found.ts';
import type { Range } from '../positions.ts';
import type { Prose } from './block-scanner.ts';
import type { Edit } from './edits.ts';
import { definesLabel } from './labels.ts';
import { holdsTable } from './tables.ts';

/** An empty image may stand wherever text may, also in a link's text and in MDX. */
const placeholder = '![]()';

/** Every construct starts with a punctuation mark. */
const punctuation = /[!-/:-@[-`{-~]/g;

/** Markdown's own syntax, in which no construct starts. */
const opaque = new RegExp(
  [
    /\\./, // an escape
    /(?<ticks>`+)(?!`)[\s\S]*?(?<!`)\k<ticks>(?!`)|`+/, // code
    /<!--(?:(?!<!--)[\s\S])*?-->/, // a comment
    /<\/?[a-zA-Z][^<>\n]*>/, // a tag, or an address in angle brackets
    /:\/\/[^\s<>)\]]*/, // the rest of a bare address
    /\]\([^()\n]*\)/, // a link's address
    /\[\^[^\]\s[]+\]/, // a footnote's mark
    /(?<=^[ \t>]{0,99})\[[^\][\n]+\]:.*/, // a link's definition
  ]
    .map(({ source }) => source)
    .join('|'),
  'my',
);

/** Replaces each inline construct with a placeholder, or with two around its content. */
export class InlineScanner {
  readonly edits: Edit[] = [];
  readonly #source: Excerpt;
  readonly #rules: readonly Rule<Inline | Respelling>[];
  readonly #refused: ReadonlySet<number>;

  constructor(source: Excerpt, rules: readonly Rule<Inline | Respelling>[], refused: ReadonlySet<number>) {
    this.#source = source;
    this.#rules = rules;
    this.#refused = refused;
  }

  scan({ range: [offset, end], isHeading }: Prose): void {
    const text = this.#source.text.slice(offset, end);
    const subject = { source: this.#source, text, offset, isHeading };
    const isTable = holdsTable(text);
    for (let at = nextMark(text, 0); at < text.length; ) {
      const found = this.#refused.has(offset + at) ? undefined : firstMatch(this.#rules, subject, at);
      const match = found && isTable && this.#spansCells(found) ? undefined : found;
      if (match) this.#replace(match.result, match.range);
      at = nextMark(text, match ? match.range[1] - offset : at + this.#lengthToSkip(text, at));
    }
  }

  /** A table is cut into cells first, so the row `| $5 | 6$ |` holds no formula. */
  #spansCells({ result, range }: Match<Inline | Respelling>): boolean {
    const typed = this.#source.text.slice(...range);
    return !Array.isArray(result) && !typed.startsWith('`') && /(?<!\\)\|/.test(typed);
  }

  #replace(part: Inline | Respelling, [start, end]: Range): void {
    if (Array.isArray(part)) {
      for (const { range, text } of part) this.edits.push({ range, replacement: text });
      return;
    }
    const mark = (range: Range, role: 'start' | 'end' | 'whole'): void => {
      this.edits.push({ range, replacement: placeholder, marker: { part, role, cause: start } });
    };
    if (!part.content) {
      mark([start, end], 'whole');
      return;
    }
    mark([start, part.content[0]], 'start');
    this.scan({ range: part.content, isHeading: false });
    mark([part.content[1], end], 'end');
  }

  #lengthToSkip(text: string, at: number): number {
    opaque.lastIndex = at;
    return opaque.exec(text)?.[0].length ?? (text[at] === '[' ? this.#labelLength(text, at) : undefined) ?? 1;
  }

  /** A link such as `[C++ and C++]` finds its definition only if its text stays as it is. */
  #labelLength(text: string, at: number): number | undefined {
    const label = /^\[[^\][]+\](?!\(|\[[^\]])/.exec(text.slice(at, at + 1000))?.[0];
    return label && definesLabel(this.#source, label.slice(1, -1)) ? label.length : undefined;
  }
}

function nextMark(text: string, from: number): number {
  punctuation.lastIndex = from;
  return punctuation.exec(text)?.index ?? text.length;
}
