import type { HookParameters } from 'astro';
import type { Settings } from '../options/settings.ts';
import { offlineConfig } from './offline.ts';
import { componentsOutsideRoot } from './outside-root.ts';
import { ownRoutes } from './routes.ts';
import { securityPolicy } from './security-policy.ts';
import { sharedCode } from './shared-code.ts';
import { virtualModules } from './virtual-modules.ts';

/** Adds docmoor's routes to an Astro project, with the modules that they import. */
export function addPages(
  { command, config, injectRoute, updateConfig }: HookParameters<'astro:config:setup'>,
  settings: Settings,
  siteModule: () => Promise<string>,
): void {
  for (const route of ownRoutes(config, settings)) injectRoute(route);
  if (command === 'build' && settings.offline) updateConfig(offlineConfig);
  updateConfig({
    build: { format: settings.format },
    vite: {
      plugins: [
        virtualModules(settings, siteModule),
        sharedCode(),
        securityPolicy(config),
        componentsOutsideRoot(),
      ],
    },
  });
}
