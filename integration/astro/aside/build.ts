import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { writeWhole } from '../../base/scratch.ts';
import { Pipeline } from '../../pipeline.ts';
import type { Progress } from '../../read/library.ts';
import type { ProgressLine } from '../../terminal.ts';
import { publishFiles, renderAll, verifyBuild } from '../build.ts';
import { moveFolderPages } from '../folder-pages.ts';
import type { Project } from '../project.ts';
import { reportBuild } from '../report.ts';
import { scratchOutDir } from '../scratch-project.ts';
import { Session } from '../session.ts';
import { siteModule, siteModuleToCome } from '../site-module.ts';
import type { AstroProcess } from './astro-process.ts';

/** With more than this, the build waits for this process and not for Astro. */
const manyFiles = 50;

/**
 * Builds a project that has no Astro config, and returns the scratch folder that holds the site.
 *
 * None of the user's code runs in Astro then, so it bundles while this process reads, and writes each page as
 * soon as that is rendered. No collection is declared: Astro would wait for it, and nothing could change it.
 */
export async function buildBeside(
  astro: AstroProcess,
  project: Project,
  line: ProgressLine,
): Promise<string> {
  const progress: Progress = (stage, done, total = 0) => {
    if (done === 1 && total > manyFiles) astro.giveWay();
    line.report(stage, done, total);
  };
  const session = new Session(new Pipeline(project.options, project.host), progress, true);
  const [outDir, sitePath] = [scratchOutDir(astro.root), join(astro.root, 'site.mjs')];
  const settings = { ...session.pipeline.settings, languages: [], markups: [], readers: [] };
  await astro.send({ settings, outDir, siteModule: siteModuleToCome(sitePath) });

  const snapshot = await session.linked();
  // An MDX page is code, which Astro must bundle with the help of the linked site.
  if (snapshot.site.pages.some(({ compiled }) => compiled)) {
    astro.stop();
    return (await import('../run.ts')).buildWithAstro(project, line, session);
  }
  writeWhole(sitePath, await siteModule(session));
  await renderAll(session);
  await astro.finished;

  moveFolderPages(outDir, snapshot);
  await publishFiles(session, outDir);
  const dir = pathToFileURL(outDir);
  const findings = await verifyBuild(session, { dir, assets: new Map() }, { outDir: dir, build: {} });
  reportBuild(snapshot.site, findings, line);
  return outDir;
}
