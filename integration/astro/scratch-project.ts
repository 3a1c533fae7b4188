import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { AstroInlineConfig } from 'astro';
import { scratchFolder, scratchOutput } from '../base/scratch.ts';

/**
 * An empty Astro project outside the user's folder, so that nothing is left behind there. Astro keeps
 * its intermediate files below the current folder, so it must be run in this one.
 */
export function scratchProject(): string {
  const root = scratchFolder('docmoor-');
  const modules = dirname(dirname(createRequire(import.meta.url).resolve('astro/package.json')));
  symlinkSync(modules, join(root, 'node_modules'), 'junction');
  mkdirSync(join(root, 'src/pages'), { recursive: true });
  writeFileSync(join(root, 'package.json'), '{ "type": "module" }');
  return root;
}

export function scratchConfig(root: string): AstroInlineConfig & { root: string } {
  return {
    root,
    configFile: false,
    cacheDir: join(root, 'cache'),
    devToolbar: { enabled: false },
    vite: { cacheDir: join(root, 'cache/vite') },
  };
}

/** A folder for the built site that lasts as long as the process. Astro wants it below the project's. */
export function scratchOutDir(root: string): string {
  return scratchOutput(join(root, '.astro'));
}

export function loadAstro(): Promise<typeof import('astro')> {
  // Nothing touches the network unless the user configures it to.
  process.env.ASTRO_TELEMETRY_DISABLED = '1';
  process.env.ASTRO_DISABLE_UPDATE_CHECK = 'true';
  return import('astro');
}
