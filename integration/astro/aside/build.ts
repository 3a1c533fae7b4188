import { pathToFileURL } from 'node:url';
import { Pipeline } from '../../pipeline.ts';
import type { ProgressLine } from '../../terminal.ts';
import { publishFiles, renderAll, verifyBuild } from '../build.ts';
import { moveFolderPages } from '../folder-pages.ts';
import type { Project } from '../project.ts';
import { reportBuild } from '../report.ts';
import { scratchOutDir } from '../scratch-project.ts';
import { Session } from '../session.ts';
import type { AstroProcess } from './astro-process.ts';
import { declarePages } from './collection.ts';

/**
 * Builds a project that has no Astro config, and returns the scratch folder that holds the site.
 * None of the user's code runs in Astro then, so it can load and bundle while this process reads and renders.
 */
export async function buildBeside(
  astro: AstroProcess,
  project: Project,
  line: ProgressLine,
): Promise<string> {
  const session = new Session(new Pipeline(project.options, project.host), line.report, true);
  const snapshot = await session.linked();
  // An MDX page is code, which Astro compiles with the help of the linked site.
  if (snapshot.site.pages.some(({ compiled }) => compiled)) {
    astro.stop();
    return (await import('../run.ts')).buildWithAstro(project, line, session);
  }
  const outDir = scratchOutDir(astro.root);
  await astro.send({
    settings: { ...snapshot.site.settings, languages: [], markups: [], readers: [] },
    outDir,
    siteModule: await declarePages(session, astro.root),
  });
  await renderAll(session, () => astro.send('rendered'));
  await astro.finished;

  moveFolderPages(outDir, snapshot);
  await publishFiles(session, outDir);
  const dir = pathToFileURL(outDir);
  const findings = await verifyBuild(session, { dir, assets: new Map() }, { outDir: dir, build: {} });
  reportBuild(snapshot.site, findings, line);
  return outDir;
}
