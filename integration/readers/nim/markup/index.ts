import type { Markup } from '../../../model/readers.ts';
import { spellHeading } from '../advice/headings.ts';
import { layOut } from '../advice/layout.ts';
import { recognises } from './recognises.ts';

/** The Markdown and reStructuredText of `nim doc`, for manuals and for doc comments. */
export const nimMarkup: Markup = {
  name: 'nim',
  extensions: ['.md', '.rst'],
  sharedExtensions: ['.txt'],
  recognises,
  spellHeading,
  layOut,
  read: async (text, context) => (await import('./read.ts')).readManual(text, context),
  readComments: async (...given) => (await import('./read.ts')).readComments(...given),
};
