import type { Element, ElementContent } from 'hast';
import { element } from '../../../../model/tree.ts';
import { type Line, partOf } from '../lines.ts';
import { type Enumerator, enumeratorsOf } from './enumerators.ts';
import { paragraph } from './paragraph.ts';
import type { BlockParser, BlockReader } from './parser.ts';

export function bulletList(parser: BlockParser, first: Line, afterText: boolean): BlockReader | undefined {
  const bullet = bulletOf(first);
  if (!bullet || (first.text === bullet && (afterText || !parser.adjacent(1)))) return undefined;
  return () => {
    const list = element('ul');
    for (
      let line = parser.peek();
      line?.indent === first.indent && bulletOf(line) === bullet;
      line = parser.peek()
    ) {
      list.children.push(readItem(parser, line, 1));
    }
    return [list];
  };
}

export function enumeratedList(
  parser: BlockParser,
  first: Line,
  afterText: boolean,
): BlockReader | undefined {
  const [start] = enumeratorsOf(first.text);
  if (!start) return undefined;
  if (!opensList(parser, first, start, afterText)) {
    return !afterText && start.type === '1' && start.ordinal === 1
      ? () => failedList(parser, first)
      : undefined;
  }
  return () => {
    const { type, ordinal = 1 } = start;
    const list = element('ol', { ...(type !== '1' && { type }), ...(ordinal !== 1 && { start: ordinal }) });
    let previous: Enumerator | undefined;
    for (let line = parser.peek(); line?.indent === first.indent; line = parser.peek()) {
      previous = previous ? successor(parser, previous, line) : start;
      if (!previous) break;
      list.children.push(readItem(parser, line, previous.length));
    }
    return [list];
  };
}

function bulletOf({ text }: Line): string | undefined {
  return /^[-+*•](?= |$)/.exec(text)?.[0];
}

/** A sentence can start with `A.` or be wrapped before `5.`, so the lines around must agree. */
function opensList(parser: BlockParser, line: Line, start: Enumerator, afterText: boolean): boolean {
  const next = parser.adjacent(1);
  if (next) return next.indent > line.indent || enumeratorsOf(next.text)[0]?.format === start.format;
  const after = parser.peek(1);
  return (
    !afterText || (start.ordinal ?? 1) === 1 || (after !== undefined && !!successor(parser, start, after))
  );
}

function failedList(parser: BlockParser, line: Line): ElementContent[] {
  parser.warn(
    line,
    'This is no list, because the next line is not indented.',
    'Indent it under the first word.',
  );
  return paragraph(parser);
}

/** The line's marker, if it carries on the list. In Markdown every item may be numbered 1. */
function successor(parser: BlockParser, previous: Enumerator, line: Line): Enumerator | undefined {
  const expected = (previous.ordinal ?? 1) + 1;
  const repeatsOne = previous.type === '1' && parser.document.dialect.hasMarkdown;
  const fitting = enumeratorsOf(line.text).find(({ type, ordinal, format }) => {
    if (format !== previous.format) return false;
    return (
      ordinal === undefined ||
      (type === previous.type && (ordinal === expected || (repeatsOne && ordinal === 1)))
    );
  });
  return fitting && { ...fitting, type: previous.type, ordinal: expected };
}

function readItem(parser: BlockParser, line: Line, markerLength: number): Element {
  const content = partOf(line, markerLength);
  const below = content.text ? parser.adjacent(1) : parser.peek(1);
  const wrap = below && below.indent > line.indent ? below.indent : undefined;
  // A wrapped line belongs to the item even if it is indented less than the item's first word.
  const margin = content.text ? Math.min(content.indent, wrap ?? content.indent) : (wrap ?? line.indent + 1);
  parser.take();
  if (content.text) parser.putBack({ ...content, indent: margin });
  return parser.compact(element('li'), parser.readWithin(margin));
}
