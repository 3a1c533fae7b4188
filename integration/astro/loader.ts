/**
 * The content collection of docmoor's pages. Published as `docmoor/loader`.
 *
 * @module docmoor/loader
 */
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import type { Loader, LoaderContext } from 'astro/loaders';
import { z } from 'astro/zod';
import { UserError } from '../base/errors.ts';
import type { Snapshot } from '../snapshot.ts';
import { handleOf } from './handle.ts';
import type { Session } from './session.ts';

/** The `data` of an entry in the collection. */
export interface PageData {
  title: string;
  description?: string;
  kind: 'guide' | 'reference';
  /** Its address below the base, without slashes at the ends. The home page's is empty. */
  route: string;
  href: string;
  /** The language or markup that it was read with. */
  reader: string;
  /** Its source file, from the project's root. */
  file: string;
  sourceUrl?: string;
  editUrl?: string;
  symbols: { name: string; kind: string; anchor: string; signature: string; summary: string }[];
}

/** In the preview, the page being edited is served before the whole collection is rendered again. */
const refreshDelayMilliseconds = 750;

/**
 * Loads the pages of the `docmoor()` integration, whose options it shares.
 *
 * @example
 * ```ts
 * export const collections = { docs: defineCollection({ loader: docmoorLoader(), schema: docmoorSchema() }) };
 * ```
 */
export function docmoorLoader(): Loader {
  return {
    name: 'docmoor',
    schema: docmoorSchema(),
    async load(context) {
      const session = context.config.integrations.map(handleOf).find(Boolean)?.session;
      if (!session) {
        throw new UserError(
          "docmoor's loader needs its integration.",
          'Add `docmoor()` to `integrations` in the Astro config.',
        );
      }
      await fill(context, session, await session.current());
      if (!context.watcher) return;
      session.listeners.set(context.collection, (snapshot) => {
        sleep(refreshDelayMilliseconds)
          .then(() => fill(context, session, snapshot))
          .catch((error) => context.logger.error(String(error)));
      });
    },
  };
}

/** The schema of {@link PageData}. */
export function docmoorSchema(): z.ZodType<PageData> {
  const text = z.string();
  return z.object({
    title: text,
    description: text.optional(),
    kind: z.enum(['guide', 'reference']),
    route: text,
    href: text,
    reader: text,
    file: text,
    sourceUrl: text.optional(),
    editUrl: text.optional(),
    symbols: z.array(z.object({ name: text, kind: text, anchor: text, signature: text, summary: text })),
  });
}

async function fill(context: LoaderContext, session: Session, snapshot: Snapshot): Promise<void> {
  const { store, parseData, generateDigest } = context;
  const stale = new Set(store.keys());
  for (const page of snapshot.site.pages) {
    if ((await session.current()) !== snapshot) return;
    const entry = await session.entry(page.route);
    // The home page is `index`, as in Astro's own loaders, unless a module has that route.
    const id = page.route || (snapshot.pages.has('index') ? '/' : 'index');
    const { html, headings } = entry;
    const content = page.compiled
      ? { deferredRender: true, filePath: page.file.name }
      : { rendered: { html, metadata: { headings } } };
    store.set({
      id,
      data: await parseData({ id, data: { ...entry } }),
      digest: generateDigest({ ...entry }),
      ...content,
    });
    stale.delete(id);
    await nextTurn();
  }
  for (const id of stale) store.delete(id);
}
