import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroUserConfig } from 'astro';
import type { Options } from '../options/options.ts';
import type { Host } from '../options/settings.ts';
import { statOf } from '../sources/disk.ts';
import { handleOf, soleHandleIn } from './handle.ts';
import { guessedRoutes } from './host-routes.ts';
import { languagesOf } from './i18n.ts';
import { loadConfig } from './load-config.ts';
import { type PluginStart, takeAnnouncedPlugin } from './starlight/started.ts';

/** What a command works on. */
export interface Project {
  options: Options;
  host: Host & { outDir: string };
  /** The user's Astro config without docmoor, if there is one that uses it. */
  astroConfig?: AstroUserConfig;
  /** Set if docmoor is a plugin of Starlight in that config, and so could not be taken out of it. */
  plugin?: PluginStart;
}

export function bareProjectAt(root: string): Project {
  return { options: {}, host: { root, outDir: join(root, '_site'), astro: undefined } };
}

/** Reads the folder's Astro config, if it uses docmoor, without starting Astro. */
export async function configuredProjectAt(root: string): Promise<Project | undefined> {
  const path = ['mjs', 'js', 'ts', 'mts']
    .map((extension) => join(root, `astro.config.${extension}`))
    .find(statOf);
  // A config is code, so one that is not about docmoor is not run.
  if (!path || !readFileSync(path, 'utf8').includes('docmoor')) return undefined;
  const config = await loadConfig(path);
  const integrations = (config.integrations ?? []).flat();
  const handle = soleHandleIn(integrations);
  const plugin = takeAnnouncedPlugin();
  const options = (handle ?? plugin)?.options;
  if (!options) return undefined;

  const folder = (setting: string | URL): string =>
    resolve(root, setting instanceof URL ? fileURLToPath(setting) : setting);
  const { base, site, trailingSlash, build, outDir = 'dist', srcDir = 'src', publicDir = 'public' } = config;
  const pagesDir = join(folder(srcDir), 'pages');
  const astro = { pagesDir, publicDir: folder(publicDir), routes: guessedRoutes(pagesDir, root, config) };
  return {
    options,
    plugin,
    host: {
      root,
      base,
      site,
      trailingSlash,
      format: build?.format ?? 'directory',
      outDir: folder(outDir),
      astro,
      i18n: languagesOf(config.i18n),
      hostPagesDir: plugin && join(folder(srcDir), 'content/docs'),
    },
    astroConfig: { ...config, integrations: integrations.filter((integration) => !handleOf(integration)) },
  };
}
