import type { Markup } from '../../model/readers.ts';

/** CommonMark with GitHub's extensions. Comments in the dialect `jsdoc` may also hold `{@link}` tags. */
export const markdown: Markup = {
  name: 'markdown',
  extensions: ['.md', '.markdown'],
  async read(text, context) {
    const { readGuide } = await import('./read.ts');
    return readGuide(text, context);
  },
  async readComments(comments, context, dialect) {
    const { readComment } = await import('./read.ts');
    return comments.map((comment) => readComment(comment, context, dialect));
  },
};

/** Markdown with imports, components and expressions. Reading it runs none of them. */
export const mdx: Markup = {
  name: 'mdx',
  extensions: ['.mdx'],
  async read(text, context) {
    const { readMdx } = await import('./mdx/read.ts');
    return readMdx(text, context);
  },
};
