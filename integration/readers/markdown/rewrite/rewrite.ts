import type { Root } from 'mdast';
import type { Features } from 'satteri';
import type { Excerpt } from '../../../model/excerpt.ts';
import type { Finding } from '../../../model/finding.ts';
import type { ReadContext } from '../../../model/readers.ts';
import type { Constructs } from '../constructs/constructs.ts';
import { github } from '../parse.ts';
import { BlockScanner } from './block-scanner.ts';
import { type Edited, edited } from './edits.ts';
import { expanded } from './expand.ts';
import { InlineScanner } from './inline-scanner.ts';
import { nest } from './nest.ts';

/** Gives no tree for a text that it cannot parse. */
type Parser<Parsed> = (source: Excerpt, context: Pick<ReadContext, 'report'>, features: Features) => Parsed;

/** Real pages need one attempt or two. The last reads no constructs, so it cannot fail. */
const attempts = 6;

/**
 * Parses a text that may hold constructs. The parser cannot be taught new syntax, so the text is
 * rewritten for it: includes are filled in, and each construct is replaced with markers that the parser
 * does know. The `source` that comes back is the rewritten text, whose spans lead to what was typed.
 *
 * The parser has the last word on what is code. Where it swallows a marker, in a comment, say, the text
 * is rewritten again with that place left as it was typed.
 */
export function parseWithConstructs<Parsed extends { tree?: Root }>(
  typed: Excerpt,
  constructs: Constructs,
  parse: Parser<Parsed>,
): Parsed & { source: Excerpt } {
  const { context } = constructs.reading;
  const features = { ...github.features, definitionList: constructs.layout.hasDefinitions };
  const whole = expanded(typed, constructs.expansions);
  const refused = new Set<number>();
  for (let attempt = 1; ; attempt++) {
    const { source, markers } = attempt < attempts ? marked(whole, constructs, refused) : edited(whole, []);
    const findings: Finding[] = [];
    const parsed = parse(source, { report: (finding) => findings.push(finding) }, features);
    if (parsed.tree && markers.size > 0) nest(parsed.tree, markers);
    if (!parsed.tree || markers.size === 0) {
      for (const finding of findings) context.report(finding);
      return { ...parsed, source };
    }
    for (const { cause } of markers.values()) refused.add(cause);
  }
}

function marked(source: Excerpt, constructs: Constructs, refused: ReadonlySet<number>): Edited {
  const blocks = new BlockScanner(source, constructs.blocks, constructs.layout, refused);
  const inlines = new InlineScanner(source, constructs.inlines, refused);
  for (const prose of blocks.prose) inlines.scan(prose);
  return edited(source, blocks.edits.concat(inlines.edits));
}
