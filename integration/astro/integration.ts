import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isDeepStrictEqual } from 'node:util';
import type { AstroConfig, AstroIntegration, HookParameters } from 'astro';
import type { Options } from '../options/options.ts';
import type { Host } from '../options/settings.ts';
import { validateOptions } from '../options/validate.ts';
import { Pipeline } from '../pipeline.ts';
import { refuseToErase } from '../site/output-folder.ts';
import { ProgressLine } from '../terminal.ts';
import { publishFiles, renderAll, verifyBuild } from './build.ts';
import { followCollections } from './collections-in-preview.ts';
import { serveOnRequest } from './dev-server.ts';
import { exchange } from './exchange/plugin.ts';
import { hideStandIns, moveFolderPages } from './folder-pages.ts';
import { type Handle, handleHook, soleHandleIn } from './handle.ts';
import { guessedRoutes, resolvedRoutes } from './host-routes.ts';
import { languagesOf } from './i18n.ts';
import { layoutPlugins } from './layout-plugins.ts';
import { noteOnMarkdownPlugins } from './markdown-plugins.ts';
import { mdxCompiler } from './mdx/compiler.ts';
import { mdxHeadings } from './mdx/headings.ts';
import { mdxPlugins } from './mdx/plugins.ts';
import { offlineConfig } from './offline.ts';
import { copyOutsideVite } from './outside-vite.ts';
import { reportBuild } from './report.ts';
import { dropFallbacks, ownRoutes } from './routes.ts';
import { Session } from './session.ts';
import { siteModule } from './site-module.ts';
import { watchSources } from './watch.ts';

/**
 * Builds a documentation site from the project's source files and manuals.
 *
 * @example
 * ```js
 * export default defineConfig({ integrations: [docmoor({ title: 'Kettle', sources: ['src', 'doc'] })] });
 * ```
 */
export function docmoor(options: Options = {}): AstroIntegration {
  const copy = copyOutsideVite<{ docmoor: typeof docmoor }>(import.meta.url);
  return copy ? copy.docmoor(options) : createIntegration(validateOptions(options));
}

/**
 * The command line runs Astro in a scratch folder, and says with `host` where the project really is.
 * It may have `started` the session already.
 */
export function createIntegration(
  options: Options,
  host: Partial<Host> = {},
  line = new ProgressLine(),
  started?: Session,
): AstroIntegration {
  let session: Session;
  let astroConfig: AstroConfig;
  let refreshPreview: (() => void) | undefined;

  /** Astro runs an added integration after the user's own, so this one sees their settings and their files. */
  const last: AstroIntegration = {
    name: 'docmoor:last',
    hooks: {
      'astro:config:setup': async (setup) => {
        astroConfig = setup.config;
        const wholeHost = { ...hostOf(astroConfig), ...host, isWatched: setup.command === 'dev' };
        session =
          started ?? new Session(new Pipeline(options, wholeHost), line.report, setup.command === 'build');
        await setUp(session, setup);
      },
      'astro:build:done': async (built) => {
        const findings = await verifyBuild(session, built, astroConfig);
        const { site } = await session.current();
        reportBuild(site, findings, line, noteOnMarkdownPlugins(astroConfig, site));
      },
    },
  };

  return {
    name: 'docmoor',
    hooks: {
      [handleHook]: (): Handle => ({ options, session }),
      'astro:config:setup': ({ config, updateConfig }) => {
        soleHandleIn(config.integrations);
        // Said at once, as the integrations that follow form their links by it.
        if (options.routes === 'flat') updateConfig({ build: { format: 'file' } });
        updateConfig({ integrations: [last] });
      },
      'astro:routes:resolved': ({ routes }) => {
        const { astro, root } = session.pipeline.settings;
        const resolved = resolvedRoutes(routes, root, astroConfig);
        if (!astro || isDeepStrictEqual(resolved, astro.routes)) return;
        astro.routes = resolved;
        refreshPreview?.();
      },
      'astro:config:done': ({ config }) => hideStandIns(config.integrations),
      'astro:server:setup': async ({ server, refreshContent }) => {
        // Astro also starts a server without a port while it builds, only to load the content config.
        if (server.config.server.middlewareMode) return;
        serveOnRequest(server, session, astroConfig.i18n !== undefined);
        followCollections(refreshContent, session);
        refreshPreview = await watchSources(server, session);
      },
      'astro:build:start': () => renderAll(session),
      'astro:build:setup': ({ pages }) => dropFallbacks(pages, session.pipeline.settings),
      'astro:build:generated': async ({ dir }) =>
        moveFolderPages(fileURLToPath(dir), await session.current()),
      'astro:build:done': ({ dir }) => publishFiles(session, fileURLToPath(dir)),
    },
  };
}

/** Adds docmoor's routes, and what compiles them, to the project. */
async function setUp(
  session: Session,
  { command, config, injectRoute, updateConfig }: HookParameters<'astro:config:setup'>,
): Promise<void> {
  const { settings } = session.pipeline;
  if (command === 'build') refuseToErase(fileURLToPath(config.outDir), settings);
  if (command === 'build' && settings.offline) updateConfig(offlineConfig);
  for (const route of ownRoutes(config, settings)) injectRoute(route);
  const plugins = layoutPlugins(config, settings, () => siteModule(session));
  updateConfig({
    build: { format: settings.format },
    integrations: await mdxCompiler(config),
    vite: { plugins: [...plugins, exchange(session), ...mdxPlugins(session), mdxHeadings(session)] },
  });
}

function hostOf(config: AstroConfig): Host {
  const { root, base, site, trailingSlash, build, outDir, srcDir, publicDir } = config;
  const pathOf = (url: URL): string => resolve(fileURLToPath(url));
  const pagesDir = pathOf(new URL('pages', srcDir));
  const astro = {
    pagesDir,
    publicDir: pathOf(publicDir),
    routes: guessedRoutes(pagesDir, pathOf(root), config),
  };
  return {
    root: pathOf(root),
    base,
    site,
    trailingSlash,
    format: build.format,
    outDir: pathOf(outDir),
    i18n: languagesOf(config.i18n),
    astro,
  };
}
