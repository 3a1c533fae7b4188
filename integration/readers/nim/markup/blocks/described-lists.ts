import type { Element } from 'hast';
import { element } from '../../../../model/tree.ts';
import { hanging, type Line, partOf } from '../lines.ts';
import { wrapsMarkup } from './paragraph.ts';
import type { BlockParser, BlockReader } from './parser.ts';

const optionStart = /^(?:--?|\/\/?)[A-Za-z\d?]/;

/** A name may hold escapes, and colons that neither a space nor a backtick follows. */
const fieldMarker = /^:(?![\s:)]|\( )(?:\\.|[^:\\]|:(?![ `]|$))+(?<! ):(?= |$)/;

/** Splits `:name: value`. A role, as in `` :cmd:`ls` ``, is no field. */
export function fieldOf(line: Line): { name: Line; value: Line } | undefined {
  const marker = fieldMarker.exec(line.text)?.[0];
  if (!marker) return undefined;
  return { name: partOf(line, 1, marker.length - 1), value: partOf(line, marker.length) };
}

export function fieldList(parser: BlockParser, first: Line): BlockReader | undefined {
  if (!fieldOf(first)) return undefined;
  return listReader(parser, first, 'field-list', (line) => {
    const field = fieldOf(line);
    return field && [parser.inline(element('dt'), [field.name]), description(parser, line, field.value)];
  });
}

export function optionList(parser: BlockParser, first: Line): BlockReader | undefined {
  if (!optionStart.test(first.text) || !opensOptions(parser, first)) return undefined;
  return listReader(parser, first, 'option-list', (line) => {
    if (!optionStart.test(line.text)) return undefined;
    const label = optionLabel(line);
    // In Nim's option lists, `//` marks a command that has no dashes. It is not shown.
    const term = element('dt', {}, [
      element('code', { className: ['option'] }, [label.replace(/^\/\//, '')]),
    ]);
    return [term, description(parser, line, partOf(line, label.length))];
  });
}

export function definitionList(parser: BlockParser, first: Line): BlockReader | undefined {
  if (parser.document.dialect.prefersMarkdown || !hasIndentedDefinition(parser, first)) return undefined;
  return listReader(parser, first, undefined, (line) => {
    if (line !== first && !(hasIndentedDefinition(parser, line) && isPlainTerm(line))) return undefined;
    const term = parser.inline(element('dt'), [line]);
    return [term, parser.compact(element('dd'), parser.readLines(parser.takeUnder(line)))];
  });
}

export function markdownDefinitionList(parser: BlockParser, first: Line): BlockReader | undefined {
  if (!parser.document.dialect.prefersMarkdown || !startsDefinition(parser.peek(1), first)) return undefined;
  return listReader(parser, first, undefined, (term) => {
    if (!startsDefinition(parser.peek(1), term)) return undefined;
    const nodes = [parser.inline(element('dt'), parser.take())];
    for (let line = parser.peek(); line && startsDefinition(line, term); line = parser.peek()) {
      parser.take();
      const rest = parser.takeWhile((next) => next.indent > line.indent);
      nodes.push(parser.compact(element('dd'), parser.readLines(hanging(partOf(line, 1), rest))));
    }
    return nodes;
  });
}

/** Reads a `dl` from the lines that align with the first, until `readItem` rejects one. */
function listReader(
  parser: BlockParser,
  first: Line,
  className: string | undefined,
  readItem: (line: Line) => Element[] | undefined,
): BlockReader {
  return () => {
    const list = element('dl', className ? { className: [className] } : {});
    for (let line = parser.peek(); line?.indent === first.indent; line = parser.peek()) {
      const item = readItem(line);
      if (!item) break;
      for (const node of item) list.children.push(node);
    }
    return [list];
  };
}

function description(parser: BlockParser, line: Line, start: Line): Element {
  return parser.compact(element('dd'), parser.readLines(hanging(start, parser.takeUnder(line))));
}

function optionLabel({ text }: Line): string {
  const end = text.indexOf('  ');
  return end < 0 ? text : text.slice(0, end);
}

/** A sentence can start with `-1` or `/tmp` too, so a list needs a description or a second option. */
function opensOptions(parser: BlockParser, line: Line): boolean {
  const label = optionLabel(line);
  if (/[^,] [a-z]+,? [a-z]+\b/.test(label)) return false;
  const next = parser.adjacent(1);
  return (
    label !== line.text || (next !== undefined && (next.indent > line.indent || optionStart.test(next.text)))
  );
}

function hasIndentedDefinition(parser: BlockParser, term: Line): boolean {
  const next = parser.adjacent(1);
  if (!next || next.indent <= term.indent) return false;
  return !term.text.endsWith('::') && !/```\w*$/.test(term.text) && !wrapsMarkup(term, next);
}

/** Whether a line is plain text, and not a list item or other block that also has indented lines. */
function isPlainTerm({ text }: Line): boolean {
  return !/^(?:[-+*|>]|\.\.|\(?[\w#]{1,4}[.)]|:[^:`]+:)(?: |$)|^```/.test(text) && !optionStart.test(text);
}

function startsDefinition(line: Line | undefined, term: Line): boolean {
  return line?.text.startsWith(': ') === true && line.indent >= term.indent && line.indent < term.indent + 4;
}
