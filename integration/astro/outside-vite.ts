import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

/**
 * Astro runs an `astro.config.ts` through Vite, with all that it imports by path, and then closes Vite. After that,
 * such code cannot `import()`, as docmoor does for its readers. If that is how the module at `url` was loaded,
 * this returns a copy that Node has loaded.
 */
export function copyOutsideVite<Module>(url: string): Module | undefined {
  const isRunByVite = String(() => import('node:os')).includes('__vite');
  return isRunByVite ? createRequire(url)(fileURLToPath(url)) : undefined;
}
