import { pathToFileURL } from 'node:url';
import { lazily } from '../../base/collections.ts';
import { writeFiles } from '../../base/files.ts';
import { type HtmlLinks, linksToCheck } from '../../check/html-links.ts';
import type { Entry } from '../../site/entry.ts';
import type { SiteFrame } from '../../site/site-frame.ts';
import type { Task } from '../../work/task.ts';
import { readEntry } from '../exchange/files.ts';
import { compiledLayout } from './compiled.ts';

/** What the compiled layout exports. `src/server/` has its source. */
export interface LayoutServer {
  /** What lays out each entry of a site. With no entry, it gives the 404 page. */
  layoutFor(setup: Setup): (entry?: Entry) => Promise<Response>;
}

export interface Setup {
  /** Where the site is written. */
  folder: string;
  base: string;
  site: string | undefined;
  frame: SiteFrame;
  editionFrames: SiteFrame[];
}

export interface Unwritten {
  /** From the site's folder. */
  name: string;
  entryPath?: string;
}

/** Puts an entry in the layout and writes the page. Its links are found here too, while the text is at hand. */
export const task: Task<Setup, Unwritten, HtmlLinks> = {
  module: import.meta.url,
  threadSize: 30_000_000,
  start(setup) {
    const load = lazily(async () => {
      const server: LayoutServer = await import(pathToFileURL(compiledLayout.server).href);
      return server.layoutFor(setup);
    });
    return async ({ name, entryPath }) => {
      const layOut = await load();
      const response = await layOut(entryPath ? await readEntry(entryPath) : undefined);
      if (!response.ok) throw new Error(`Astro could not lay out ${name}.`);
      const page = Buffer.from(await response.arrayBuffer());
      writeFiles(setup.folder, new Map([[name, page]]));
      return linksToCheck(page.toString());
    };
  },
};
