import { runInNewContext } from 'node:vm';
import type { Nodes } from 'mdast';
import type { Construct, Extension, TokenizeContext } from 'micromark-util-types';
import type { Problem } from '../../model/diagnostic.ts';
import { limits } from '../../model/limits.ts';
import type { Span } from '../../model/source-file.ts';
import { rangeOf } from './positions.ts';

/** micromark's time grows with the square of some inputs. These bound the ones that are known. */
export const markdownLimits = {
  /** Marks in one paragraph that send the parser looking for a partner. */
  marks: 3000,
  tableCells: 500_000,
  /** For all other inputs. A block of real text takes milliseconds. */
  seconds: 20,
} as const;

/** The text is past a limit. The message completes the phrase "because …". */
export class TooComplex extends RangeError {
  /** Undefined if the cause has no one place. */
  readonly offset: number | undefined;

  constructor(reason: string, offset?: number) {
    super(reason);
    this.offset = offset;
  }

  toProblem(span: Span): Problem {
    const message = `This is shown as it was typed, because ${this.message}.`;
    return { code: 'limit-exceeded', message, hint: 'Split it up, or put it in a code block.', span };
  }
}

const tooDeep = `it is nested more than ${limits.nesting} deep`;

/** A construct that never matches, and only looks at the places where it is tried. */
export function observer(observe: (tokenizer: TokenizeContext) => void): Construct {
  return {
    tokenize(_effects, _ok, nok) {
      observe(this);
      return nok;
    },
  };
}

/** Stops a parse as soon as it passes a limit. */
export function guards(): Extension {
  // Every paragraph has a tokenizer of its own.
  const counts = new WeakMap<TokenizeContext, number>();
  const count = (tokenizer: TokenizeContext): void => {
    const marks = (counts.get(tokenizer) ?? 0) + 1;
    counts.set(tokenizer, marks);
    if (marks <= markdownLimits.marks) return;
    const reason = `a paragraph has more than ${markdownLimits.marks} emphasis marks and stray brackets`;
    throw new TooComplex(reason, tokenizer.now().offset);
  };
  const closer = observer((tokenizer) => {
    if ((tokenizer.previous ?? 0) > codeOf(' ')) count(tokenizer);
  });
  const stray: Construct = { ...observer(count), add: 'after' };
  return {
    document: { null: [containerGuard()] },
    text: {
      [codeOf('*')]: closer,
      [codeOf('_')]: closer,
      [codeOf('~')]: closer,
      [codeOf(']')]: stray,
      [codeOf('<')]: stray,
    },
  };
}

export function codeOf(character: string): number {
  return character.charCodeAt(0);
}

/** Counts the quotes and lists that open on one line. */
function containerGuard(): Construct {
  let line = 0;
  let starts = new Set<number>();
  return observer((tokenizer) => {
    const now = tokenizer.now();
    if (now.line !== line) [line, starts] = [now.line, new Set()];
    if (starts.add(now.offset).size > limits.nesting + 1) throw new TooComplex(tooDeep, now.offset);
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

export function withDeadline<T>(length: number, work: () => T): T {
  if (length < harmlessLength) return work();
  try {
    return runInNewContext('work()', { work }, { timeout: markdownLimits.seconds * 1000 });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    throw new TooComplex(`reading it takes more than ${markdownLimits.seconds} seconds`);
  }
}
