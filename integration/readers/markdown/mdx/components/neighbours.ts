import { dirname, join } from 'node:path';
import type { Element } from 'hast';
import type { ReadContext } from '../../../../model/readers.ts';
import { element, link } from '../../../../model/tree.ts';
import type { Tag } from './tag.ts';

const frontPages = ['index.md', 'index.mdx', 'README.md', 'README.mdx'];

/** Docusaurus's `<DocCardList />`: a link to each other page of the folder, by the names of the files. */
export function neighbours(tag: Tag, context: ReadContext): Element {
  // A list of its own comes from the site's sidebar, which only Docusaurus has.
  if (tag.value('items')) tag.isComputed = true;
  const pagesIn = (folder: string): string[] =>
    context
      .list(folder)
      .filter((name) => !/^[._]/.test(name))
      .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }))
      .flatMap((name) => {
        const path = join(folder, name);
        if (/\.mdx?$/i.test(name)) return path;
        return frontPages.map((front) => join(path, front)).find((it) => context.isFile(it)) ?? [];
      });
  const cards = pagesIn(dirname(context.file.path))
    .filter((path) => path !== context.file.path)
    .map((path) => link({ target: { kind: 'file', path }, span: tag.span, optional: true }))
    .map((title) => element('li', {}, [title]));
  return element('ul', {}, cards);
}
