import { statSync } from 'node:fs';
import type { HtmlLinks } from '../../check/html-links.ts';
import type { Site } from '../../site/site.ts';
import { editionFrames, siteFrame } from '../../site/site-frame.ts';
import { Batch } from '../../work/batch.ts';
import { Cache } from '../../work/cache.ts';
import { type Setup, task, type Unwritten } from './page-task.ts';

/** The layout itself takes about as long as an entry of this size. */
const layoutSize = 60_000;

/** Writes a site's pages in the compiled layout. */
export class PageWriter {
  readonly #batch: Batch<Setup, Unwritten, HtmlLinks>;
  readonly #pages = new Map<string, () => Promise<HtmlLinks>>();

  constructor(folder: string, site: Site) {
    const { addresses, settings } = site;
    const frame = siteFrame(site);
    const frames = { frame, editionFrames: editionFrames(site, frame) };
    const setup: Setup = { folder, base: addresses.base, site: settings.site, ...frames };
    // The job is to write a file, so there is no result to keep.
    const means = { cache: new Cache(), workers: settings.workers };
    this.#batch = new Batch(task, { ...means, setup, here: task.start(setup), hasOtherWork: true });
  }

  add(page: Unwritten): void {
    const size = layoutSize + (page.entryPath ? statSync(page.entryPath).size : 0);
    this.#pages.set(page.name, this.#batch.add({ input: page, key: [], size }));
  }

  /** Waits until all pages are written, and returns their links by the file's name. */
  async finish(): Promise<Map<string, HtmlLinks>> {
    this.#batch.close();
    const links = new Map<string, HtmlLinks>();
    for (const [name, written] of this.#pages) links.set(name, await written());
    return links;
  }
}
