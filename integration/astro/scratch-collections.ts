import { defineCollection } from 'astro/content/config';
import type { Loader, LoaderContext } from 'astro/loaders';
import { z } from 'astro/zod';
import { docmoorLoader } from './loader.ts';

/**
 * Astro writes its whole store to one file, which for a large site's HTML takes seconds and 200 MB. No code of
 * the user's can change the HTML here, so it stays out of the store, and the route shows it as it was rendered.
 * Nothing is kept for a later build, so entries need no digests.
 */
const withoutHtml: Loader = {
  name: 'docmoor',
  load({ store, ...context }: LoaderContext) {
    const set: typeof store.set = ({ id, data }) => store.set({ id, data });
    return docmoorLoader().load({ ...context, store: { ...store, set }, generateDigest: () => '' });
  },
};

const schema = z.object({ title: z.string(), description: z.string().optional() });

/** The content config of the Astro project that the command makes when the user has none. */
export const collections: Record<string, unknown> = {
  pages: defineCollection({ loader: withoutHtml, schema }),
};
