import type { Element } from 'hast';

export interface Cell {
  node: Element;
  /** The first of the columns that it covers, from 0. */
  column: number;
  columns: number;
}

export interface Row {
  /** From left to right. A column that a cell from above reaches into has none. */
  cells: Cell[];
  isHeader: boolean;
}

export interface Grid {
  caption?: Element;
  rows: Row[];
  width: number;
}

const widestSpan = 50;

/** Places a table's cells in their columns, minding `colspan` and `rowspan`. */
export function gridOf(table: Element): Grid {
  /** For each column, the first row that no earlier cell reaches into. */
  const freeFrom: number[] = [];
  const rows = rowsIn(table).map((row, index): Row => {
    let next = 0;
    const cells = childrenNamed(row, /^t[hd]$/).map((node) => {
      while ((freeFrom[next] ?? 0) > index) next++;
      const cell = { node, column: next, columns: Math.min(spanOf(node, 'colSpan'), widestSpan) };
      while (next < cell.column + cell.columns) freeFrom[next++] = index + spanOf(node, 'rowSpan');
      return cell;
    });
    return { cells, isHeader: cells.every(({ node }) => node.tagName === 'th') };
  });
  const [caption] = childrenNamed(table, /^caption$/);
  return { caption, rows: rows.filter(({ cells }) => cells.length > 0), width: freeFrom.length };
}

function rowsIn(parent: Element): Element[] {
  return childrenNamed(parent, /^t(r|head|body|foot)$/).flatMap((child) =>
    child.tagName === 'tr' ? child : rowsIn(child),
  );
}

function childrenNamed(parent: Element, names: RegExp): Element[] {
  return parent.children.filter((child): child is Element => 'tagName' in child && names.test(child.tagName));
}

function spanOf(cell: Element, property: 'colSpan' | 'rowSpan'): number {
  return Math.max(1, Math.trunc(Number(cell.properties[property])) || 1);
}
