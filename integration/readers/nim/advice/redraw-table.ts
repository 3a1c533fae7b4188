import type { Edit } from '../../../model/advice.ts';
import { offsetsByColumn, onScreen } from '../markup/width.ts';
import { type DrawnLine, growthOf } from './drawn-line.ts';
import type { DrawnTable } from './find-table.ts';

/** The part of one line that lies in one cell, or in a border. */
interface Stretch {
  /** The edges that it reaches or spans. The last is its own. */
  edges: number[];
  /** The offset in the file at which it ends. */
  end: number;
  /** What it is padded with: a space, or the mark of a border. */
  filling: string;
  /** How many of the spaces at its end it can give up. */
  slack: number;
  growth: number;
  /** No text follows it on its line, so it needs no padding. */
  isOpen: boolean;
}

/** Widens the columns that the edits overfill, and pads each line to match. Nothing if that is not safe. */
export function redrawTable(table: DrawnTable, edits: Edit[]): Edit[] | undefined {
  const { file, kind, lines } = table;
  // A tab has no one width.
  if (lines.some(({ text }) => text.includes('\t'))) return undefined;
  const rows = lines.map((line) => ({ line, stretches: stretchesOf(line, table, edits) }));
  const stretches = rows.flatMap((row) => row.stretches);
  if (kind === 'simple' && rows.every((row, index) => hasRoom(row.stretches, rows[index + 1]?.line, table)))
    return [];
  // There is no telling where the cells of a ragged line end.
  const isRagged = (some: Stretch[]): boolean =>
    kind === 'grid' && some.at(-1)?.edges.at(-1) !== table.edges.at(-1);
  if (rows.some((row) => isRagged(row.stretches))) return undefined;

  const widening = new Map<number | undefined, number>();
  for (const { edges, growth, slack } of stretches) {
    widening.set(edges.at(-1), Math.max(widening.get(edges.at(-1)) ?? 0, growth - slack));
  }
  return stretches.flatMap(({ edges, end, filling, growth, isOpen }) => {
    const change = edges.reduce((sum, edge) => sum + (widening.get(edge) ?? 0), -growth);
    if (change === 0 || isOpen) return [];
    return { span: file.span(end + Math.min(change, 0), end), text: filling.repeat(Math.max(change, 0)) };
  });
}

function stretchesOf({ start, text }: DrawnLine, { kind, edges }: DrawnTable, edits: Edit[]): Stretch[] {
  const offsets = offsetsByColumn(text, onScreen);
  const isRule = /^[\s#]*(?:-[- ]+|=[= ]+)$/.test(text);
  const stretches: Stretch[] = [];
  let [from, spanned] = [0, [] as number[]];
  for (const edge of edges) {
    spanned.push(edge);
    const to = offsets[edge] ?? text.length;
    // Otherwise the cell goes on across this edge.
    if (!(kind === 'grid' ? /[|+]/ : /^ ?$/).test(text.charAt(to))) continue;
    const content = text.slice(from, to);
    const room = content.length - content.trimEnd().length + Math.max(edge - offsets.length, 0);
    stretches.push({
      edges: spanned,
      end: start + to,
      filling:
        (isRule || /^\+[-=+]+$/.test(content.replace(/^[\s#]*/, '')) ? text[to - 1] : undefined) ?? ' ',
      // A grid keeps a space before each bar.
      slack: kind === 'grid' ? Math.max(room - 1, 0) : room,
      growth: growthOf(edits.filter(({ span }) => span.start >= start + from && span.start < start + to)),
      isOpen: to === text.length,
    });
    [from, spanned] = [to, []];
  }
  if (!isRule || spanned.length === 0) return stretches;
  // A rule that runs on into a simple table's last column.
  const end = start + text.length;
  return [...stretches, { edges: spanned, end, filling: text.slice(-1), slack: 0, growth: 0, isOpen: false }];
}

/** Whether a simple table's row can do without padding: its later cells move right, but stay in their columns. */
function hasRoom(row: Stretch[], next: DrawnLine | undefined, { edges }: DrawnTable): boolean {
  // A cell's first line must not move against its second.
  const isContinued =
    !!next && /^[\s#]*$/.test(next.text.slice(0, edges[0])) && next.text.length > (edges[0] ?? 0);
  let shift = 0;
  return row.every(({ growth, slack, isOpen }) => {
    shift += growth;
    return shift <= slack && (shift === 0 || isOpen || (shift > 0 && !isContinued));
  });
}
