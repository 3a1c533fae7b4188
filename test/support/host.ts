import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { repositoryRoot } from './cli.ts';
import { createFolder, type Files } from './project.ts';

/** What a project imports to get a file of `integration/`. */
export function sourceUrl(path: string) {
  return pathToFileURL(join(repositoryRoot, 'integration', path)).href;
}

/**
 * An Astro project that uses docmoor from its sources, in a folder that the caller removes.
 * `config` is the inside of the config's object, and `imports` the packages that it needs, by name.
 */
export function createHost(config: string, files: Files, imports: Record<string, string> = {}) {
  const lines = Object.entries({ docmoor: sourceUrl('index.ts'), ...imports }).map(
    ([name, from]) => `import ${name} from '${from}';`,
  );
  // Astro bundles the packages that are listed here and use it.
  const dependencies = Object.fromEntries(Object.values(imports).map((name) => [name, '*']));
  const root = createFolder({
    'package.json': JSON.stringify({ type: 'module', dependencies }),
    // The packages are shared with other tests, so the caches are kept out of their folder.
    'astro.config.mjs': `${lines.join('\n')}
      export default { cacheDir: '.cache', vite: { cacheDir: '.cache/vite' }, ${config} };`,
    ...files,
  });
  return withPackages(root);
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
