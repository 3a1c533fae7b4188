import { createHash } from 'node:crypto';

/** A short name for some texts, which can also name a file. */
export function digest(parts: readonly string[]): string {
  const hash = createHash('sha1');
  for (const part of parts) hash.update(part).update('\0');
  return hash.digest('hex');
}
