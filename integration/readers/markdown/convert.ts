import type { Root } from 'hast';
import type { Root as MarkdownRoot } from 'mdast';
import { type Handlers, toHast } from 'mdast-util-to-hast';
import type { Excerpt } from '../../model/excerpt.ts';
import { root } from '../../model/tree.ts';
import { blockHandlers } from './blocks.ts';
import { codeHandlers } from './code.ts';
import { markConciseReferences } from './concise.ts';
import type { Constructs } from './constructs/constructs.ts';
import { Footnotes } from './footnotes.ts';
import { anchorHeadings } from './headings.ts';
import { RawHtml } from './html.ts';
import { linkHandlers } from './links.ts';
import { constructHandlers } from './rewrite/nest.ts';

export interface Conversion {
  /** What the tree's offsets refer to. */
  source: Excerpt;
  constructs: Constructs;
  /** Sets this text's footnote ids apart from others on the page. */
  scope?: string;
  handlers?: Handlers;
}

/** Turns a Markdown tree into docmoor's, with references and anchors. */
export function convert(tree: MarkdownRoot, { source, constructs, scope = '', handlers }: Conversion): Root {
  const { context } = constructs.reading;
  markConciseReferences(tree, source.text);
  const footnotes = new Footnotes(source, scope);
  const html = new RawHtml(source, context);
  const converted = toHast(tree, {
    handlers: {
      ...blockHandlers(source),
      ...codeHandlers(source, constructs.rules),
      ...linkHandlers(source),
      ...footnotes.handlers(),
      ...html.handlers(),
      ...constructHandlers,
      ...constructs.handlers,
      ...handlers,
    },
  });
  const body = html.merge(converted.type === 'root' ? converted : root([converted]));
  for (const { finish } of constructs.rules) finish?.(body);
  anchorHeadings(body, source);
  return body;
}
