import { markdown, mdx } from './markup/markdown/index.ts';
import type { Readers } from './options/settings.ts';

/** These have no privileges: the `languages` and `markups` options add to the same lists. */
export const builtInReaders: Readers = {
  languages: [],
  markups: [markdown, mdx, ],
};
