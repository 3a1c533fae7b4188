import { readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const mostBytes = 512 * 2 ** 20;
/** The least room that a file takes on most disks. Counting it bounds the number of files too. */
const blockBytes = 4096;
const pauseMilliseconds = 60_000;

/** Keeps a cache within its size. Listing it takes a while, so all builds together do that once a minute. */
export function pruneNowAndThen(folder: string): void {
  const stamp = join(folder, 'pruned');
  const last = statSync(stamp, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  if (Math.abs(Date.now() - last) < pauseMilliseconds) return;
  writeFileSync(stamp, '');
  prune(folder, mostBytes);
}

/** Keeps the files that were used last, as many as fit. */
export function prune(folder: string, bytes: number): void {
  const files = readdirSync(folder).flatMap((name) => {
    const stats = statSync(join(folder, name), { throwIfNoEntry: false });
    return stats?.isFile() ? { name, used: stats.mtimeMs, size: Math.max(stats.size, blockBytes) } : [];
  });
  let total = 0;
  for (const { name, size } of files.sort((a, b) => b.used - a.used)) {
    total += size;
    if (total > bytes) rmSync(join(folder, name), { force: true });
  }
}
