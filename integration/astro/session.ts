import { join } from 'node:path';
import { serialize } from 'node:v8';
import { lazily, remember } from '../base/collections.ts';
import { digest } from '../base/digest.ts';
import { scratchFolder, writeWhole } from '../base/scratch.ts';
import type { Outcome, Pipeline } from '../pipeline.ts';
import type { Progress } from '../read/library.ts';
import type { Edition } from '../site/edition.ts';
import { Highlighter } from '../site/render/highlight.ts';
import type { Site } from '../site/site.ts';
import { Snapshot } from '../snapshot.ts';
import { Collections } from './collections.ts';
import { editionOf, type PackedEdition, pack, shelve } from './editions.ts';

/**
 * What the hooks and the content loader of one Astro run share. Rendered pages reach the site's route
 * as files, because Astro runs routes apart from integrations, and bundling them all would be slow.
 */
export class Session {
  readonly pipeline: Pipeline;
  readonly progress: Progress;
  readonly collections = new Collections(this);
  /** Told in the preview when the current snapshot has changed, each under a name of its own. */
  readonly listeners = new Map<string, () => Promise<void> | void>();
  /** Holds the files that the routes read and write. */
  readonly sharedFolder = lazily(() => scratchFolder('docmoor-pages-'));
  readonly #highlighter: Highlighter;
  readonly #isBuild: boolean;
  readonly #stored = new Map<string, Promise<void>>();
  /** What the project's collections have made of a linked snapshot. */
  readonly #shown = new WeakMap<Snapshot, Snapshot>();
  #snapshot: Promise<Snapshot> | undefined;

  constructor(pipeline: Pipeline, progress: Progress, isBuild = false) {
    this.#isBuild = isBuild;
    this.pipeline = pipeline;
    this.progress = progress;
    this.#highlighter = new Highlighter(pipeline.settings);
  }

  /** The site as the pipeline found it, which the loaders start from. */
  linked(): Promise<Snapshot> {
    this.#snapshot ??= this.#take(this.progress);
    return this.#snapshot;
  }

  /** The site to show. In the preview, a saved page is here ahead of the collections. */
  async current(): Promise<Snapshot> {
    const linked = await this.linked();
    return this.#shown.get(linked) ?? linked;
  }

  /** Takes the pages from the project's collections, once Astro has run their loaders. */
  async showCollections(): Promise<void> {
    const linked = await this.linked();
    this.#shown.set(linked, await this.collections.shown(linked));
    this.#stored.clear();
    await this.#announce();
  }

  /** Reads again what has changed. If that fails, the last good snapshot stays current. */
  async update(): Promise<Snapshot> {
    const previous = this.linked();
    const next = previous.then(async () => {
      const snapshot = await this.#take();
      this.#stored.clear();
      return snapshot;
    });
    this.#snapshot = next.catch(() => previous);
    const snapshot = await next;
    await this.#announce();
    return snapshot;
  }

  /** Where the route finds a page's entry. */
  entryPath(route: string): string {
    return join(this.sharedFolder(), digest([route]));
  }

  /** Renders a page to its entry path, unless that is done. */
  async store(route: string): Promise<void> {
    const render = (await this.current()).pages.get(route);
    if (!render) return;
    await remember(this.#stored, route, async () => {
      writeWhole(this.entryPath(route), serialize(await render()));
    });
  }

  async #announce(): Promise<void> {
    for (const listener of this.listeners.values()) await listener();
  }

  async #take(progress?: Progress): Promise<Snapshot> {
    const outcome = await (this.#isBuild ? this.#runForBuild(progress) : this.#runForPreview(progress));
    return new Snapshot(outcome, this.#highlighter);
  }

  /** A build renders every page, so highlighting starts at once, and each release is made in full. */
  #runForBuild(progress?: Progress): Promise<Outcome> {
    const ahead = this.#highlighter.ahead();
    const make = (site: Site): Promise<PackedEdition> => {
      this.#highlighter.startOn(site.pages);
      return pack(this.#editionOf(site), this.progress);
    };
    return this.pipeline
      .run(progress, { onPage: ahead.add, make, open: shelve, isPlain: true })
      .finally(ahead.close);
  }

  /** The preview renders only the pages that are visited. */
  #runForPreview(progress?: Progress): Promise<Outcome> {
    return this.pipeline.run(progress, { make: async (site) => site, open: (site) => this.#editionOf(site) });
  }

  #editionOf(site: Site): Edition {
    return editionOf(new Snapshot({ site, findings: [] }, this.#highlighter));
  }
}
