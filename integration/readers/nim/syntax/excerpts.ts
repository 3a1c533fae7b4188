import { Excerpt } from '../../../model/excerpt.ts';
import type { SourceFile, Span } from '../../../model/source-file.ts';
import type { Token, Tokens } from './tokens.ts';

/** A doc comment without its marks, and without the indentation that its first line of text has. */
export function commentText({ file, start, end }: Token): Excerpt {
  const { text } = file;
  if (!text.startsWith('##[', start)) {
    const lines = linesOf(file, start, end);
    for (const line of lines) line.start = text.indexOf('##', line.start) + 2;
    const first = lines.find((line) => !isBlank(line));
    return dedent(file, lines, first ? indentOf(first) : 0);
  }
  const lines = linesOf(file, start + 3, Math.max(start + 3, text.endsWith(']##', end) ? end - 3 : end));
  const opening = lines.findIndex((line) => !isBlank(line));
  const first = lines[opening];
  if (!first) return new Excerpt(file, [file.span(start)]);
  const column = file.locate(first.start).column - 1 + indentOf(first);
  // If text starts right after `##[`, the next line may be further left, and then sets the margin.
  const wrapped = opening === 0 ? lines.slice(1).find((line) => !isBlank(line)) : undefined;
  first.start += indentOf(first);
  return dedent(file, lines.slice(opening), Math.min(column, wrapped ? indentOf(wrapped) : column));
}

/** The code after the colon of a `runnableExamples`, as written, with its plain comments. */
export function exampleText(colon: Token, body: Tokens): Excerpt {
  const { file } = colon;
  const code = body.filter((token) => token.file === file && token.start >= colon.end);
  const [first] = code;
  const last = code.at(-1);
  if (!first || !last) return new Excerpt(file, [file.span(colon.end)]);

  const margin =
    code.find((token) => token.indent >= 0 && (token === first || first.kind === 'doc')) ?? first;
  const width = file.locate(margin.start).column - 1;
  const start = first.indent < 0 ? first.start : Math.min(lineEnd(file, colon.end) + 1, first.start);
  const lines = linesOf(file, start, endWithComments(last, width));
  const opening = lines.findIndex((line) => !isBlank(line));
  return dedent(file, lines.slice(opening), width, longStrings(code));
}

/** Extends an example over the comment lines after its last token, while they keep its indentation. */
function endWithComments({ file, end: tokenEnd }: Token, width: number): number {
  let end = lineEnd(file, tokenEnd);
  for (let start = end + 1; start < file.text.length; ) {
    const line = file.span(start, lineEnd(file, start));
    if (!isBlank(line)) {
      if (indentOf(line) < width) break;
      end = line.end;
    }
    start = line.end + 1;
  }
  return end;
}

/** The multi-line strings, which must not be dedented: their white space is part of their value. */
function longStrings(tokens: Tokens): Token[] {
  return tokens.flatMap((token) =>
    token.kind === 'string' && token.text.includes('\n') ? [token] : longStrings(token.children),
  );
}

function dedent(file: SourceFile, lines: Span[], width: number, untouched: Tokens = []): Excerpt {
  let next = 0;
  for (const line of lines) {
    while ((untouched[next]?.end ?? Infinity) <= line.start) next++;
    if ((untouched[next]?.start ?? Infinity) >= line.start) line.start += Math.min(width, indentOf(line));
  }
  return new Excerpt(file, lines);
}

/** The lines between two offsets, each including its line break. */
function linesOf(file: SourceFile, start: number, end: number): Span[] {
  const lines: Span[] = [];
  for (let at = start; at < end; ) {
    const next = Math.min(lineEnd(file, at) + 1, end);
    lines.push(file.span(at, next));
    at = next;
  }
  return lines;
}

function lineEnd({ text }: SourceFile, from: number): number {
  const end = text.indexOf('\n', from);
  return end < 0 ? text.length : end;
}

function indentOf({ file: { text }, start, end }: Span): number {
  let at = start;
  while (at < end && (text[at] === ' ' || text[at] === '\t')) at++;
  return at - start;
}

function isBlank(line: Span): boolean {
  const at = line.start + indentOf(line);
  return at === line.end || line.file.text[at] === '\n';
}
