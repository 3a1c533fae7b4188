import type { Element } from 'hast';
import { asTyped, type BlockParser, type BlockReader } from '../blocks/parser.ts';
import { type Line, partOf } from '../lines.ts';
import { offsetsByColumn, onScreen } from '../width.ts';
import { emptyCell, fillCell, tableOf } from './table.ts';

/** A cell, by the rows and columns of the drawing in which its borders run. */
interface Box {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

export function gridTable(parser: BlockParser, first: Line, afterText: boolean): BlockReader | undefined {
  if (afterText || !/^\+-[-+]*-\+$/.test(first.text) || !parser.adjacent(1)?.text.startsWith('|'))
    return undefined;
  return () => {
    const lines = parser.takeWhile((line) => line === first || (line.gap === 0 && /^[+|]/.test(line.text)));
    const drawing = new Drawing(lines);
    const boxes = drawing.boxes();
    if (boxes) return [tableFrom(parser, drawing, boxes)];
    const message = 'The borders of this table do not line up, so it is shown as typed.';
    parser.warn(drawing.raggedLine() ?? first, message, 'Make every cell a closed rectangle.');
    return [asTyped(lines)];
  };
}

function tableFrom(parser: BlockParser, drawing: Drawing, boxes: Box[]): Element {
  const rowAt = ranksOf(boxes.flatMap(({ top, bottom }) => [top, bottom]));
  const columnAt = ranksOf(boxes.flatMap(({ left, right }) => [left, right]));
  const rows: Element[][] = Array.from({ length: rowAt(drawing.lines.length - 1) }, () => []);
  for (const box of boxes) {
    const cell = emptyCell(columnAt(box.right) - columnAt(box.left), rowAt(box.bottom) - rowAt(box.top));
    rows[rowAt(box.top)]?.push(fillCell(parser, cell, drawing.textIn(box)));
  }
  const headerEnd = drawing.lines.slice(0, -1).findIndex(({ text }) => text.startsWith('+='));
  return tableOf(rows, rowAt(headerEnd));
}

/** Numbers the distinct positions from 0, in ascending order. */
function ranksOf(positions: number[]): (position: number) => number {
  const ranks = new Map(
    [...new Set(positions)].sort((a, b) => a - b).map((position, rank) => [position, rank]),
  );
  return (position) => ranks.get(position) ?? 0;
}

/** The table's lines as a picture, addressed by row and by column on the screen. */
class Drawing {
  readonly lines: Line[];
  readonly #offsets: number[][];
  readonly #width: number;

  constructor(lines: Line[]) {
    this.lines = lines;
    this.#offsets = lines.map(({ text }) => offsetsByColumn(text, onScreen));
    this.#width = this.#offsets[0]?.length ?? 0;
  }

  raggedLine(): Line | undefined {
    const indent = this.lines[0]?.indent;
    return this.lines.find(
      (line, row) => line.indent !== indent || this.#offsets[row]?.length !== this.#width,
    );
  }

  /** The cells in reading order, if they tile the whole picture. */
  boxes(): Box[] | undefined {
    if (this.raggedLine()) return undefined;
    const lastRow = this.lines.length - 1;
    const boxes: Box[] = [];
    const coveredTo = new Array<number>(this.#width - 1).fill(0);
    for (let top = 0; top < lastRow; top++) {
      for (let left = coveredTo.indexOf(top); left >= 0; left = coveredTo.indexOf(top, left)) {
        const box = this.#boxAt(top, left);
        if (!box || coveredTo.slice(left, box.right).some((row) => row !== top)) return undefined;
        coveredTo.fill(box.bottom, left, box.right);
        boxes.push(box);
      }
    }
    return boxes;
  }

  textIn({ top, left, bottom, right }: Box): Line[] {
    return this.lines.slice(top + 1, bottom).map((line, index) => {
      const offsets = this.#offsets[top + 1 + index] ?? [];
      const start = (offsets[left] ?? 0) + 1;
      const part = partOf(line, start, offsets[right]);
      return { ...part, indent: part.at - line.at - start };
    });
  }

  #boxAt(top: number, left: number): Box | undefined {
    let right = left + 1;
    while (this.#is(top, right, '-=+') && !(this.#is(top, right, '+') && this.#is(top + 1, right, '|+')))
      right++;
    if (!this.#is(top, right, '+')) return undefined;
    for (let bottom = top + 1; this.#is(bottom, left, '|+') && this.#is(bottom, right, '|+'); bottom++) {
      if (this.#isBorder(bottom, left, right)) return { top, left, bottom, right };
    }
    return undefined;
  }

  #isBorder(row: number, left: number, right: number): boolean {
    let column = left + 1;
    while (column < right && this.#is(row, column, '-=+')) column++;
    return column === right && this.#is(row, left, '+') && this.#is(row, right, '+');
  }

  #is(row: number, column: number, characters: string): boolean {
    const character = this.lines[row]?.text[this.#offsets[row]?.[column] ?? -1];
    return character !== undefined && characters.includes(character);
  }
}
