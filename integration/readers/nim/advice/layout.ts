import { groupBy } from '../../../base/collections.ts';
import type { BlockEdit, Edit } from '../../../model/advice.ts';
import { SourceFile } from '../../../model/source-file.ts';
import { widthOf } from '../markup/width.ts';
import { type DrawnLine, growthOf, isGap, lineAt, lineOf } from './drawn-line.ts';
import { tableAround } from './find-table.ts';
import { redrawTable } from './redraw-table.ts';

const adornment = /^[\s#]*([=\-~^"'`*+.:_])\1{2,}$/;

/** The edits that keep RST's tables and underlines in shape. A block that has room is left as it is. */
export function layOut(edits: BlockEdit[]): Edit[] | undefined {
  const resized = edits.filter((edit) => growthOf([edit]) !== 0);
  const [first] = resized;
  if (!first) return [];
  const file = SourceFile.of(first.span.file);
  const byHeading = groupBy(
    resized.filter(({ block }) => block === 'heading'),
    lineOf,
  );
  const inCells = resized.filter(({ block }) => block === 'cell');
  const tables = inCells.flatMap((edit) => tableAround(file, lineOf(edit)) ?? []);
  const distinct = new Map(tables.map((table) => [table.lines[0]?.start, table]));
  const redrawn = [...distinct.values()].map((table) => redrawTable(table, inCells));
  if (redrawn.includes(undefined)) return undefined;
  return [
    ...[...byHeading].flatMap(([line, same]) => lengthenAdornments(file, line, growthOf(same))),
    ...redrawn.flatMap((some) => some ?? []),
  ];
}

/** An overline stays the twin of its underline. */
function lengthenAdornments(file: SourceFile, line: number, growth: number): Edit[] {
  const [above, title, below] = [lineAt(file, line - 1), lineAt(file, line), lineAt(file, line + 1)];
  const lacking = widthOf(title.text) + growth - below.text.length;
  if (!adornment.test(below.text) || lacking <= 0 || growth < 0) return [];
  const lengthened = ({ start, text }: DrawnLine): Edit => ({
    span: file.span(start + text.length, start + text.length),
    text: text.slice(-1).repeat(lacking),
  });
  const isOverlined = above.text === below.text && isGap(lineAt(file, line - 2).text, below.text);
  return (isOverlined ? [above, below] : [below]).map(lengthened);
}
