import type { AstroInlineConfig, AstroIntegration } from 'astro';
import { layoutPlugins } from '../layout-plugins.ts';
import { offlineConfig } from '../offline.ts';
import { shipped } from '../package-files.ts';
import type { VitePlugin } from '../vite.ts';

const name = 'docmoor';

const adapter: AstroIntegration = {
  name,
  hooks: {
    'astro:config:setup': ({ config, injectRoute, updateConfig }) => {
      injectRoute({ pattern: '/', entrypoint: shipped('server/page.astro') });
      // Scripts that work offline name no base, and so suit every site.
      updateConfig(offlineConfig);
      updateConfig({ vite: { plugins: layoutPlugins(config, { root: process.cwd() }, siteModule) } });
    },
    'astro:config:done': ({ setAdapter }) =>
      setAdapter({
        name,
        entrypointResolution: 'auto',
        serverEntrypoint: shipped('server/entry.ts'),
        supportedAstroFeatures: { serverOutput: 'stable' },
      }),
  },
};

/** The package holds the libraries that are bundled, so their licences go with them. */
const licences: VitePlugin = {
  name: 'docmoor:licences',
  configEnvironment: (environment) => ({
    build: { license: environment === 'ssr' && { fileName: 'LICENSES.md' } },
  }),
};

/** Has Astro build docmoor's layout as a server of one route, which holds nothing of any site. */
export const layoutConfig: AstroInlineConfig = {
  output: 'server',
  adapter,
  // The layout has no image to convert, so Astro need not bundle its endpoint and service for that.
  image: {
    endpoint: { route: '/_image', entrypoint: shipped('server/no-images.ts') },
    service: { entrypoint: 'astro/assets/services/noop' },
  },
  // With its libraries inside it, the server works beside any version of Astro.
  vite: { ssr: { noExternal: true }, plugins: [licences] },
  logLevel: 'error',
};

async function siteModule(): Promise<string> {
  return `export * from ${JSON.stringify(shipped('server/site.ts'))};`;
}
