import { existsSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

/** Waits for a file that the command is about to write. If the command fails, it stops this process. */
export async function whenWritten(path: string): Promise<void> {
  while (!existsSync(path)) await sleep(5);
}
