import type { SourceFile } from '../../../model/source-file.ts';
import { type DrawnLine, isGap, lineAt } from './drawn-line.ts';

/** An RST table as it stands in a file. */
export interface DrawnTable {
  file: SourceFile;
  kind: 'grid' | 'simple';
  lines: DrawnLine[];
  /** The screen columns at which cells may end. The last cell of a simple table has no end. */
  edges: number[];
}

const gridLine = /^[\s#]*[|+].*[|+]$/;
const gridBorder = /^[\s#]*\+[-=]+\+/;
/** Like Nim, this also takes a simple table with borders of dashes. */
const simpleBorders = [/^[\s#]*=+( +=+)+$/, /^[\s#]*--+( +--+)+$/];
const longestTable = 500;

/** Nothing for a table that is not drawn to its width, such as Markdown's or a `list-table`. */
export function tableAround(file: SourceFile, line: number): DrawnTable | undefined {
  return (
    gridAround(file, line) ?? simpleBorders.flatMap((border) => simpleAround(file, line, border) ?? [])[0]
  );
}

function gridAround(file: SourceFile, line: number): DrawnTable | undefined {
  const isOutside = (number: number): boolean => !gridLine.test(lineAt(file, number).text);
  const [above, below] = [seek(line, -1, isOutside), seek(line, 1, isOutside)];
  if (above === undefined || below === undefined) return undefined;
  const lines = linesOf(file, above + 1, below - 1);
  if (!gridBorder.test(lines[0]?.text ?? '')) return undefined;
  const corners = lines
    .filter(({ text }) => gridBorder.test(text))
    .flatMap(({ text }) => [...text.matchAll(/(?<=[-=])\+/g)].map(({ index }) => index));
  return { file, kind: 'grid', lines, edges: [...new Set(corners)].sort((a, b) => a - b) };
}

function simpleAround(file: SourceFile, line: number, border: RegExp): DrawnTable | undefined {
  const textAt = (number: number): string => lineAt(file, number).text;
  const nearest = seek(line, -1, (number) => border.test(textAt(number)));
  if (nearest === undefined) return undefined;
  const rule = textAt(nearest);
  // The nearest border is the table's top, or else the line under its header.
  const higher = seek(nearest - 1, -1, (number) => isGap(textAt(number), rule) || textAt(number) === rule);
  const top = higher !== undefined && textAt(higher) === rule ? higher : nearest;
  const bottom = seek(nearest, 1, (number) => textAt(number) === rule && isGap(textAt(number + 1), rule));
  if (bottom === undefined || bottom < line) return undefined;
  const edges = [...rule.matchAll(/(?<=[-=]) /g)].map(({ index }) => index);
  return { file, kind: 'simple', lines: linesOf(file, top, bottom), edges };
}

/** The first line that passes a test, from `line` upwards or downwards. */
function seek(line: number, step: -1 | 1, test: (line: number) => boolean): number | undefined {
  for (let count = 0; count < longestTable; count++)
    if (test(line + count * step)) return line + count * step;
  return undefined;
}

function linesOf(file: SourceFile, first: number, last: number): DrawnLine[] {
  return Array.from({ length: last - first + 1 }, (_, index) => lineAt(file, first + index));
}
