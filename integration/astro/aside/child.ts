// What `compileLayout` runs.

import { messageOf } from '../../base/errors.ts';
import { tuneV8 } from '../../base/tune-v8.ts';
import { loadAstro, scratchConfig } from '../scratch-project.ts';
import { layoutConfig } from './config.ts';
import type { Answer } from './order.ts';

tuneV8();
// The command may have been killed with no chance to stop this process.
process.once('disconnect', () => process.exit());

async function build(): Promise<void> {
  const config = { ...scratchConfig(process.cwd()), ...layoutConfig(JSON.parse(process.argv[2] ?? '')) };
  // There is no content to load. Astro has this option, but not in its public types.
  const options: object = { sync: false };
  await (await loadAstro()).build(config, options);
}

const answer: Answer = await build().then(
  () => ({}),
  (error) => ({ failure: { message: messageOf(error), hint: error?.hint, stack: error?.stack } }),
);
// On its way out, Node keeps the modules that it has compiled for the next run.
process.send?.(answer, () => process.exit());
