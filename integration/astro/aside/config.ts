import type { AstroInlineConfig, AstroIntegration } from 'astro';
import { layoutPlugins } from '../layout-plugins.ts';
import { offlineConfig } from '../offline.ts';
import { shipped } from '../package-files.ts';
import type { VitePlugin } from '../vite.ts';
import type { Order } from './order.ts';

/** Has Astro build docmoor's layout as a server of one route, which holds nothing of any site. */
export function layoutConfig({ base, site, offline }: Order): AstroInlineConfig {
  return {
    base,
    site,
    output: 'server',
    adapter: adapter(offline),
    // The layout has no image to convert, so Astro need not bundle its endpoint and service for that.
    image: {
      endpoint: { route: '/_image', entrypoint: shipped('server/no-images.ts') },
      service: { entrypoint: 'astro/assets/services/noop' },
    },
    logLevel: 'error',
  };
}

function adapter(offline: boolean): AstroIntegration {
  const name = 'docmoor';
  const siteModule = async (): Promise<string> =>
    `export * from ${JSON.stringify(shipped('server/site.ts'))};`;
  return {
    name,
    hooks: {
      'astro:config:setup': ({ config, injectRoute, updateConfig }) => {
        injectRoute({ pattern: '/', entrypoint: shipped('server/page.astro') });
        if (offline) updateConfig(offlineConfig);
        const plugins = layoutPlugins(config, { root: process.cwd() }, siteModule);
        // With its libraries inside it, the bundle works wherever it is put.
        updateConfig({ vite: { plugins: [...plugins, nothingPrerendered], ssr: { noExternal: true } } });
      },
      'astro:config:done': ({ setAdapter }) =>
        setAdapter({
          name,
          serverEntrypoint: shipped('server/entry.ts'),
          exports: ['setFrames', 'render'],
          supportedAstroFeatures: { serverOutput: 'stable' },
        }),
    },
  };
}

/** From version 6, Astro bundles its whole runtime a second time for prerendered pages, even if there are none. */
const nothingPrerendered: VitePlugin = {
  name: 'docmoor:nothing-prerendered',
  enforce: 'pre',
  applyToEnvironment: ({ name }) => name === 'prerender',
  load: () => 'export {};',
};
