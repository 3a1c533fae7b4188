// What `AstroProcess` runs.

import { on } from 'node:events';
import type { AstroIntegration } from 'astro';
import { messageOf } from '../../base/errors.ts';
import { tuneV8 } from '../../base/tune-v8.ts';
import { addPages } from '../add-pages.ts';
import { loadAstro, scratchConfig } from '../scratch-project.ts';
import type { VitePlugin } from '../vite.ts';
import type { FromAstro, Order } from './order.ts';

tuneV8();
const messages = on(process, 'message');
// The command may have been killed with no chance to stop this process.
process.once('disconnect', () => process.exit());

async function build(): Promise<void> {
  const astro = await loadAstro();
  const order: Order = (await messages.next()).value[0];
  const { settings, outDir } = order;
  await astro.build({
    ...scratchConfig(process.cwd()),
    base: settings.base,
    site: settings.site,
    outDir,
    logLevel: 'silent',
    integrations: [integrationFor(order, messages.next())],
  });
}

function integrationFor({ settings, siteModule }: Order, rendered: Promise<unknown>): AstroIntegration {
  // Astro has no hook between its last bundle, the browser's, and its writing of the pages.
  const waitForPages: VitePlugin = {
    name: 'docmoor:wait-for-pages',
    apply: 'build',
    applyToEnvironment: ({ config }) => config.consumer === 'client',
    closeBundle: async () => void (await rendered),
  };
  return {
    name: 'docmoor',
    hooks: {
      'astro:config:setup': (setup) => {
        addPages(setup, settings, async () => siteModule);
        setup.updateConfig({ vite: { plugins: [waitForPages] } });
      },
    },
  };
}

const answer: FromAstro = await build().then(
  () => ({}),
  (error) => ({ failure: { message: messageOf(error), hint: error?.hint, stack: error?.stack } }),
);
// On its way out, Node keeps the modules that it has compiled for the next run.
process.send?.(answer, () => process.exit());
