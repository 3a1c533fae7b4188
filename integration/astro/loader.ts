/**
 * The content collections of docmoor's pages and symbols. Published as `docmoor/loader`.
 *
 * @module docmoor/loader
 */
import type { Loader, LoaderContext } from 'astro/loaders';
import { UserError } from '../base/errors.ts';
import type { Collections } from './collections.ts';
import { soleHandleIn } from './handle.ts';
import { docmoorSchema, docmoorSymbolSchema } from './schemas.ts';

export type { PageData } from '../site/collection/page-data.ts';
export type { SymbolData } from '../site/collection/symbol-data.ts';
export { docmoorSchema, docmoorSymbolSchema };

/**
 * Loads the pages of the `docmoor()` integration, whose options it shares. The site is built from this
 * collection, so what its schema or a loader around this one changes shows in the pages.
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
    load: async (context) => collectionsOf(context).loadPages(context),
  };
}

/**
 * Loads each symbol of those pages as an entry, which renders as its signature, text and members.
 *
 * @example
 * ```ts
 * export const collections = {
 *   symbols: defineCollection({ loader: docmoorSymbolLoader(), schema: docmoorSymbolSchema() }),
 * };
 * ```
 */
export function docmoorSymbolLoader(): Loader {
  return {
    name: 'docmoor-symbols',
    schema: docmoorSymbolSchema(),
    load: async (context) => collectionsOf(context).loadSymbols(context),
  };
}

/** Vite loads a copy of this module for the content config, so the work is left to the integration's own code. */
function collectionsOf({ config }: LoaderContext): Collections {
  const session = soleHandleIn(config.integrations)?.session;
  if (session) return session.collections;
  throw new UserError(
    "docmoor's loader needs its integration.",
    'Add `docmoor()` to `integrations` in the Astro config.',
  );
}
