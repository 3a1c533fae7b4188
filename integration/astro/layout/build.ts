import { pathToFileURL } from 'node:url';
import { readFiles, writeFiles } from '../../base/files.ts';
import { scratchOutput } from '../../base/scratch.ts';
import { Pipeline } from '../../pipeline.ts';
import type { ProgressLine } from '../../terminal.ts';
import { publishFiles, renderAll, verifyBuild } from '../build.ts';
import type { Project } from '../project.ts';
import { reportBuild } from '../report.ts';
import { Session } from '../session.ts';
import { compiledLayout } from './compiled.ts';
import { PageWriter } from './page-writer.ts';

/**
 * Builds a project that has no Astro config, and returns the scratch folder that holds the site.
 * With none of the user's code to bundle, or to change a collection, each entry goes straight to the compiled layout.
 */
export async function buildWithLayout(project: Project, line: ProgressLine): Promise<string> {
  const session = new Session(new Pipeline(project.options, project.host), line.report, true);
  const { site } = await session.linked();
  // An MDX page is code, which Astro must bundle with the help of the linked site.
  if (site.pages.some(({ compiled }) => compiled))
    return (await import('../run.ts')).buildWithAstro(project, line, session);

  const folder = scratchOutput();
  // A copy would keep their modes, and an installed package may be read-only.
  writeFiles(folder, readFiles(compiledLayout.client));
  const writer = new PageWriter(folder, site);
  writer.add({ name: '404.html' });
  await renderAll(session, (route) =>
    writer.add({ name: site.addresses.outputPath(route), entryPath: session.entryPath(route) }),
  );
  const links = await writer.finish();

  await publishFiles(session, folder);
  const dir = pathToFileURL(folder);
  const findings = await verifyBuild(session, { dir, assets: new Map(), links }, { outDir: dir, build: {} });
  reportBuild(site, findings, line);
  return folder;
}
