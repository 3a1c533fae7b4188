import type { Nodes, Root } from 'mdast';
import { type Features, markdownToMdast, mdxToMdast } from 'satteri';
import type { Excerpt } from '../../model/excerpt.ts';
import type { ReadContext } from '../../model/readers.ts';
import { limitPassedBy, shownAsTyped } from './limits.ts';
import { overwritten, rangeOf } from './positions.ts';
import { hazardsIn } from './trial.ts';

const parsers = { markdownToMdast, mdxToMdast };

/** Which of satteri's parsers reads a text, and with which of its switches. */
export interface Syntax {
  parser: keyof typeof parsers;
  features: Features;
}

/** Front matter is cut off before a reader gets the text, so a `---` at its start is a rule. */
export const github: Syntax = { parser: 'markdownToMdast', features: { gfm: true, frontmatter: false } };

/**
 * A block that is past a limit is reported, and becomes a code block.
 * @param text What to parse in place of the source's text, with the same offsets.
 */
export function parse(
  source: Excerpt,
  context: Pick<ReadContext, 'report'>,
  syntax: Syntax,
  text: string = source.text,
): Root {
  const hazards = hazardsIn(text, syntax);
  const safe = overwritten(
    text,
    hazards.map(({ range }) => range),
    (length) => 'x'.repeat(length),
  );
  // satteri leaves a byte-order mark out of its offsets, and keeps the NULs that CommonMark replaces.
  const input = safe.replace(/^\uFEFF/, ' ').replaceAll('\0', '\uFFFD');
  const tree = parsers[syntax.parser](input, { features: syntax.features }) as Root;

  tree.children = tree.children.map((block) => {
    const [start, end] = rangeOf(block);
    const hazard = hazards.find(({ range }) => range[0] < end && start < range[1]);
    const reason = hazard?.reason ?? limitPassedBy(block);
    if (!reason) return block;
    context.report(shownAsTyped(reason, source.spanOf(start)));
    return { type: 'code', value: source.text.slice(start, end).trimEnd() };
  });
  return tree;
}

export function eachNode(node: Nodes, visit: (node: Nodes) => void): void {
  visit(node);
  if ('children' in node) for (const child of node.children) eachNode(child, visit);
}
