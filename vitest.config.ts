import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  resolve: { alias: { '#integration': fileURLToPath(new URL('integration', import.meta.url)) } },
  // Some tests run whole Astro builds and installs. The limit only catches hangs.
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: 'test/support/own-cache.ts',
    testTimeout: 240_000,
    hookTimeout: 240_000,
    maxWorkers: 2,
  },
});
