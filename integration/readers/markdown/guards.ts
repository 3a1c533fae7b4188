import { runInNewContext } from 'node:vm';
import type { Nodes } from 'mdast';
import type { Construct, ConstructRecord, Extension, TokenizeContext } from 'micromark-util-types';
import type { Finding } from '../../model/finding.ts';
import { limits } from '../../model/limits.ts';
import type { Span } from '../../model/source-file.ts';
import { rangeOf } from './positions.ts';

/** micromark's time grows with the square of some inputs. These bound the ones that are known. */
const markdownLimits = {
  /** Marks in one paragraph that send the parser looking for a partner. */
  marks: 3000,
  /** Lines that go on with one quote or list item, and lack its mark or indentation. */
  lazyLines: 1000,
  tableCells: 500_000,
  /** For all other inputs. A block of real text takes milliseconds. */
  seconds: 20,
} as const;

/** Reading so many characters in vain costs about as much as one of the `marks`. */
const charactersPerMark = 2000;

/** The text is past a limit. The message completes the phrase "because …". */
export class TooComplex extends RangeError {
  /** Undefined if the cause has no one place. */
  readonly offset: number | undefined;

  constructor(reason: string, offset?: number) {
    super(reason);
    this.offset = offset;
  }

  toFinding(span: Span): Finding {
    const message = `This is shown as it was typed, because ${this.message}.`;
    return { code: 'limit-exceeded', message, hint: 'Split it up, or put it in a code block.', span };
  }
}

export const tooDeep = `it is nested more than ${limits.nesting} deep`;

/** A construct that never matches, and only looks at the places where it is tried. */
export function observer(observe: (tokenizer: TokenizeContext) => void): Construct {
  return {
    tokenize(_effects, _ok, nok) {
      observe(this);
      return nok;
    },
  };
}

/** Stops a parse of `text` as soon as it passes a limit. */
export function guards(text: string): Extension {
  // Every paragraph has a tokenizer of its own.
  const totals = new WeakMap<TokenizeContext, number>();
  const count = (tokenizer: TokenizeContext): void => {
    const { offset } = tokenizer.now();
    const total = (totals.get(tokenizer) ?? 0) + weightAt(text, offset);
    totals.set(tokenizer, total);
    if (total <= markdownLimits.marks) return;
    const reason = `a paragraph has more than ${markdownLimits.marks} emphasis marks, stray brackets and backticks`;
    throw new TooComplex(reason, offset);
  };
  const closer = observer((tokenizer) => {
    if ((tokenizer.previous ?? 0) > codeOf(' ')) count(tokenizer);
  });
  const stray: Construct = { ...observer(count), add: 'after' };
  return {
    document: at('>-+*0123456789', containerGuard(text)),
    flow: { null: lazyLineGuard() },
    text: { ...at('*_~', closer), ...at(']<', stray), ...at('`', { ...stray, previous: mayStartRun }) },
  };
}

function at(characters: string, construct: Construct): ConstructRecord {
  return Object.fromEntries([...characters].map((character) => [codeOf(character), construct]));
}

/** An unclosed comment, address or code span is read to its very end, and a run of marks can close as many levels. */
function weightAt(text: string, offset: number): number {
  if (text[offset] === '`') return (text.length - offset) / charactersPerMark;
  const costly = /<[!?]|_www\.|\*+|_+/iy;
  costly.lastIndex = offset;
  const [match = ' '] = costly.exec(text) ?? [];
  return /^[*_ ]+$/.test(match) ? match.length : 100;
}

/** Without this, the parser would also try to open code in the middle of a run of backticks. */
function mayStartRun(this: TokenizeContext, previous: number | null): boolean {
  return previous !== codeOf('`') || this.events.at(-1)?.[1].type === 'characterEscape';
}

export function codeOf(character: string): number {
  return character.charCodeAt(0);
}

/** Looks at the places where a quote or a list may open, which are never in a code block. */
function containerGuard(text: string): Construct {
  const marks = new RegExp(
    String.raw`(?:[ \t]*(?:>|(?:[-+*]|\d{1,9}[.)])[ \t])){${limits.nesting + 1}}`,
    'y',
  );
  return observer((tokenizer) => {
    const { offset } = tokenizer.now();
    marks.lastIndex = offset;
    if (marks.test(text)) throw new TooComplex(tooDeep, offset);
  });
}

/** For each such line, micromark goes back through the whole paragraph. */
function lazyLineGuard(): Construct {
  // Every quote and list item has a list of events of its own.
  const seen = new WeakMap<object, Set<number>>();
  return observer((tokenizer) => {
    const { line, offset } = tokenizer.now();
    if (!tokenizer.parser.lazy[line]) return;
    const lines = seen.get(tokenizer.events) ?? new Set();
    seen.set(tokenizer.events, lines.add(line));
    if (lines.size <= markdownLimits.lazyLines) return;
    const reason = `a quote or a list item runs on for more than ${markdownLimits.lazyLines} unmarked lines`;
    throw new TooComplex(reason, offset);
  });
}

/** Refuses a tree that would overflow the stack, or grow far beyond its text, in later stages. */
export function checkShape(node: Nodes, depth = 0): void {
  if (!('children' in node)) return;
  if (depth > limits.nesting + 1) throw new TooComplex(tooDeep, rangeOf(node)[0]);
  if (node.type === 'table' && node.children.length * (node.align?.length ?? 0) > markdownLimits.tableCells) {
    throw new TooComplex(`a table has more than ${markdownLimits.tableCells} cells`, rangeOf(node)[0]);
  }
  for (const child of node.children) checkShape(child, node.type === 'list' ? depth : depth + 1);
}

/** A watchdog costs a thread, and text shorter than this cannot take long. */
const harmlessLength = 16_384;

/** Counts processor time, so that a busy machine reads the same pages. For that, `work` may be run again. */
export function withDeadline<T>(length: number, work: () => T): T {
  if (length < harmlessLength) return work();
  const budget = markdownLimits.seconds * 1000;
  for (let timeout = budget; ; timeout *= 4) {
    const before = process.cpuUsage();
    try {
      return runInNewContext('work()', { work }, { timeout });
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
      if (process.cpuUsage(before).user / 1000 < budget / 2) continue;
      throw new TooComplex(`reading it takes more than ${markdownLimits.seconds} seconds`);
    }
  }
}
