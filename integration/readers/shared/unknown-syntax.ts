import type { Finding } from '../../model/finding.ts';
import type { ReadContext } from '../../model/readers.ts';
import type { Span } from '../../model/source-file.ts';

export interface UnknownSyntax {
  /** Its kind, the same for every use: "the directive `:::video`". */
  what: string;
  span: Span;
  /** What visitors get in its place. By default, "it is shown as typed". */
  outcome?: string;
  hint?: string;
  severity?: Finding['severity'];
  leavesGap?: Finding['leavesGap'];
}

/** Reports a directive, macro or component that a reader does not understand, at its first use in a file. */
export function reportUnknownSyntax(context: ReadContext, unknown: UnknownSyntax): void {
  const { what, span, severity, leavesGap, outcome = 'it is shown as typed' } = unknown;
  reportOnceInFile(context, {
    code: 'unknown-syntax',
    message: `docmoor does not understand ${what}, so ${outcome}.`,
    hint: unknown.hint ?? 'Write it in plain markup, or correct its name.',
    span,
    severity,
    leavesGap,
  });
}

const reported = new WeakMap<ReadContext, Set<string>>();

/** Reports a finding unless its file already has one with that message. */
export function reportOnceInFile(context: ReadContext, finding: Finding): void {
  const seen = reported.get(context) ?? new Set<string>();
  const key = `${finding.span.file.path}\0${finding.message}`;
  if (!seen.has(key)) context.report(finding);
  reported.set(context, seen.add(key));
}
