import type { AstroConfig } from 'astro';
import { componentsOutsideRoot } from './outside-root.ts';
import { securityPolicy } from './security-policy.ts';
import { sharedCode } from './shared-code.ts';
import { type Customisation, virtualModules } from './virtual-modules.ts';
import type { VitePlugin } from './vite.ts';

/** What Vite needs in order to compile docmoor's routes and components. */
export function layoutPlugins(
  config: AstroConfig,
  customisation: Customisation,
  siteModule: () => Promise<string>,
): VitePlugin[] {
  return [
    virtualModules(customisation, siteModule),
    sharedCode(),
    securityPolicy(config),
    componentsOutsideRoot(),
  ];
}
