import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { deserialize } from 'node:v8';
import { lazily } from '../../base/collections.ts';
import { writeFiles } from '../../base/files.ts';
import { type HtmlLinks, linksToCheck } from '../../check/html-links.ts';
import type { Entry } from '../../site/entry.ts';
import type { SiteFrame } from '../../site/site-frame.ts';
import type { Task } from '../../work/task.ts';

/** What the compiled layout exports. `src/server/` has its source. */
export interface LayoutServer {
  setFrames(frame: SiteFrame, editionFrames: SiteFrame[]): void;
  /** With no entry, it gives the 404 page. */
  render(entry?: Entry): Promise<Response>;
}

export interface Setup {
  server: string;
  siteFolder: string;
  frames: Parameters<LayoutServer['setFrames']>;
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
  start({ server, siteFolder, frames }) {
    const load = lazily(async () => {
      const layout: LayoutServer = await import(pathToFileURL(server).href);
      layout.setFrames(...frames);
      return layout;
    });
    return async ({ name, entryPath }) => {
      const response = await (await load()).render(entryPath && deserialize(readFileSync(entryPath)));
      if (!response.ok) throw new Error(`Astro could not lay out ${name}.`);
      const page = Buffer.from(await response.arrayBuffer());
      writeFiles(siteFolder, new Map([[name, page]]));
      return linksToCheck(page.toString());
    };
  },
};
