import { getPriority, setPriority } from 'node:os';
import { attempt } from './errors.ts';

/** Lets the main thread go first where the cores are few, as it has the most to do. */
export function giveWayToMainThread(): void {
  // Elsewhere, the priority is that of the whole process.
  if (process.platform === 'linux') attempt(() => setPriority(Math.min(getPriority() + 5, 19)));
}
