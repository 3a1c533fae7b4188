import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { rate } from '../check/check-site.ts';
import { checkOutput } from '../check/output.ts';
import type { RatedFinding } from '../model/finding.ts';
import { publishers } from '../publishers.ts';
import { writeFiles, writeManifest } from '../site/output-folder.ts';
import { moveFolderPages } from './folder-pages.ts';
import { mdxFindings } from './mdx.ts';
import type { Session } from './session.ts';

/** Renders every page, ahead of Astro, which only wraps them in the layout. */
export async function renderAll(session: Session): Promise<void> {
  const snapshot = await session.current();
  session.progress('publish');
  // Started now, so that Pagefind's own process works meanwhile. `finishBuild` meets any failure.
  for (const publisher of publishers) snapshot.filesOf(publisher).catch(() => {});
  let done = 0;
  for (const route of snapshot.pages.keys()) {
    session.progress('render', ++done, snapshot.pages.size);
    await session.store(route);
    await nextTurn();
  }
  session.progress('astro');
}

/** Adds docmoor's own files to the written site, checks its HTML, and returns all findings. */
export async function finishBuild(session: Session, folder: string): Promise<RatedFinding[]> {
  const snapshot = await session.current();
  session.progress('finish');
  moveFolderPages(folder, snapshot);
  for (const publisher of publishers) {
    const files = [...(await snapshot.filesOf(publisher))];
    // The project's own file of the same name wins.
    writeFiles(folder, new Map(files.filter(([name]) => !existsSync(join(folder, name)))));
  }
  // Without this, GitHub Pages hides the folders whose names start with an underscore.
  writeFiles(folder, new Map([['.nojekyll', '']]));
  writeManifest(folder, snapshot.site.addresses.base);
  session.progress('verify');
  const { site, findings } = snapshot;
  return [
    ...findings,
    ...rate([...mdxFindings(site.pages, session), ...checkOutput(folder, site)], site.settings),
  ];
}
