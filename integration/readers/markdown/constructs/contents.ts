import type { Construct } from './construct.ts';

const mark = /(?:\[\[toc\]\]|\[toc\]|<TOCInline\b[^<>\n]*\/>)[ \t]*$/dimy;

/** The place for a table of contents. It is left empty, since every page has one beside its text. */
export const contentsMarks: Construct = () => ({
  blocks: [{ pattern: mark, read: () => ({ build: () => [] }) }],
});
