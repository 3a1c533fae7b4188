import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { repositoryRoot } from '../support/cli.ts';

/** What a config imports to get a file of `integration/`, in quotes. */
export function sourceModule(path: string) {
  return JSON.stringify(pathToFileURL(join(repositoryRoot, 'integration', path)).href);
}

/** Lends a project the repository's packages. */
export function withPackages(root: string) {
  symlinkSync(join(repositoryRoot, 'node_modules'), join(root, 'node_modules'), 'junction');
  return root;
}

/** What every Starlight project has. Astro compiles only the packages that the manifest names. */
export const starlightFiles = {
  'package.json': JSON.stringify({ type: 'module', dependencies: { astro: '*', '@astrojs/starlight': '*' } }),
  'public/favicon.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
  'src/content.config.ts': `import { defineCollection } from 'astro:content';
    import { docsLoader } from '@astrojs/starlight/loaders';
    import { docsSchema } from '@astrojs/starlight/schema';
    export const collections = { docs: defineCollection({ loader: docsLoader(), schema: docsSchema() }) };`,
};
