import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { repositoryRoot } from './cli.ts';
import { createFolder, type Files } from './project.ts';

const entry = pathToFileURL(join(repositoryRoot, 'integration/index.ts')).href;

/**
 * An Astro project that uses docmoor from its sources, in a folder that the caller removes.
 * `config` is the inside of the config's object, and `imports` the packages that it needs, by name.
 */
export function createHost(config: string, files: Files, imports: Record<string, string> = {}) {
  const lines = Object.entries({ docmoor: entry, ...imports }).map(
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
  symlinkSync(join(repositoryRoot, 'node_modules'), join(root, 'node_modules'));
  return root;
}
