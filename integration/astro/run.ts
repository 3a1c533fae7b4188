import { writeFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroInlineConfig } from 'astro';
import type { ProgressLine } from '../terminal.ts';
import { createIntegration } from './integration.ts';
import type { Project } from './project.ts';
import { loadAstro, scratchConfig, scratchOutDir, scratchProject } from './scratch-project.ts';
import type { Session } from './session.ts';

/** Builds the site into a scratch folder that lasts as long as the process, and returns that. */
export async function buildWithAstro(
  project: Project,
  line: ProgressLine,
  started?: Session,
): Promise<string> {
  const config = inlineConfig(project, line, started);
  if (!project.astroConfig) declareCollection(config.root);
  const outDir = scratchOutDir(config.root);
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

function inlineConfig(
  { options, host, astroConfig, plugin }: Project,
  line: ProgressLine,
  started?: Session,
): AstroInlineConfig & { root: string } {
  // The rest of a config's settings are best known to Astro, as an integration may change them.
  const known = astroConfig ? { outDir: host.outDir } : host;
  if (plugin) Object.assign(plugin, { options, host: known, line });
  const own = plugin ? [] : [createIntegration(options, known, line, started)];
  const shared = { base: host.base, site: host.site, configFile: false } as const;
  if (astroConfig) {
    return {
      ...astroConfig,
      ...shared,
      root: host.root,
      integrations: [...own, ...(astroConfig.integrations ?? [])],
    };
  }
  const root = scratchProject();
  // docmoor's own paths are all absolute by now.
  process.chdir(root);
  return { ...scratchConfig(root), ...shared, integrations: own };
}

/** The preview does without it: no schema could change a page, and every page would be rendered at each save. */
function declareCollection(root: string): void {
  const path = fileURLToPath(new URL(`scratch-collections${extname(import.meta.url)}`, import.meta.url));
  writeFileSync(
    join(root, 'src/content.config.mjs'),
    `export { collections } from ${JSON.stringify(path.replaceAll('\\', '/'))};`,
  );
}
