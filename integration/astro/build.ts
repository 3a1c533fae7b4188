import { existsSync } from 'node:fs';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import type { AstroConfig } from 'astro';
import { writeFiles } from '../base/files.ts';
import { rate } from '../check/check-site.ts';
import { checkOutput, type OutputFacts } from '../check/output.ts';
import type { RatedFinding } from '../model/finding.ts';
import { publishers } from '../publishers.ts';
import { forwardingPage } from '../site/files/redirects.ts';
import { hasRoomFor } from '../site/output-folder.ts';
import { writeManifest } from '../site/output-manifest.ts';
import type { Publisher, SiteFiles } from '../site/publisher.ts';
import { type Built, contestedPages } from './contested-pages.ts';
import { copyToFormerFiles } from './former-files.ts';
import { mdxFindings } from './mdx/failures.ts';
import { finishOffline } from './offline.ts';
import type { Session } from './session.ts';

/** Takes every page from the collections, or else renders it, and begins the other files. Astro only adds the layout. */
export async function renderAll(session: Session, onStored?: (route: string) => void): Promise<void> {
  await session.showCollections();
  const snapshot = await session.current();
  const begin = (some: Publisher[]): void => {
    session.progress('publish');
    // `publishFiles` meets any failure.
    for (const publisher of some) snapshot.filesOf(publisher).catch(() => {});
  };
  begin(publishers.filter(({ worksElsewhere }) => worksElsewhere));
  let done = 0;
  for (const route of snapshot.pages.keys()) {
    session.progress('render', ++done, snapshot.pages.size);
    await session.store(route);
    onStored?.(route);
    await nextTurn();
  }
  begin(publishers);
  // Asked for now, while the pages may be laid out in a thread.
  void snapshot.findings;
  session.progress('astro');
}

/** Adds docmoor's own files to the written site, wherever the project has nothing of its own. */
export async function publishFiles(session: Session, folder: string): Promise<void> {
  const snapshot = await session.current();
  const { site } = snapshot;
  session.progress('finish');
  const isFree = (name: string): boolean => hasRoomFor(folder, name) && !site.host.fixed.has(name);
  const add = (files: SiteFiles): void =>
    writeFiles(folder, new Map([...files].filter(([name]) => isFree(name))));
  for (const publisher of publishers) add(await snapshot.filesOf(publisher));
  for (const edition of site.editions) {
    for (const publisher of publishers) {
      const files = [...(await edition.filesOf(publisher))];
      add(new Map(files.map(([name, content]) => [`${edition.folder}/${name}`, content])));
    }
  }
  copyToFormerFiles(folder, site);
  // Without this, GitHub Pages hides the folders whose names start with an underscore.
  add(new Map([['.nojekyll', '']]));
  // The home page was left to a catch-all route of the project, which may have made none.
  const [first] = site.settings.pages === false ? [] : site.pages;
  if (first && !site.host.fixed.has('') && !site.host.servesOnDemand(''))
    add(new Map([['index.html', forwardingPage(first, site)]]));
}

/** Checks the finished site's HTML, and returns all findings. */
export async function verifyBuild(
  session: Session,
  built: Built & Pick<OutputFacts, 'links'>,
  { outDir, build }: { outDir: URL; build: Pick<AstroConfig['build'], 'assetsPrefix'> },
): Promise<RatedFinding[]> {
  const { site, findings } = await session.current();
  const folder = fileURLToPath(built.dir);
  session.progress('verify');
  const editions = site.editions.map((edition) => edition.folder);
  const late = [
    ...mdxFindings(site.pages, session),
    ...contestedPages(built, site),
    ...checkOutput(folder, site, {
      assetsPrefixes: prefixesOf(build.assetsPrefix),
      editions,
      links: built.links,
    }),
  ];
  await finishOffline(folder, site);
  // With an adapter, the static files are in a folder of their own beside the server.
  for (const written of new Set([folder, fileURLToPath(outDir)].filter(existsSync)))
    writeManifest(written, site.addresses.base);
  return [...findings, ...rate(late, site.settings)];
}

/** There may be one for each extension. */
function prefixesOf(assetsPrefix: AstroConfig['build']['assetsPrefix']): string[] {
  return typeof assetsPrefix === 'string' ? [assetsPrefix] : Object.values(assetsPrefix ?? {});
}
