import type { Element, ElementContent } from 'hast';
import { element } from '../../../../model/tree.ts';
import { type Line, partOf } from '../lines.ts';
import { noteOlderDialect } from '../older-dialect.ts';
import { asTyped, type BlockParser } from './parser.ts';

/** Inline markup that can span two lines: how the first line ends, and how the second closes it. */
const wrappedMarkup: readonly [open: RegExp, close: RegExp][] = [
  [/(?:^|[\s(])``?[^\s`][^`]*$/, /^[^`]*[^\s`]`/],
  [/(?:^|\s)\*\*?\w[^*`]*$/, /^(?![-+] )[^*`]*[^\s*(`]\*/],
  [/\[[^[\]]*$/, /^[^[\]]*\]\(/],
  [/\]\($/, /^\S+\)/],
];

export function paragraph(parser: BlockParser): ElementContent[] {
  const lines = takeParagraph(parser);
  const last = lines.pop();
  if (!last) return [];
  if (/\w::$/.test(last.text) && (parser.peek()?.indent ?? 0) > last.indent)
    noteOlderDialect(parser, last, 'in Markdown, "::" does not start code');
  const literal = announcesLiteral(parser, last) ? takeLiteral(parser) : [];
  const ending = literal.length > 0 ? withoutLiteralMarker(last) : withoutFence(parser, last);
  if (ending.text && ending.text !== '\\') lines.push(ending);
  const nodes: Element[] = lines.length > 0 ? [parser.inline(element('p'), lines)] : [];
  if (literal.length > 0) nodes.push(asTyped(literal));
  return nodes;
}

/** Whether inline markup spans two lines. If so, they are one paragraph whatever their indentation. */
export function wrapsMarkup(line: Line, next: Line): boolean {
  return wrappedMarkup.some(([open, close]) => close.test(next.text) && open.test(line.text));
}

function takeParagraph(parser: BlockParser): Line[] {
  const lines: Line[] = [];
  for (let line = parser.peek(); line; line = continuation(parser, line)) {
    parser.take();
    lines.push(line);
  }
  return lines;
}

function continuation(parser: BlockParser, last: Line): Line | undefined {
  const next = parser.peekPastMargin();
  if (!next || next.gap > 0 || fenceAtEnd(parser, last) >= 0) return undefined;
  const { prefersMarkdown } = parser.document.dialect;
  if (!prefersMarkdown && next.text === '::') return next.indent === parser.margin ? next : undefined;
  const isAligned = next.indent === parser.margin || (prefersMarkdown && next.indent > parser.margin);
  return (isAligned && !parser.readerAt(next, true)) || wrapsMarkup(last, next) ? next : undefined;
}

function announcesLiteral(parser: BlockParser, { text }: Line): boolean {
  if (!text.endsWith('::') || parser.document.dialect.prefersMarkdown) return false;
  return text.replace(/\\./g, '  ').endsWith('::');
}

/** The indented lines after `::`, or else the lines that all start with one punctuation mark. */
function takeLiteral(parser: BlockParser): Line[] {
  const first = parser.peek();
  if (!first) return [];
  if (first.indent > parser.margin) return parser.takeWhile(({ indent }) => indent > parser.margin);
  // An unindented list, table or directive after `::` is read as markup, as Nim 1.6 did.
  const mark = /^(?![-*+] |\.\. |```|=+ +=|\+--)[!-/:-@[-`{-~]/.exec(first.text)?.[0];
  if (!mark) return [];
  return parser.takeWhile((line) => line === first || (line.gap === 0 && line.text.startsWith(mark)));
}

/** `Text::` keeps one colon, and `Text ::` none. */
function withoutLiteralMarker(line: Line): Line {
  return partOf(line, 0, line.text.length - (/(?:^| )::$/.test(line.text) ? 2 : 1));
}

/** Nim lets a fence open at the end of a text line. This puts the fence back, to start the next block. */
function withoutFence(parser: BlockParser, line: Line): Line {
  const start = fenceAtEnd(parser, line);
  if (start < 0) return line;
  parser.putBack({ ...partOf(line, start), indent: parser.margin });
  return partOf(line, 0, start);
}

function fenceAtEnd(parser: BlockParser, { text }: Line): number {
  const start = text.indexOf('```');
  if (start <= 0 || !parser.document.dialect.hasMarkdown || !parser.peek()) return -1;
  return /(?:: ?```| ```[A-Za-z]\w*)$/.test(text) && start === text.lastIndexOf('```') ? start : -1;
}
