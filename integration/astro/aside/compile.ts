import { fork } from 'node:child_process';
import { extname } from 'node:path';
import { UserError } from '../../base/errors.ts';
import type { Answer, Order } from './order.ts';

/** Has Astro compile the layout in the scratch project at `root`, in a process of its own. */
export function compileLayout(root: string, order: Order, signal: AbortSignal): Promise<void> {
  const script = new URL(`./child${extname(import.meta.url)}`, import.meta.url);
  const child = fork(script, [JSON.stringify(order)], { cwd: root, signal, killSignal: 'SIGKILL' });
  // It must be gone before its scratch folder is removed.
  process.prependOnceListener('exit', () => child.kill('SIGKILL'));
  return new Promise((resolve, reject) => {
    child
      .on('message', ({ failure }: Answer) =>
        failure ? reject(Object.assign(new Error(), failure)) : resolve(),
      )
      .on('error', reject)
      .on('close', (status, killer) => reject(endedEarly(killer ?? `status ${status}`)));
  });
}

function endedEarly(cause: string): UserError {
  return new UserError(
    `Astro ended with ${cause} before the site was built.`,
    'If it ran out of memory, allow more with NODE_OPTIONS=--max-old-space-size=MEGABYTES.',
  );
}
