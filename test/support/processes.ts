import { existsSync, readFileSync } from 'node:fs';

/** A process that has been killed may stay listed until something waits for it. */
export function isAlive(pid: number) {
  try {
    process.kill(pid, 0);
    return !existsSync('/proc/self') || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}
