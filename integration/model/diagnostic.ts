import type { Code, Severity } from './codes.ts';
import type { Location, Span } from './source-file.ts';

/** Something wrong with the user's input, as the stage that found it tells it. */
export interface Problem {
  code: Code;
  /** A statement of what is wrong, as a sentence. */
  message: string;
  /** The way out, as a sentence. */
  hint?: string;
  span: Span;
  /** The link target, as written, that the problem is about. */
  target?: string;
  /** Likely targets, best first. */
  suggestions?: string[];
  /** Text for `span` that is clearly right. `check --fix` writes it. */
  repair?: string;
}

/** A problem with its place worked out and the user's severity applied. */
export interface Diagnostic extends Problem, Location {
  severity: Severity;
}

/** Stops a command that cannot run. It is shown as a message and a hint, with no stack trace. */
export class UserError extends Error {
  override name = 'DocmoorError';
  readonly hint: string | undefined;

  constructor(message: string, hint?: string) {
    super(message);
    this.hint = hint;
    // Astro prints the stack of whatever it catches.
    if (!process.env.DOCMOOR_DEBUG) this.stack = `${this.name}: ${message}`;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
