import type { Root } from 'hast';
import type { Excerpt } from '../../model/excerpt.ts';
import type { Draft } from '../../model/page.ts';
import type { ReadContext } from '../../model/readers.ts';
import { convert } from './convert.ts';
import { lowerExtraTitles } from './headings.ts';
import { parseWithLinkTags } from './link-tags.ts';
import { github, parse } from './parse.ts';

export function readGuide(source: Excerpt, context: ReadContext): Draft {
  const body = convert(parse(source, context, github), { source, context });
  lowerExtraTitles(body, 1);
  return { kind: 'guide', body };
}

export function readComment(source: Excerpt, context: ReadContext, dialect?: string): Root {
  const tree = dialect === 'jsdoc' ? parseWithLinkTags(source, context) : parse(source, context, github);
  // Many comments share a page, and each may have a footnote `1`.
  const body = convert(tree, {
    source,
    context,
    scope: `L${source.file.locate(source.spanOf(0).start).line}-`,
  });
  lowerExtraTitles(body, 0);
  return body;
}
