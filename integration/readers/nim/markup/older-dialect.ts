import type { BlockParser } from './blocks/parser.ts';
import type { Line } from './lines.ts';

/**
 * Tells of a comment that was written before Nim 2, when Markdown became the default. Indented text
 * then was a list or a quote, and `::` started code. An author who chose the dialect is not told.
 */
export function noteOlderDialect({ document, passage }: BlockParser, line: Line, sign: string): void {
  if (!document.dialect.isPresumed) return;
  document.warn(
    passage.spanOf(line),
    `This comment seems to be in Nim's older dialect: ${sign}.`,
    'Read all comments that way with --doctype RstMarkdown, or one module with {.doctype: RstMarkdown.}.',
    'older-dialect',
  );
}

/** Whether lines that Markdown takes for code are a list: each is an item, or is indented under one. */
export function isOnlyList([first, ...others]: Line[]): boolean {
  const isItem = ({ text }: Line): boolean => /^[-*+] +\S/.test(text);
  return !!first && isItem(first) && others.every((line) => line.indent > first.indent || isItem(line));
}
