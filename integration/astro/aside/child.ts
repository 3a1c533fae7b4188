// What `AstroProcess` runs.

import { once } from 'node:events';
import type { AstroIntegration } from 'astro';
import { messageOf } from '../../base/errors.ts';
import { tuneV8 } from '../../base/tune-v8.ts';
import { addPages } from '../add-pages.ts';
import { loadAstro, scratchConfig } from '../scratch-project.ts';
import type { Answer, Order } from './order.ts';

tuneV8();
// The command may have been killed with no chance to stop this process.
process.once('disconnect', () => process.exit());

async function build(): Promise<void> {
  const [[order], astro] = await Promise.all([once(process, 'message'), loadAstro()]);
  const { settings, outDir, siteModule }: Order = order;
  const integration: AstroIntegration = {
    name: 'docmoor',
    hooks: { 'astro:config:setup': (setup) => addPages(setup, settings, async () => siteModule) },
  };
  await astro.build({
    ...scratchConfig(process.cwd()),
    base: settings.base,
    site: settings.site,
    outDir,
    logLevel: 'silent',
    integrations: [integration],
  });
}

const answer: Answer = await build().then(
  () => ({}),
  (error) => ({ failure: { message: messageOf(error), hint: error?.hint, stack: error?.stack } }),
);
// On its way out, Node keeps the modules that it has compiled for the next run.
process.send?.(answer, () => process.exit());
