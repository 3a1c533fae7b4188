import { existsSync } from 'node:fs';
import { shipped } from './package-files.ts';
import type { VitePlugin } from './vite.ts';

/**
 * Astro takes a component's `<script>` or `<style>` for a file of the project if the two share no folder,
 * as when docmoor is in /usr and the scratch project in /tmp. Asking Astro for it with Vite's marker for
 * absolute paths stops that.
 */
export function componentsOutsideRoot(): VitePlugin {
  let astro: VitePlugin | undefined;
  return {
    name: 'docmoor:outside-root',
    configResolved({ plugins, server }) {
      // The preview serves only the project's files unless it is told of others.
      server.fs.allow.push(shipped(''));
      astro = plugins.find(({ name, load }) => name === 'astro:build' && load);
    },
    load: {
      order: 'pre',
      handler(id, options) {
        const file = /^(\/.*\.astro)\?astro&/.exec(id)?.[1];
        if (!file || !astro?.load || !existsSync(file)) return undefined;
        return ('handler' in astro.load ? astro.load.handler : astro.load).call(this, `/@fs${id}`, options);
      },
    },
  };
}
