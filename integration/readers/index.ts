import type { Readers } from '../options/settings.ts';
import { asciidoc } from './asciidoc/index.ts';
import { markdown, mdx } from './markdown/index.ts';
import { motoko } from './motoko/index.ts';
import { nim } from './nim/index.ts';
import { nimMarkup } from './nim/markup/index.ts';
import { typescript } from './typescript/index.ts';

/** These have no privileges: the `languages` and `markups` options add to the same lists. */
export const builtInReaders: Readers = {
  languages: [nim, motoko, typescript],
  markups: [nimMarkup, markdown, mdx, asciidoc],
};
