import { readFileSync } from 'node:fs';
import type { Site } from '../site/site.ts';
import { shipped } from './package-files.ts';
import type { VitePlugin } from './vite.ts';

/** Bundles would preload each other from the path that the site was built for. Astro overrides this in `vite.build`. */
const noPreloading: VitePlugin = {
  name: 'docmoor:offline',
  config: () => ({ build: { modulePreload: false } }),
};

/** An offline site has its bundles with it, and the disk refuses to prefetch. */
export const offlineConfig = {
  prefetch: false,
  build: { assetsPrefix: '' },
  vite: { plugins: [noPreloading] },
};

/** A build's last step, so that it sees the files of every integration, and findings quote links as they were written. */
export async function finishOffline(folder: string, { settings, addresses }: Site): Promise<void> {
  if (!settings.offline) return;
  const { makeOffline } = await import('../site/offline/index.ts');
  await makeOffline(folder, addresses, readFileSync(shipped('offline/stand-in.js'), 'utf8'));
}
