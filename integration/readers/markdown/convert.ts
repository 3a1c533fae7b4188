import type { Root } from 'hast';
import type { Root as MarkdownRoot } from 'mdast';
import { type Handlers, toHast } from 'mdast-util-to-hast';
import type { Excerpt } from '../../model/excerpt.ts';
import type { ReadContext } from '../../model/readers.ts';
import { root } from '../../model/tree.ts';
import { blockHandlers } from './blocks.ts';
import { codeHandlers } from './code.ts';
import { markConciseReferences } from './concise.ts';
import { Footnotes } from './footnotes.ts';
import { anchorHeadings } from './headings.ts';
import { RawHtml } from './html.ts';
import { linkHandlers } from './links.ts';

export interface Conversion {
  /** What the tree's offsets refer to. */
  source: Excerpt;
  context: ReadContext;
  /** Sets this text's footnote ids apart from others on the page. */
  scope?: string;
  handlers?: Handlers;
}

/** Turns a Markdown tree into docmoor's, with references and anchors. */
export function convert(tree: MarkdownRoot, { source, context, scope = '', handlers }: Conversion): Root {
  markConciseReferences(tree, source.text);
  const footnotes = new Footnotes(source, scope);
  const html = new RawHtml(source, context);
  const converted = toHast(tree, {
    handlers: {
      ...blockHandlers(source),
      ...codeHandlers(source),
      ...linkHandlers(source),
      ...footnotes.handlers(),
      ...html.handlers(),
      ...handlers,
    },
  });
  const body = html.merge(converted.type === 'root' ? converted : root([converted]));
  anchorHeadings(body, source);
  return body;
}
