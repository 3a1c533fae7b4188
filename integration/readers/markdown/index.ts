import type { Markup, NavigationDraft, ReadContext } from '../../model/readers.ts';

/** CommonMark with GitHub's extensions. Comments in the dialect `jsdoc` may also hold `{@link}` tags. */
export const markdown: Markup = {
  name: 'markdown',
  extensions: ['.md', '.markdown'],
  async read(text, context, frontMatter) {
    const { readGuide } = await import('./read.ts');
    const { placed } = await import('./flavours/place.ts');
    return placed(readGuide(text, context), frontMatter, context);
  },
  readNavigation,
  async readComments(comments, context, dialect) {
    const { readComment } = await import('./read.ts');
    return comments.map((comment) => readComment(comment, context, dialect));
  },
};

/** Markdown with imports, components and expressions. Reading it runs none of them. */
export const mdx: Markup = {
  name: 'mdx',
  extensions: ['.mdx'],
  async read(text, context, frontMatter) {
    const { readMdx } = await import('./mdx/read.ts');
    const { placed } = await import('./flavours/place.ts');
    return placed(readMdx(text, context), frontMatter, context);
  },
  readNavigation,
};

async function readNavigation(context: ReadContext): Promise<NavigationDraft> {
  const { readSidebar } = await import('./flavours/navigation/read.ts');
  return readSidebar(context);
}
