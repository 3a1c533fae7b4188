import type { Element } from 'hast';
import type { BlockParser, BlockReader } from '../blocks/parser.ts';
import { type Line, partOf } from '../lines.ts';
import { inBytes, type Measure, offsetsByColumn, onScreen } from '../width.ts';
import { emptyCell, fillCell, padding, tableOf } from './table.ts';

interface Column {
  start: number;
  end: number;
}

interface Row {
  lines: Line[];
  /** The row's own columns, if a line of dashes below it merges some of the table's. */
  columns?: Column[];
}

/** RST's simple table. Like Nim, it also takes borders of dashes. */
export function simpleTable(parser: BlockParser, top: Line): BlockReader | undefined {
  const mark = top.text.charAt(0);
  if (!/^(?:=+ +=|--+ +--)/.test(top.text) || !isRule(top, mark) || !parser.adjacent(1)) return undefined;
  return () => {
    parser.take();
    const columns = columnsOf(top);
    const { rows, headerRows } = groupRows(takeBody(parser, top, mark), mark, columns);
    return [
      tableOf(
        rows.map((row) => cellsOf(parser, row, columns)),
        headerRows,
      ),
    ];
  };
}

function isRule({ text }: Line, mark: string): boolean {
  return text.length > 1 && (mark === '=' ? /^[= ]+$/ : /^[- ]+$/).test(text);
}

function columnsOf({ text, indent }: Line): Column[] {
  return [...text.matchAll(/\S+/g)].map(({ 0: run, index }) => ({
    start: indent + index,
    end: indent + index + run.length,
  }));
}

/** Takes the table's lines and its bottom border, which ends at a blank line and is not returned. */
function takeBody(parser: BlockParser, top: Line, mark: string): Line[] {
  for (let count = 0, line = parser.peek(); line; line = parser.peek(++count)) {
    if (line.indent !== top.indent || !isRule(line, mark)) continue;
    if (!line.text.includes(' ') && line.text.length < top.text.length) break;
    if (!parser.adjacent(count + 1)) return parser.take(count + 1).slice(0, -1);
    if (line.gap > 0) break;
  }
  parser.warn(top, 'This table has no bottom border.', 'End it with a copy of this line, then a blank line.');
  return parser.takeWhile(({ gap }) => gap === 0);
}

/** A line with nothing in the first column carries on the row above it. */
function groupRows(lines: Line[], mark: string, columns: Column[]): { rows: Row[]; headerRows: number } {
  const rows: Row[] = [];
  let headerRows = 0;
  let open: Row | undefined;
  for (const line of lines) {
    const isInFirstColumn = line.indent < (columns[0]?.end ?? 0);
    const isBorder = isInFirstColumn && isRule(line, mark);
    if (isBorder || (isInFirstColumn && isUnderline(line, columns))) {
      if (isBorder) headerRows = rows.length;
      if (open && isUnderline(line, columns)) open.columns = columnsOf(line);
      open = undefined;
    } else if (open && !isInFirstColumn) open.lines.push(line);
    else {
      open = { lines: [line] };
      rows.push(open);
    }
  }
  return { rows, headerRows };
}

/** Whether a rule spans all columns, as opposed to a row whose values happen to be dashes. */
function isUnderline(line: Line, columns: Column[]): boolean {
  const reachesEnd = line.indent + line.text.length >= (columns.at(-1)?.end ?? 0);
  return reachesEnd && line.indent === columns[0]?.start && (isRule(line, '-') || isRule(line, '='));
}

function cellsOf(parser: BlockParser, row: Row, tableColumns: Column[]): Element[] {
  const columns = row.columns ?? tableColumns;
  const contents: Line[][] = [];
  for (const line of row.lines) {
    for (const [index, part] of cut(parser, line, columns).entries()) {
      contents[index] ??= [];
      contents[index].push(part);
    }
  }
  let covered = 0;
  const cells = contents.map((parts, index) => {
    const first = covered;
    const limit = columns[index + 1]?.start ?? Number.POSITIVE_INFINITY;
    while (covered < tableColumns.length && (tableColumns[covered]?.start ?? 0) < limit) covered++;
    return fillCell(parser, emptyCell(covered - first), parts);
  });
  return cells.concat(padding(tableColumns.length - covered));
}

/** Cuts a line into cells by screen width, or by bytes as Nim does if only that fits the columns. */
function cut(parser: BlockParser, line: Line, columns: Column[]): Line[] {
  const shown = cutBy(onScreen, line, columns);
  if (!shown.overflow) return shown.parts;
  const counted = cutBy(inBytes, line, columns);
  if (!counted.overflow) return counted.parts;
  parser.warn(shown.overflow, 'This text reaches into the gap between two columns.', 'Widen the column.');
  return shown.parts;
}

/** A word that overflows stays whole, in the column where it starts. */
function cutBy(measure: Measure, line: Line, columns: Column[]): { parts: Line[]; overflow?: Line } {
  const { text } = line;
  const offsets = offsetsByColumn(text, measure);
  const offsetAt = (column: number): number => offsets[Math.max(column - line.indent, 0)] ?? text.length;
  const parts: Line[] = [];
  let overflow: Line | undefined;
  for (let index = 0, start = 0; start < text.length; index++) {
    const next = columns[index + 1];
    let end = next ? Math.max(start, offsetAt(columns[index]?.end ?? 0)) : text.length;
    const inGap = next && partOf(line, end, offsetAt(next.start));
    if (inGap?.text) overflow ??= inGap;
    while (end > 0 && end < text.length && text[end] !== ' ' && text[end - 1] !== ' ') end++;
    const part = partOf(line, start, end);
    const inset = part.at - line.at - offsetAt(columns[index]?.start ?? 0);
    parts.push({ ...part, indent: Math.max(inset, 0) + Math.max(line.indent, columns[index]?.start ?? 0) });
    start = end;
  }
  return { parts, overflow };
}
