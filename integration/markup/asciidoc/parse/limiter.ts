import type { Problem } from '../../../model/diagnostic.ts';
import { limits } from '../../../model/limits.ts';
import { type Span, textOf } from '../../../model/source-file.ts';

/** Columns, cells and spaces that a page may ask for by number, as in `cols="3*"`, `2+|` or `indent=4`. */
const repeatLimit = 200_000;
/** Asciidoctor's patterns for a line take quadratic time on such a run. */
const blankRunLimit = 2000;

const inAttributeList = /(?<!\d)(\d+)\*|\b(?:cols|indent|tabsize)=["']?(\d+)["']?\s*[,\]]/g;
const inCellSpecifier = /(?:^|[ \t])(\d*)(?:\.(\d+))?[*+][<^>.a-z]{0,4}[|!]/g;
const inAttributeEntry = /^:(?:tabsize|source-indent):\s+(\d+)/g;
const nestedMarker = new RegExp(`^\\s*(?:[*.]{${limits.nesting + 1},}\\s+\\S|(?:> ){${limits.nesting + 1}})`);
const blankRun = new RegExp(`(?<![ \\t])[ \\t]{${blankRunLimit + 1}}`);

/** Stops Asciidoctor, which has no limits of its own, before a small file costs much time or memory. */
export class Limiter {
  /** Why reading stopped, if it did. */
  refusal: Problem | undefined;
  readonly #delimiters = new Set<string>();
  #repeats = 0;
  #expansion = 0;
  #place: Span;

  constructor(start: Span) {
    this.#place = start;
  }

  checkLine(line: Span, attribute: (name: string) => string | undefined): void {
    this.#place = line.file.span(line.start);
    const text = textOf(line);
    // A block in a block of its own kind needs a delimiter of another length.
    if (/^(?:={4,}|\*{4,}|_{4,})$/.test(text)) this.#delimiters.add(text);
    if (this.#delimiters.size > limits.nesting || nestedMarker.test(text)) {
      this.#refuse(`lists or blocks are nested more than ${limits.nesting} deep`, 'Flatten them.');
    }
    if (blankRun.test(text)) this.#refuse(`a line has over ${blankRunLimit} spaces in a row`, 'Remove them.');
    this.#repeats += repeatsIn(text, attribute);
    if (this.#repeats > repeatLimit) {
      this.#refuse(`it asks for over ${repeatLimit} columns, cells or spaces`, 'Use a smaller number.');
    }
  }

  /** Counts characters that an attribute, or the default text of a link, adds to the page. */
  expand(length: number): void {
    this.#expansion += length;
    if (this.#expansion <= limits.expansion) return;
    const size = `${limits.expansion / 2 ** 20} MiB`;
    this.#refuse(`attributes and link texts add over ${size} to it`, 'Look for values that multiply.');
  }

  #refuse(reason: string, hint: string): never {
    const message = `The page is shown as plain text, because ${reason}.`;
    this.refusal = { code: 'limit-exceeded', message, hint, span: this.#place };
    throw new RangeError(message);
  }
}

function repeatsIn(line: string, attribute: (name: string) => string | undefined): number {
  const isList = line.startsWith('[');
  const pattern = isList ? inAttributeList : line.startsWith(':') ? inAttributeEntry : inCellSpecifier;
  const expands = pattern !== inCellSpecifier;
  const text = expands
    ? line.replace(/\{([\w-]+)\}/g, (_, name) => attribute(name)?.slice(0, 20) ?? '')
    : line;
  let total = 0;
  for (const [, first, second] of text.matchAll(pattern)) total += Number(first || 0) + Number(second || 0);
  return total;
}
