import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, extname, join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import type { AstroInlineConfig } from 'astro';
import { scratchFolder } from '../base/scratch.ts';
import { Pipeline } from '../pipeline.ts';
import type { ProgressLine } from '../terminal.ts';
import { createIntegration } from './integration.ts';
import type { Project } from './project.ts';
import { Session } from './session.ts';

/** Builds the site into a scratch folder that lasts as long as the process, and returns that. */
export async function buildWithAstro(project: Project, line: ProgressLine): Promise<string> {
  const started = project.astroConfig ? undefined : await startSession(project, line);
  const config = inlineConfig(project, line, started);
  if (!project.astroConfig) declareCollection(config.root);
  // Astro wants its output below the folder that it runs in.
  const outDir = scratchFolder('docmoor-', join(config.root, '.astro'));
  await (await loadAstro()).build({ ...config, outDir, logLevel: 'silent' });
  return outDir;
}

/** Starts the preview, and returns the port that it listens on. */
export async function serveWithAstro(
  project: Project,
  line: ProgressLine,
  server: { port: number; host: string },
): Promise<number> {
  const config = { ...inlineConfig(project, line), server: { ...project.astroConfig?.server, ...server } };
  const { address } = await (await loadAstro()).dev({ ...config, logLevel: 'error' });
  return address.port;
}

/** With no config to wait for, threads can read the project while this one loads Astro. */
async function startSession({ options, host }: Project, line: ProgressLine): Promise<Session> {
  const session = new Session(new Pipeline(options, { ...host, isAheadOfAstro: true }), line.report, true);
  // The hooks meet any failure.
  session.linked().catch(() => {});
  await nextTurn();
  return session;
}

async function loadAstro(): Promise<typeof import('astro')> {
  // Nothing touches the network unless the user configures it to.
  process.env.ASTRO_TELEMETRY_DISABLED = '1';
  process.env.ASTRO_DISABLE_UPDATE_CHECK = 'true';
  return import('astro');
}

function inlineConfig(
  { options, host, astroConfig, plugin }: Project,
  line: ProgressLine,
  started?: Session,
): AstroInlineConfig & { root: string } {
  if (plugin) Object.assign(plugin, { options, host, line });
  const own = plugin ? [] : [createIntegration(options, host, line, started)];
  const shared = { base: host.base, site: host.site, configFile: false } as const;
  if (astroConfig) {
    return {
      ...astroConfig,
      ...shared,
      root: host.root,
      integrations: [...own, ...(astroConfig.integrations ?? [])],
    };
  }
  const root = bareProject();
  return {
    ...shared,
    root,
    cacheDir: join(root, 'cache'),
    devToolbar: { enabled: false },
    integrations: own,
    vite: { cacheDir: join(root, 'cache/vite') },
  };
}

/** An empty Astro project outside the user's folder, so that nothing is left behind there. */
function bareProject(): string {
  const root = scratchFolder('docmoor-');
  const modules = dirname(dirname(createRequire(import.meta.url).resolve('astro/package.json')));
  symlinkSync(modules, join(root, 'node_modules'), 'junction');
  mkdirSync(join(root, 'src/pages'), { recursive: true });
  writeFileSync(join(root, 'package.json'), '{ "type": "module" }');
  // Astro keeps its intermediate files below the current folder. docmoor's own paths are all absolute by now.
  process.chdir(root);
  return root;
}

/** The preview does without it: no schema could change a page, and every page would be rendered at each save. */
function declareCollection(root: string): void {
  const path = fileURLToPath(new URL(`scratch-collections${extname(import.meta.url)}`, import.meta.url));
  const source = `export { collections } from ${JSON.stringify(path.replaceAll('\\', '/'))};`;
  writeFileSync(join(root, 'src/content.config.mjs'), source);
}
