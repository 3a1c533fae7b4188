import { dirname, extname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isWithin } from '../base/paths.ts';
import { shipped } from './package-files.ts';
import type { VitePlugin } from './vite.ts';

const prefix = '#integration/';

/** Gives `src/` the very modules that are running: those in `dist/` once installed, and else the sources. */
export function sharedCode(): VitePlugin {
  const own = fileURLToPath(import.meta.url);
  return {
    name: 'docmoor:shared-code',
    enforce: 'pre',
    resolveId(id, importer = '') {
      if (!id.startsWith(prefix) || !isWithin(shipped(''), importer)) return undefined;
      return resolve(dirname(own), '..', id.slice(prefix.length) + extname(own)).replaceAll('\\', '/');
    },
  };
}
