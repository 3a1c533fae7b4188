import type { EditedBlock } from './advice.ts';
import type { Code, Severity } from './codes.ts';
import type { Location, Span } from './source-file.ts';

/** Something wrong with the user's input, as the stage that found it tells it. */
export interface Finding {
  code: Code;
  /** In place of its code's default. The user's setting overrules both. */
  severity?: Severity;
  /** A statement of what is wrong, as a sentence. */
  message: string;
  /** The way out, as a sentence. */
  hint?: string;
  span: Span;
  /** Its own tool shows more here, which may hold anchors: a plugin's directive, say. */
  leavesGap?: boolean;
  /** The link target, as written, that the finding is about. */
  target?: string;
  /** Likely targets, best first. */
  suggestions?: string[];
  /** Text for `span` that is clearly right. `check --fix` writes it. */
  repair?: string;
  /** The block that the repair is in, if a markup may have to redraw it, and that markup's name. */
  drawn?: { block: EditedBlock; markup: string };
}

/** A finding whose span only the caller knows. */
export type UnplacedFinding = Omit<Finding, 'span'>;

/** A finding with its line and column worked out, and the user's severity applied. */
export interface RatedFinding extends Finding, Location {
  severity: Severity;
}

/** Whether a finding fails `check` and `--strict`. */
export function counts({ severity }: RatedFinding): boolean {
  return severity !== 'info';
}
