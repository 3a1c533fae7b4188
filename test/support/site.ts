import { linkOf } from '../../integration/links/link-to.ts';
import type { Options } from '../../integration/options/options.ts';
import type { Host } from '../../integration/options/settings.ts';
import { Pipeline } from '../../integration/pipeline.ts';
import { Highlighter } from '../../integration/site/render/highlight.ts';
import { Snapshot } from '../../integration/snapshot.ts';
import { type Files, project } from './project.ts';

/** Reads, links and checks files, and renders pages on request. Astro is not started. */
export function siteOf(files: Files, options: Options = {}, host: Partial<Host> = {}) {
  return siteAt(project(files), options, host);
}

export async function siteAt(root: string, options: Options = {}, host: Partial<Host> = {}) {
  const pipeline = new Pipeline({ cache: false, ...options }, { root, ...host });
  const snapshot = new Snapshot(await pipeline.run(), new Highlighter(pipeline.settings));
  const { site, findings } = snapshot;
  const page = (route: string) => {
    const found = site.pages.find((candidate) => candidate.route === route);
    if (!found) throw new Error(`no page "${route}" among ${site.pages.map(({ route }) => `"${route}"`)}`);
    return found;
  };
  return {
    root,
    site,
    snapshot,
    findings,
    page,
    /** As `file:line:column code`. */
    reported: findings.map(({ file, line, column, code }) => `${file}:${line}:${column} ${code}`),
    /** Where the links in a page's text lead, in order. One that did not resolve is `undefined`. */
    hrefs: (route: string) =>
      page(route)
        .references.filter(({ target }) => target.kind !== 'type')
        .map((reference) => linkOf(page(route), reference)?.href),
    html: async (route: string) => (await snapshot.pages.get(route)?.())?.html ?? '',
  };
}
