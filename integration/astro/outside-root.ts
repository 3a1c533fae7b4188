import type { VitePlugin } from './vite.ts';

const marker = '/@fs';

/**
 * Astro takes a component's `<script>` or `<style>` for a file of the project if the two share no folder,
 * as when docmoor is in /usr and the scratch project in /tmp. Vite's marker for absolute paths stops that.
 */
export function componentsOutsideRoot(): VitePlugin {
  return {
    name: 'docmoor:outside-root',
    enforce: 'pre',
    apply: 'build',
    resolveId(id, importer) {
      if (/^\/(?!@fs).*\.astro\?astro&/.test(id)) return marker + id;
      return importer?.startsWith(marker) ? this.resolve(id, importer.slice(marker.length)) : undefined;
    },
  };
}
