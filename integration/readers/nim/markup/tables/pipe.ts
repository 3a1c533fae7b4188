import type { Element } from 'hast';
import { asTyped, type BlockParser, type BlockReader } from '../blocks/parser.ts';
import { type Line, partOf } from '../lines.ts';
import { emptyCell, padding, tableOf } from './table.ts';

type Alignment = 'left' | 'center' | 'right' | undefined;

const bars = /\\.|\|/g;
const barsOutsideCode = /\\.|``.+?``|`[^`]*`|\|/g;

/** A Markdown table: a row of headings, a row of dashes, and the rows that follow. */
export function pipeTable(parser: BlockParser, head: Line): BlockReader | undefined {
  const second = parser.document.dialect.hasMarkdown && head.text.includes('|') && parser.adjacent(1);
  if (!second) return undefined;
  const rules = /^[-:| ]+$/.test(second.text) && second.text.includes('|') ? split(second, bars) : [];
  if (rules.length === 0 || !rules.every(({ text }) => /^:?-+:?$/.test(text))) {
    return isBarred(head) && isBarred(second) ? () => failedTable(parser, head, second) : undefined;
  }
  return () => {
    parser.take(2);
    const columns = Math.max(rules.length, split(head, barsOutsideCode).length);
    const alignments = Array.from({ length: columns }, (_, index) => alignmentOf(rules[index]?.text ?? ''));
    const body = parser.takeWhile(({ gap, text }) => gap === 0 && text.includes('|'));
    return [
      tableOf(
        [head, ...body].map((line) => row(parser, line, alignments)),
        1,
      ),
    ];
  };
}

function isBarred({ text }: Line): boolean {
  return text.length > 2 && text.startsWith('| ') && text.endsWith(' |');
}

function failedTable(parser: BlockParser, head: Line, second: Line): Element[] {
  parser.warn(
    second,
    'A table needs dashes in its second row, so this is shown as typed.',
    'Add a row like |---|---|.',
  );
  return [
    asTyped(parser.takeWhile((line) => line === head || (line.gap === 0 && line.text.startsWith('|')))),
  ];
}

function row(parser: BlockParser, line: Line, alignments: Alignment[]): Element[] {
  let parts = split(line, bars);
  if (parts.length > alignments.length) parts = split(line, barsOutsideCode);
  const extra = parts[alignments.length];
  if (extra)
    parser.warn(extra, 'This row has more cells than the table has columns.', 'Write \\| for a bar.');
  const cells = parts.map((part, index) => {
    const cell = parser.inline(emptyCell(), [part], { inPipeTable: true });
    if (alignments[index]) cell.properties.align = alignments[index];
    return cell;
  });
  return cells.concat(padding(alignments.length - cells.length));
}

function split(line: Line, marks: RegExp): Line[] {
  const parts: Line[] = [];
  let start = 0;
  for (const { 0: mark, index } of line.text.matchAll(marks)) {
    if (mark !== '|') continue;
    if (index > 0) parts.push(partOf(line, start, index));
    start = index + 1;
  }
  if (start < line.text.length) parts.push(partOf(line, start));
  return parts;
}

function alignmentOf(rule: string): Alignment {
  if (rule.endsWith(':')) return rule.startsWith(':') ? 'center' : 'right';
  return rule.startsWith(':') ? 'left' : undefined;
}
