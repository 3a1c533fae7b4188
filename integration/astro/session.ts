import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { remember } from '../base/collections.ts';
import { scratchFolder } from '../base/scratch.ts';
import type { Pipeline, Progress } from '../pipeline.ts';
import type { Entry } from '../site/entry.ts';
import { Highlighter } from '../site/render/highlight.ts';
import { Snapshot } from '../snapshot.ts';

/**
 * What the hooks and the content loader of one Astro run share. Rendered pages reach the site's route
 * as files, because Astro runs routes apart from integrations, and bundling them all would be slow.
 */
export class Session {
  readonly pipeline: Pipeline;
  readonly progress: Progress;
  /** Called with each new snapshot in the preview, by the name of the collection that listens. */
  readonly listeners = new Map<string, (snapshot: Snapshot) => void>();
  readonly #highlighter: Highlighter;
  readonly #stored = new Map<string, Promise<void>>();
  #snapshot: Promise<Snapshot> | undefined;
  #folder: string | undefined;

  constructor(pipeline: Pipeline, progress: Progress) {
    this.pipeline = pipeline;
    this.progress = progress;
    this.#highlighter = new Highlighter(pipeline.settings.languages);
  }

  current(): Promise<Snapshot> {
    this.#snapshot ??= this.#take(this.progress);
    return this.#snapshot;
  }

  /** Reads again what has changed. If that fails, the last good snapshot stays current. */
  async update(): Promise<Snapshot> {
    const previous = this.current();
    const next = previous.then(async () => {
      const snapshot = await this.#take();
      this.#stored.clear();
      return snapshot;
    });
    this.#snapshot = next.catch(() => previous);
    const snapshot = await next;
    for (const listener of this.listeners.values()) listener(snapshot);
    return snapshot;
  }

  /** Where the route finds a page's entry. */
  entryPath(route: string): string {
    this.#folder ??= scratchFolder('docmoor-pages-');
    return join(this.#folder, `${createHash('sha256').update(route).digest('hex')}.json`);
  }

  /** Renders a page to its entry path, unless that is done. */
  async store(route: string): Promise<void> {
    const render = (await this.current()).pages.get(route);
    if (!render) return;
    await remember(this.#stored, route, async () => {
      writeFileSync(this.entryPath(route), JSON.stringify(await render()));
    });
  }

  async entry(route: string): Promise<Entry> {
    await this.store(route);
    return JSON.parse(readFileSync(this.entryPath(route), 'utf8'));
  }

  async #take(progress?: Progress): Promise<Snapshot> {
    return new Snapshot(await this.pipeline.run(progress), this.#highlighter);
  }
}
