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
