import type { Root } from 'hast';
import type { Excerpt } from '../../model/excerpt.ts';
import type { Draft } from '../../model/page.ts';
import type { ReadContext } from '../../model/readers.ts';
import { constructsOfComment, constructsOfPage } from './constructs/constructs.ts';
import { convert } from './convert.ts';
import { lowerExtraTitles } from './headings.ts';
import { parseWithLinkTags } from './link-tags.ts';
import { github, parse } from './parse.ts';
import { parseWithConstructs } from './rewrite/rewrite.ts';

export function readGuide(typed: Excerpt, context: ReadContext): Draft {
  const constructs = constructsOfPage(context);
  const { tree, source } = parseWithConstructs(typed, constructs, (text, reporter, features) => ({
    tree: parse(text, reporter, { ...github, features }),
  }));
  const body = convert(tree, { source, constructs });
  lowerExtraTitles(body, 1);
  return { kind: 'guide', body };
}

export function readComment(typed: Excerpt, context: ReadContext, dialect?: string): Root {
  const constructs = constructsOfComment(context);
  const { tree, source } = parseWithConstructs(typed, constructs, (text, reporter) => ({
    tree: dialect === 'jsdoc' ? parseWithLinkTags(text, reporter) : parse(text, reporter, github),
  }));
  // Many comments share a page, and each may have a footnote `1`.
  const scope = `L${typed.file.locate(typed.spanOf(0).start).line}-`;
  const body = convert(tree, { source, constructs, scope });
  lowerExtraTitles(body, 0);
  return body;
}
