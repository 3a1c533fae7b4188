import { Excerpt } from '../../../model/excerpt.ts';
import type { SourceFile } from '../../../model/source-file.ts';
import type { Expansion, Rule } from '../constructs/construct.ts';
import { Found } from '../constructs/found.ts';
import { type Edit, edited, madeUp } from './edits.ts';

/**
 * Fills in includes and the like, wherever they stand: generators do so before they parse, also in code.
 * @param chain The files that are being included on the way here.
 */
export function expanded(
  source: Excerpt,
  rules: readonly Rule<Expansion>[],
  chain: readonly SourceFile[] = [],
): Excerpt {
  const subject = { source, text: source.text, offset: 0, chain };
  const matches = rules
    .flatMap((rule) => [...source.text.matchAll(rule.pattern)].map((match) => ({ rule, match })))
    .sort((a, b) => a.match.index - b.match.index);
  const edits: Edit[] = [];
  for (const { rule, match } of matches) {
    if (match.index < (edits.at(-1)?.range[1] ?? 0)) continue;
    const found = new Found(match, subject);
    const parts = rule.read(found);
    if (!parts) continue;
    const replacement = parts.flatMap((part) => {
      if (typeof part === 'string') return [madeUp(part, found.span())];
      return part instanceof Excerpt ? expanded(part, rules, [...chain, part.file]).pieces : [part];
    });
    edits.push({ range: found.range, replacement });
  }
  return edited(source, edits).source;
}
