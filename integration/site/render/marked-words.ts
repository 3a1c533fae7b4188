import type { ElementContent } from 'hast';
import { toString as plainText } from 'hast-util-to-string';
import { type LineMark, type MarkedWords, text } from '../../model/tree.ts';
import { part } from './elements.ts';

export const markTags: Record<LineMark, string> = { marked: 'mark', inserted: 'ins', removed: 'del' };

/** A line's tokens with an element around each marked stretch. Where two overlap, the later starts after the earlier. */
export function withMarkedWords(
  tokens: ElementContent[],
  marks: readonly MarkedWords[] | undefined,
): ElementContent[] {
  if (!marks) return tokens;
  const parts: ElementContent[] = [];
  let done = 0;
  for (const { start, end, mark } of marks.toSorted((a, b) => a.start - b.start)) {
    if (end <= done) continue;
    parts.push(
      ...between(tokens, done, start),
      part(markTags[mark], 'word-mark', between(tokens, Math.max(start, done), end)),
    );
    done = end;
  }
  return [...parts, ...between(tokens, done, Infinity)];
}

/** The tokens from one column to another. One that lies across either is cut. */
function between(tokens: ElementContent[], start: number, end: number): ElementContent[] {
  let column = 0;
  return tokens.flatMap((token) => {
    const whole = plainText(token);
    const kept = whole.slice(Math.max(start - column, 0), Math.max(end - column, 0));
    column += whole.length;
    if (!kept) return [];
    return token.type === 'element' ? { ...token, children: [text(kept)] } : text(kept);
  });
}
