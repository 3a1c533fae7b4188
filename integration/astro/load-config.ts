import { createRequire } from 'node:module';
import { basename, dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { AstroUserConfig } from 'astro';
import { messageOf, UserError } from '../base/errors.ts';
import type { DevServer } from './vite.ts';

type ConfigModule = { default?: AstroUserConfig };

/** Runs an Astro config as Astro does: in Node if it can, and else through Vite. */
export async function loadConfig(path: string): Promise<AstroUserConfig> {
  try {
    const module: ConfigModule = await import(pathToFileURL(path).href).catch((error) => {
      if (isUserError(error)) throw error;
      return importWithVite(path);
    });
    return module.default ?? {};
  } catch (error) {
    if (isUserError(error)) throw error;
    throw new UserError(
      `Cannot load ${basename(path)}: ${messageOf(error)}`,
      'Fix it, or install what it imports.',
    );
  }
}

/** For TypeScript, imports without an extension, and Vite's own, such as the `?raw` of older Starlights. */
async function importWithVite(path: string): Promise<ConfigModule> {
  const astro = createRequire(import.meta.url).resolve('astro/package.json');
  // Vite 6 gives `require` a build of its own, so the module is named by its file.
  const manifest = pathToFileURL(createRequire(astro).resolve('vite/package.json'));
  const { createServer } = await import(new URL('dist/node/index.js', manifest).href);
  const { NODE_ENV } = process.env;
  const server: DevServer = await createServer({
    root: dirname(path),
    configFile: false,
    logLevel: 'silent',
    appType: 'custom',
    server: { middlewareMode: true, hmr: false, watch: null, ws: false },
    optimizeDeps: { noDiscovery: true },
    ssr: { external: true },
    resolve: { tsconfigPaths: true },
  });
  // Vite sets it to `development`, which Astro would keep for a build.
  if (!NODE_ENV) delete process.env.NODE_ENV;
  return server.ssrLoadModule(path).finally(() => server.close());
}

/** The config may use another installation of docmoor, with a class of its own. */
function isUserError(error: unknown): boolean {
  return error instanceof Error && 'hint' in error;
}
