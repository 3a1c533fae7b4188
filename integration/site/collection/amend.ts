import type { LinkedPage } from '../../links/linked.ts';
import { generatedPage } from '../generated/page.ts';
import type { PageContent } from '../render/render-page.ts';
import { descriptionOf } from '../render/summary.ts';
import { haveSameTitle, retitledHtml, retitledTree } from './retitle.ts';

/** An entry as a collection holds it, after the project's schema and loader have had their say. */
export interface StoredEntry {
  data: Record<string, unknown>;
  rendered?: { html: string };
}

/** The fields that the layout shows and a schema may change. A page's address is not one: links lead there. */
const amendable = ['title', 'description', 'sourceUrl', 'editUrl'] as const;

/** A page's content with what its entry says. A field that the schema leaves out stays as it was. */
export function amendedContent(content: PageContent, { data, rendered }: StoredEntry): PageContent {
  const amended = { ...content, html: rendered?.html ?? content.html };
  for (const field of amendable) {
    const value = data[field];
    if (typeof value === 'string') amended[field] = value;
    else if (field in data && field !== 'title') amended[field] = undefined;
  }
  // A loader that wrote a heading of its own keeps it.
  if (amended.title === content.title || !haveSameTitle(amended.html, content.html)) return amended;
  const first = content.headings.find(({ depth }) => depth === 1);
  return {
    ...amended,
    html: retitledHtml(amended.html, amended.title),
    headings: content.headings.map((heading) =>
      heading === first ? { ...first, text: amended.title } : heading,
    ),
  };
}

/** The content of an entry that the project's loader added. */
export function addedContent(id: string, entry: StoredEntry): PageContent {
  const content = amendedContent(generatedPage(id, '', []), { data: entry.data });
  const html = entry.rendered?.html ?? '';
  return { ...content, html: /<h1\b/.test(html) ? html : content.html + html };
}

/**
 * Carries a change over to the linked page, so that the sidebar, the search and the page's copies show it too.
 * The page is changed in place because links hold on to it. What was read from its file is not touched.
 */
export function amendPage(
  page: LinkedPage,
  { title, description }: Pick<PageContent, 'title' | 'description'>,
): void {
  if (title !== page.title) Object.assign(page, { title, body: retitledTree(page.body, title) });
  if (description !== descriptionOf(page)) page.description = description;
}
