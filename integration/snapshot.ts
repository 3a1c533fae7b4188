import type { LinkedSite } from './links/link-site.ts';
import { remember } from './model/collections.ts';
import type { Diagnostic } from './model/diagnostic.ts';
import type { Publisher, SiteFiles } from './outputs/publisher.ts';
import type { Outcome } from './pipeline.ts';
import type { Entry } from './render/entry.ts';
import type { Highlighter } from './render/highlight.ts';
import { sitePages } from './render/site-pages.ts';

/** The site as one run of the pipeline found it. Pages and files are made when they are first asked for. */
export class Snapshot {
  readonly site: LinkedSite;
  readonly diagnostics: Diagnostic[];
  readonly highlighter: Highlighter;
  /** What renders each route. */
  readonly pages: Map<string, () => Promise<Entry>>;
  readonly #published = new Map<Publisher, Promise<SiteFiles>>();

  constructor({ site, diagnostics }: Outcome, highlighter: Highlighter) {
    this.site = site;
    this.diagnostics = diagnostics;
    this.highlighter = highlighter;
    this.pages = sitePages(site, highlighter);
  }

  filesOf(publisher: Publisher): Promise<SiteFiles> {
    return remember(this.#published, publisher, async () => publisher.publish(this.site));
  }
}
