import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Some tests run whole Astro builds and installs. The limit only catches hangs.
  test: { include: ['test/**/*.test.ts'], testTimeout: 180_000, hookTimeout: 180_000 },
});
