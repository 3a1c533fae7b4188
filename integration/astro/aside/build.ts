import { pathToFileURL } from 'node:url';
import { Pipeline } from '../../pipeline.ts';
import type { ProgressLine } from '../../terminal.ts';
import { publishFiles, renderAll, verifyBuild } from '../build.ts';
import type { Project } from '../project.ts';
import { reportBuild } from '../report.ts';
import { Session } from '../session.ts';
import type { CompiledLayout } from './layout.ts';
import { PageWriter } from './page-writer.ts';

/**
 * Builds a project that has no Astro config, and returns the scratch folder that holds the site.
 *
 * None of the user's code runs in Astro then, so it only compiles the layout, while this process reads.
 * No collection is declared: Astro would wait for it, and nothing could change it.
 */
export async function buildBeside(
  layout: CompiledLayout,
  project: Project,
  line: ProgressLine,
): Promise<string> {
  const session = new Session(new Pipeline(project.options, project.host), line.report, true);
  const { site } = await session.linked();
  // An MDX page is code, which Astro must bundle with the help of the linked site.
  if (site.pages.some(({ compiled }) => compiled)) {
    layout.abandon();
    return (await import('../run.ts')).buildWithAstro(project, line, session);
  }
  const writer = new PageWriter(layout, site);
  writer.add({ name: '404.html' });
  await renderAll(session, (route) =>
    writer.add({ name: site.addresses.outputPath(route), entryPath: session.entryPath(route) }),
  );
  const links = await writer.finish();

  await publishFiles(session, layout.siteFolder);
  const dir = pathToFileURL(layout.siteFolder);
  const findings = await verifyBuild(session, { dir, assets: new Map(), links }, { outDir: dir, build: {} });
  reportBuild(site, findings, line);
  return layout.siteFolder;
}
