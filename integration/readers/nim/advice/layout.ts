import type { Edit, EditedBlock } from '../../../model/advice.ts';
import { locate, SourceFile, type Span } from '../../../model/source-file.ts';

const underline = /^[\s#]*([=\-~^"'`*+.:_])\1{2,}\s*$/;
const gridRow = /^[\s#]*\|/;
const gridBorder = /^[\s#]*\+[-=]+\+/;
const simpleBorder = /^[\s#]*=+( +=+)+\s*$/;
const longestTable = 500;

/** Keeps an edit that leaves a table's columns and a heading's underline intact. It redraws neither. */
export function layOut(edit: Edit, block: EditedBlock): Edit[] {
  const growth = edit.text.length - (edit.span.end - edit.span.start);
  return growth === 0 || hasRoom(edit.span, growth, block) ? [edit] : [];
}

function hasRoom(span: Span, growth: number, block: EditedBlock): boolean {
  const { line, column } = locate(span);
  const textAt = (offset: number): string =>
    line + offset > 0 ? SourceFile.of(span.file).lineText(line + offset) : '';
  if (block === 'heading') return !underline.test(textAt(1)) || textAt(0).length + growth <= textAt(1).length;

  let up = 0;
  while (up < longestTable && gridRow.test(textAt(-up))) up++;
  if (up > 0) return !gridBorder.test(textAt(-up));
  // The last column of a simple table may be as wide as it likes.
  if (block === 'last cell') return true;
  while (up < longestTable && !simpleBorder.test(textAt(-up))) up++;
  return up === longestTable || staysInColumns(textAt(0), textAt(1), textAt(-up), column - 1, growth);
}

/** Whether each cell of a simple table's row is still within its column, once the text after `at` has moved. */
function staysInColumns(row: string, next: string, border: string, at: number, growth: number): boolean {
  const columns = [...border.matchAll(/=+/g)].map(({ index, 0: rule }) => ({
    start: index,
    end: index + rule.length,
  }));
  const isContinued = next.slice(columns[0]?.start, columns[0]?.end).trim() === '' && next.trim() !== '';
  return columns.every(({ start, end }, index) => {
    const isLast = index === columns.length - 1;
    const cell = row.slice(start, isLast ? undefined : end);
    if (end <= at || !cell.trim()) return true;
    // A cell's first line must not move against its second.
    if (start > at && (isContinued || cell.search(/\S/) + growth < 0)) return false;
    return isLast || start + cell.trimEnd().length + growth <= end;
  });
}
