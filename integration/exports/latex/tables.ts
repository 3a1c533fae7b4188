import type { Element, RootContent } from 'hast';
import { joinBlocks } from '../shared/flow.ts';
import { type Cell, type Grid, gridOf, type Row } from '../shared/grid.ts';
import { columnGap, columnWidths, heightOf, sum } from './columns.ts';
import { environment, indented, labels, type TexContext } from './context.ts';
import { wrapped } from './escape.ts';
import { inline } from './inline.ts';

type WriteBlocks = (nodes: readonly RootContent[], context: TexContext) => string;

/** A row cannot break across pages. */
const tallestRow = 48;
/** Tables are set a little smaller than the text. */
const smallerType = 1.1;

const alignments = new Map([
  ['center', '\\centering'],
  ['right', '\\raggedleft'],
]);

export function table(node: Element, context: TexContext, blocks: WriteBlocks): string {
  const grid = gridOf(node);
  const caption = grid.caption ? `\\dmcaption{${wrapped(inline(grid.caption.children, context))}}` : '';
  if (grid.rows.length === 0) return caption;
  const widths = context.inCell ? undefined : columnWidths(grid, context.room * smallerType);
  const fits =
    widths &&
    grid.rows.every(({ cells }) =>
      cells.every((cell) => heightOf(cell, widthOf(cell, widths)) <= tallestRow),
    );
  return joinBlocks([
    caption,
    fits ? columns(grid, widths, context, blocks) : records(grid, context, blocks),
  ]);
}

function widthOf({ column, columns }: Cell, widths: number[]): number {
  return sum(widths.slice(column, column + columns)) + columnGap * (columns - 1);
}

function headerOf({ rows }: Grid): Row[] {
  const count = rows.findIndex(({ isHeader }) => !isHeader);
  return count > 3 ? [] : rows.slice(0, Math.max(count, 0));
}

function columns(grid: Grid, widths: number[], context: TexContext, blocks: WriteBlocks): string {
  const column = (width: number): string =>
    `L{${((width + columnGap) / (context.room * smallerType)).toFixed(3)}}`;
  const cell = (one: Cell): string => {
    const { tagName, properties, children } = one.node;
    const room = widthOf(one, widths);
    const inner = { ...context, room, inCell: true, sectionDepth: undefined };
    const style = (alignments.get(`${properties.align}`) ?? '') + (tagName === 'th' ? '\\bfseries' : '');
    const content = `\\dmcell{${style}}${labels([properties.id], context)}${blocks(children, inner)}`;
    return one.columns > 1
      ? `\\multicolumn{${one.columns}}{${column(room)}}{${content.replaceAll('\n\n', '\\endgraf\n')}}`
      : content;
  };
  const row = ({ cells }: Row): string => {
    let next = 0;
    const written = cells.map((one) => {
      const skipped = '& '.repeat(one.column - next);
      next = one.column + one.columns;
      return skipped + cell(one);
    });
    return `${written.join('\n& ')}\\tabularnewline`;
  };
  const header = headerOf(grid);
  // Written twice, as only the first may hold labels.
  const head = (): string[] => ['\\toprule', ...header.map(row), ...(header.length > 0 ? ['\\midrule'] : [])];
  const top = [...head(), '\\endfirsthead', ...head(), '\\endhead', '\\bottomrule', '\\endlastfoot'];
  const body = grid.rows.slice(header.length).map(row).join('\\dmrowrule\n');
  return environment('dmtable', [widths.map(column).join('')], [...top, body].join('\n'));
}

/** For what is too wide or too tall for columns: each row as a list of cells, under their columns' titles. */
function records(grid: Grid, context: TexContext, blocks: WriteBlocks): string {
  const [header] = headerOf(grid);
  const titles = new Map(header?.cells.map(({ column, node }) => [column, node.children]));
  const { inner, margin } = indented(context, 2);
  const rows = grid.rows.slice(header ? 1 : 0).map(({ cells }) =>
    cells.map(({ node, column }) => {
      const title = wrapped(inline(titles.get(column) ?? [], inner)).trim();
      return `\\dmitem{}${labels([node.properties.id], inner)}${title && `\\textbf{${title}:} `}${blocks(node.children, inner)}`;
    }),
  );
  const written = rows.map((items) => `\\dmrule\n${environment('dmlist', [margin], items.join('\n'))}`);
  return `${written.join('\n')}\n\\dmrule`;
}
