import type { ElementContent } from 'hast';
import { element } from '../../model/tree.ts';
import { htmlOf } from '../render/html.ts';
import type { PageContent } from '../render/render-page.ts';

/** A page that has no source file. */
export function generatedPage(title: string, description: string, content: ElementContent[]): PageContent {
  return {
    kind: 'generated',
    title,
    description,
    html: htmlOf([element('h1', {}, [title]), ...content]),
    compiled: false,
    tocHtml: '',
    headings: [],
    symbols: [],
  };
}
