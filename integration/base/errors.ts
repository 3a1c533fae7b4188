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

/** For work whose failure does no harm. It gives nothing then. */
export function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

const causes = new Map([
  ['ENOENT', 'it is missing, or is a symbolic link to nothing'],
  ['ELOOP', 'it is a circular symbolic link'],
  ['EACCES', 'permission is denied'],
  ['ENOSPC', 'the disk is full'],
  ['EDQUOT', 'the disk quota is used up'],
  ['EROFS', 'the disk is read-only'],
]);

export function causeOf(error: unknown): string {
  return causes.get((error as NodeJS.ErrnoException).code ?? '') ?? messageOf(error);
}
