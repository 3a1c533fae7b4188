import type { Nodes } from 'mdast';
import type { Finding } from '../../model/finding.ts';
import { limits } from '../../model/limits.ts';
import type { Span } from '../../model/source-file.ts';
import { within } from '../shared/deadline.ts';

export const markdownLimits = {
  tableCells: 500_000,
  /** Real pages take milliseconds. */
  seconds: 20,
  /** Text shorter than this cannot take long, so it is parsed without precautions. */
  harmlessLength: 16_384,
} as const;

export const tooDeep = `it is nested more than ${limits.nesting} deep`;
export const tooSlow = `reading it takes more than ${markdownLimits.seconds} seconds`;

/** The text is past a limit. The message completes the phrase "because …". */
export class TooComplex extends RangeError {}

export function shownAsTyped(reason: string, span: Span): Finding {
  const message = `This is shown as it was typed, because ${reason}.`;
  return { code: 'limit-exceeded', message, hint: 'Split it up, or put it in a code block.', span };
}

/** Why a tree would overflow the stack, or grow far beyond its text, in later stages. */
export function limitPassedBy(node: Nodes, depth = 0): string | undefined {
  if (!('children' in node)) return undefined;
  if (depth > limits.nesting) return tooDeep;
  // Short rows are filled up with empty cells.
  if (node.type === 'table' && node.children.length * (node.align?.length ?? 0) > markdownLimits.tableCells) {
    return `a table has more than ${markdownLimits.tableCells} cells`;
  }
  for (const child of node.children) {
    // A list and its item are one level.
    const reason = limitPassedBy(child, node.type === 'list' ? depth : depth + 1);
    if (reason) return reason;
  }
  return undefined;
}

/**
 * Stops `work` on a text of this length if it takes too long. If the time ran out only because the
 * machine was busy, `work` is run again with more.
 */
export function withDeadline<T>(length: number, work: () => T): T {
  if (length < markdownLimits.harmlessLength) return work();
  const budget = markdownLimits.seconds * 1000;
  for (let timeout = budget; ; timeout *= 4) {
    const before = process.cpuUsage();
    const done = within(timeout, work);
    if (done) return done.result;
    if (process.cpuUsage(before).user / 1000 >= budget / 2) throw new TooComplex(tooSlow);
  }
}
