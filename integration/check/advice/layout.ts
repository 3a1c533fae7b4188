import { locate, type Span } from '../../model/source-file.ts';
import type { Surroundings } from './usage.ts';

const underline = /^[\s#]*([=\-~^"'`*+.:_])\1{2,}\s*$/;
const gridRow = /^[\s#]*\|/;
const gridBorder = /^[\s#]*\+[-=]+\+/;
const simpleBorder = /^[\s#]*=+( +=+)+\s*$/;
const longestTable = 500;

/** Whether a longer or shorter target would break what is around it: a table's columns, or an underline. */
export function needsSameWidth(span: Span, { block }: Surroundings): boolean {
  if (!block) return false;
  const { line } = locate(span);
  const textAt = (offset: number): string => (line + offset > 0 ? span.file.lineText(line + offset) : '');
  if (block === 'heading') return underline.test(textAt(1));

  let up = 0;
  while (up < longestTable && gridRow.test(textAt(-up))) up++;
  if (up > 0) return gridBorder.test(textAt(-up));
  // The last column of a simple table may be as wide as it likes.
  if (block === 'last cell') return false;
  while (up < longestTable && !simpleBorder.test(textAt(-up))) up++;
  return up < longestTable;
}
