import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** The tests, and the commands that they start, leave the developer's cache alone. */
export default function ownCache() {
  const folder = mkdtempSync(join(tmpdir(), 'docmoor-test-cache-'));
  process.env.XDG_CACHE_HOME = folder;
  // Astro is started dozens of times, and need be compiled only once.
  process.env.NODE_COMPILE_CACHE = join(folder, 'compiled');
  return () => rmSync(folder, { recursive: true, force: true });
}
