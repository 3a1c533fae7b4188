/**
 * The Starlight plugin. Published as `docmoor/starlight`.
 *
 * @module docmoor/starlight
 */
import { fileURLToPath } from 'node:url';
import type { StarlightPlugin } from '@astrojs/starlight/types';
import { createIntegration } from '../integration.ts';
import { copyOutsideVite } from '../outside-vite.ts';
import { shipped } from '../package-files.ts';
import { starlightHooks } from './hooks.ts';
import { localesOf, mainLanguageOf } from './locales.ts';
import { integrationOptions, type StarlightOptions, underLocale } from './options.ts';
import { announcePlugin } from './started.ts';

export type { StarlightOptions };

/**
 * Marks where docmoor's pages go in a sidebar that you configure. Without it they go at the end.
 *
 * @example
 * ```js
 * sidebar: [{ label: 'Library', items: [docmoorSidebar] }, { label: 'Help', items: ['faq'] }]
 * ```
 */
export const docmoorSidebar = {
  label: 'docmoor',
  link: '/_docmoor/',
  attrs: { 'data-docmoor-sidebar': true },
};

/**
 * Adds reference pages to a Starlight site, in its layout, sidebar and search.
 *
 * @example
 * ```js
 * starlight({ title: 'Kettle', plugins: [docmoor({ sources: [{ path: 'lib', prefix: 'api' }] })] });
 * ```
 */
export default function docmoorPlugin({ frontmatter = {}, ...options }: StarlightOptions): StarlightPlugin {
  const copy = copyOutsideVite<{ default: typeof docmoorPlugin }>(import.meta.url);
  if (copy) return copy.default({ frontmatter, ...options });
  const started = announcePlugin(integrationOptions(options));
  return {
    name: 'docmoor',
    hooks: {
      'config:setup': ({ config, astroConfig, addIntegration, addRouteMiddleware }) => {
        const locales = localesOf(config, astroConfig);
        const hostPagesDir = fileURLToPath(new URL('content/docs', astroConfig.srcDir));
        // A project that replaces Starlight's search may put docmoor's in its place.
        const hostSearches =
          config.pagefind !== false && !config.components?.Search && !config.components?.Header;
        const integration = createIntegration(
          underLocale(started.options, locales),
          { ...started.host, hostPagesDir, hostSearches },
          started.line,
        );
        const language = mainLanguageOf(config, astroConfig, locales);
        const setup = { locales, language, frontmatter, paginates: config.pagination ?? true };
        addIntegration(integration);
        addIntegration(starlightHooks(integration, setup));
        // Early, so that other plugins which rearrange the sidebar see docmoor's pages in it.
        addRouteMiddleware({ entrypoint: shipped('starlight/route-middleware.ts'), order: 'pre' });
      },
    },
  };
}
