import { Excerpt } from '../../model/excerpt.ts';
import { type SourceFile, type Span, textOf } from '../../model/source-file.ts';
import type { Token } from './tokens.ts';

export interface Comment {
  text: Excerpt;
  /** The advice on a `@deprecated` line. */
  deprecated?: string;
}

/** Joins doc comments into one text, without their marks and their common indentation. */
export function commentOf(file: SourceFile, tokens: Token[]): Comment {
  const lines = runsOf(file, tokens).flatMap((run) => {
    const own = run.flatMap((token) => linesOf(file, token));
    const blank = file.span(run.at(-1)?.end ?? 0);
    return [...(run.every(isLineComment) ? dedent(own) : own), blank];
  });
  const notice = lines.find((line) => /^\s*@deprecated\b/.test(textOf(line)));
  const pieces = lines.filter((line) => line !== notice).flatMap((line) => [line, lineEndAfter(line)]);
  return { text: new Excerpt(file, pieces), deprecated: notice && adviceIn(textOf(notice)) };
}

/** A run is one block comment, or `///` comments on successive lines. Each starts a paragraph. */
function runsOf(file: SourceFile, tokens: Token[]): Token[][] {
  const runs: Token[][] = [];
  for (const token of tokens) {
    const run = runs.at(-1);
    const last = run?.at(-1);
    const isNextLine = last && /^\n[ \t]*$/.test(file.text.slice(last.end, token.start));
    if (isNextLine && isLineComment(last) && isLineComment(token)) run?.push(token);
    else runs.push([token]);
  }
  return runs;
}

function isLineComment({ text }: Token): boolean {
  return text.startsWith('///');
}

/** `@deprecated M0235` picks the compiler's warning, and says nothing to a reader. */
function adviceIn(notice: string): string {
  return notice.replace(/^\s*@deprecated\b:?\s*(?:M\d{4}\b)?/, '').trim();
}

function linesOf(file: SourceFile, { text, start, end }: Token): Span[] {
  if (text.startsWith('///')) return [file.span(start + 3, end)];
  const lines: Span[] = [];
  let at = start + 3;
  for (const line of text.slice(3, -2).split('\n')) {
    lines.push(file.span(at, at + line.length));
    at += line.length + 1;
  }
  const [first, ...rest] = lines;
  const hasMargin = rest.every((line) => /^\s*(?:\*(?:\s|$)|$)/.test(textOf(line)));
  const body = hasMargin ? rest.map((line) => skip(line, textOf(line).indexOf('*') + 1)) : rest;
  return [...dedent(first ? [first] : []), ...dedent(body)];
}

function dedent(lines: Span[]): Span[] {
  const indents = lines.map((line) => textOf(line).search(/\S/)).filter((indent) => indent >= 0);
  const common = indents.reduce((least, indent) => Math.min(least, indent), Number.POSITIVE_INFINITY);
  // A line with no space after `///` does not stop the others from losing theirs.
  return lines.map((line) => skip(line, /^\s/.test(textOf(line)) ? Math.max(common, 1) : 0));
}

function skip({ file, start, end }: Span, count: number): Span {
  return { file, start: Math.min(start + count, end), end };
}

function lineEndAfter({ file, end }: Span): Span {
  const at = file.text.indexOf('\n', end);
  return at < 0 ? { file, start: end, end } : { file, start: at, end: at + 1 };
}
