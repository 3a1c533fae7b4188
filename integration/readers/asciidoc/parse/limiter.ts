import type { Finding } from '../../../model/finding.ts';
import { limits } from '../../../model/limits.ts';
import { type Span, textOf } from '../../../model/source-file.ts';
import { QuotedCells } from './quoted-cells.ts';

/** The cap on repeats that cost Asciidoctor quadratic time or much memory, such as `cols="9999*"`. */
const mostRepeats = 2000;
const longestQuotedCell = 20_000;

const inAttributeList = /(?<!\d)(\d+)\*|\b(?:cols|indent|tabsize)=(["']?)(?<count>\d+)\2\s*[,\]]/g;
const inAttributeEntry = /^:(?:tabsize|source-indent):\s+(\d+)/g;
const inCellSpecifier = /(?:^|[ \t])(\d*)(?:\.(?<count>\d+))?[*+][<^>.a-z]{0,4}[|!]/g;
const nestedMarker = new RegExp(`^\\s*(?:[*.]{${limits.nesting + 1},}\\s+\\S|(?:> ){${limits.nesting + 1}})`);
const blankRun = new RegExp(`(?<![ \\t])[ \\t]{${mostRepeats + 1}}`);

type AttributeLookup = (name: string) => string | undefined;

/** Stops Asciidoctor, which has no limits of its own, before a small file costs much time or memory. */
export class Limiter {
  /** Why reading stopped, if it did. */
  finding: Finding | undefined;
  readonly #delimiters = new Set<string>();
  readonly #titles = new Map<string, number>();
  readonly #quotedCells = new QuotedCells();
  #expansion = 0;
  #lineStart: Span;

  constructor(start: Span) {
    this.#lineStart = start;
  }

  checkLine(line: Span, attribute: AttributeLookup): void {
    this.#lineStart = { ...line, end: line.start };
    const text = textOf(line);
    this.#checkNesting(text);
    this.#checkRuns(text);
    if (this.#quotedCells.measure(text) > longestQuotedCell) {
      const reason = `a quoted cell of a CSV table has over ${longestQuotedCell} characters`;
      this.#stop(reason, 'Look above for a quote that is not closed.');
    }
    for (const count of countsIn(text, attribute)) {
      if (count > mostRepeats) {
        this.#stop(`it asks for over ${mostRepeats} columns, cells or spaces`, 'Use a smaller number.');
      }
      this.expand(count * repeatCost);
    }
  }

  /** Counts characters that an attribute, a cell or the default text of a link adds to the page. */
  expand(length: number): void {
    this.#expansion += length;
    if (this.#expansion <= limits.expansion) return;
    const size = `${limits.expansion / 2 ** 20} MiB`;
    this.#stop(`attributes and repeats add over ${size} to it`, 'Look for values that multiply.');
  }

  #checkNesting(text: string): void {
    // Nested blocks of one kind need delimiters of different lengths, so their count bounds the depth.
    if (/^(?:={4,}|\*{4,}|_{4,})$/.test(text)) this.#delimiters.add(text);
    if (this.#delimiters.size > limits.nesting || nestedMarker.test(text)) {
      this.#stop(`lists or blocks are nested more than ${limits.nesting} deep`, 'Flatten them.');
    }
  }

  #checkRuns(text: string): void {
    const marks = text.length > mostRepeats ? (text.match(/\[\[\w+,|anchor:|<(?:\d+|\.)>/g)?.length ?? 0) : 0;
    if (marks > mostRepeats || blankRun.test(text)) {
      this.#stop(`a line has over ${mostRepeats} anchors, callouts or spaces in a row`, 'Split the line.');
    }
    if (!/^[=#]+ /.test(text)) return;
    const uses = (this.#titles.get(text) ?? 0) + 1;
    this.#titles.set(text, uses);
    if (uses > mostRepeats) this.#stop(`over ${mostRepeats} sections have one title`, 'Split the page.');
  }

  #stop(reason: string, hint: string): never {
    const message = `The page is shown as plain text, because ${reason}.`;
    this.finding = { code: 'limit-exceeded', message, hint, span: this.#lineStart };
    throw new RangeError(message);
  }
}

/** The rough cost of an empty cell or column, in characters. */
const repeatCost = 100;

/** The numbers in `cols="3*"`, `indent=4`, `2*|` and `.2+|`. */
function countsIn(line: string, attribute: AttributeLookup): number[] {
  const pattern = line.startsWith('[')
    ? inAttributeList
    : line.startsWith(':')
      ? inAttributeEntry
      : undefined;
  const text = pattern
    ? line.replace(/\{([\w-]+)\}/g, (_, name) => attribute(name)?.slice(0, 20) ?? '')
    : line;
  return [...text.matchAll(pattern ?? inCellSpecifier)].map(
    (match) => Number(match[1] || 0) + Number(match.groups?.count ?? 0),
  );
}
