import { remember } from './base/collections.ts';
import type { LinkedPage } from './links/linked.ts';
import type { RatedFinding } from './model/finding.ts';
import type { Outcome } from './pipeline.ts';
import { publishers } from './publishers.ts';
import type { Entry } from './site/entry.ts';
import type { Publisher, SiteFiles } from './site/publisher.ts';
import type { Highlighter } from './site/render/highlight.ts';
import { type PageContent, renderPage } from './site/render/render-page.ts';
import type { Site } from './site/site.ts';
import { sitePages } from './site/site-pages.ts';

/** The site as one run of the pipeline found it. Pages and files are made when they are first asked for. */
export class Snapshot {
  readonly site: Site;
  readonly highlighter: Highlighter;
  /** What renders each route. */
  readonly pages: Map<string, () => Promise<Entry>>;
  readonly #outcome: Outcome;
  readonly #published = new Map<Publisher, Promise<SiteFiles>>();
  readonly #rendered: Map<string, PageContent> | undefined;
  readonly #contents = new Map<LinkedPage, Promise<PageContent>>();

  /** The `rendered` pages, by route, are shown as they are given. */
  constructor(outcome: Outcome, highlighter: Highlighter, rendered?: Map<string, PageContent>) {
    this.#outcome = outcome;
    this.site = outcome.site;
    this.highlighter = highlighter;
    this.pages = sitePages(this.site, highlighter, rendered);
    this.#rendered = rendered;
  }

  get findings(): RatedFinding[] {
    return this.#outcome.findings;
  }

  /** A page without its surroundings, for the collections. It is rendered once however many of them ask. */
  contentOf(page: LinkedPage): Promise<PageContent> {
    return remember(
      this.#contents,
      page,
      async () => this.#rendered?.get(page.route) ?? renderPage(page, this.site, this.highlighter),
    );
  }

  /** The publishers whose files may include a path. */
  publishersOf(path: string): Publisher[] {
    return publishers.filter((publisher) => publisher.serves(path, this.site));
  }

  filesOf(publisher: Publisher): Promise<SiteFiles> {
    return remember(this.#published, publisher, async () => publisher.publish(this.site));
  }
}
