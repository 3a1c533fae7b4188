import { globSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const files = 'test/**/*.test.ts';
/** Files share a process, as loading docmoor anew for each would take minutes. One that mocks a module needs its own. */
const mocking = globSync(files).filter((file) => readFileSync(file, 'utf8').includes('vi.mock('));

export default defineConfig({
  resolve: { alias: { '#integration': fileURLToPath(new URL('integration', import.meta.url)) } },
  test: {
    // Some tests run whole Astro builds and installs. The limit only catches hangs.
    testTimeout: 240_000,
    hookTimeout: 240_000,
    maxWorkers: 2,
    projects: [
      {
        extends: true,
        test: {
          name: 'shared',
          include: [files],
          exclude: mocking,
          isolate: false,
          setupFiles: 'test/support/unstub.ts',
        },
      },
      { extends: true, test: { name: 'mocking', include: mocking } },
    ],
    globalSetup: 'test/support/own-cache.ts',
  },
});
