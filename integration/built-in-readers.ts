import { motoko } from './languages/motoko/index.ts';
import { nim } from './languages/nim/index.ts';
import { typescript } from './languages/typescript/index.ts';
import { asciidoc } from './markup/asciidoc/index.ts';
import { markdown, mdx } from './markup/markdown/index.ts';
import { nimMarkup } from './markup/nim/index.ts';
import type { Readers } from './options/settings.ts';

/** These have no privileges: the `languages` and `markups` options add to the same lists. */
export const builtInReaders: Readers = {
  languages: [nim, motoko, typescript],
  markups: [nimMarkup, markdown, mdx, asciidoc],
};
