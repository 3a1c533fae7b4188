import { element } from '../../../../model/tree.ts';
import { canClose, canOpen, endOfRun, endsWord, isSpace, isWordCharacter, startsWord } from './boundaries.ts';
import type { InlineParser, Piece } from './parser.ts';

/** Escapes and code are matched too, so that a search steps over them. */
const starRuns = /\\.|``.+?``|`[^\s`][^`]*`|\*+/gs;
const underscoreRuns = /\\.|``.+?``|`[^\s`][^`]*`_{0,2}|_+/gs;

export function stars(parser: InlineParser, at: number): Piece {
  const start = endOfRun(parser.text, at);
  const marker = parser.text.slice(at, start);
  if (marker.length > 3 || !canOpen(parser, at, start) || isOperatorOrGlob(parser, at, start)) {
    return parser.asTyped(at, start);
  }
  const end = parser.findCloser(
    marker,
    () => closingStars(parser, start, marker),
    () => reportUnclosed(parser, at, marker),
  );
  if (end === undefined) return parser.asTyped(at, start);
  const content = parser.slice(start, end);
  const node = element(marker === '**' ? 'strong' : 'em', {}, parser.nested(content));
  const nodes = [marker === '***' ? element('strong', {}, [node]) : node];
  return { start: at, end: end + marker.length, nodes, spelling: content.text };
}

/** Markdown's `_emphasis_`. Doubled underscores stay, since they are mostly part of a C name. */
export function underscores(parser: InlineParser, at: number): Piece | undefined {
  const { text } = parser;
  if (!parser.document.dialect.prefersMarkdown) return undefined;
  if (!startsWord(text, at) || !isWordCharacter(text[at + 1])) return undefined;
  const end = parser.findCloser('_', () => {
    for (const run of parser.matchesFrom(underscoreRuns, at + 1)) {
      if (run[0] === '_' && !isSpace(text[run.index - 1]) && endsWord(text, run.index + 1)) return run.index;
    }
    return undefined;
  });
  if (end === undefined) return undefined;
  return { start: at, end: end + 1, nodes: [element('em', {}, parser.nested(parser.slice(at + 1, end)))] };
}

/** `*.tmp`, `src/*`, `a*b + c` and `2**8`, as against `un*frigging*believable`. */
function isOperatorOrGlob(parser: InlineParser, start: number, end: number): boolean {
  const { text } = parser;
  if (end - start === 1 && parser.match(/\.\w|[/,)]/y, end)) return true;
  if (!isWordCharacter(text[start - 1])) return false;
  return end - start === 1 ? !parser.match(/[^\s*\d]+\*/y, end) : /\d/.test(text.charAt(end));
}

/** In a run longer than the marker, the last stars close the emphasis and the others are part of it. */
function closingStars(parser: InlineParser, from: number, marker: string): number | undefined {
  for (const run of parser.matchesFrom(starRuns, from)) {
    const end = run.index + run[0].length;
    const belongsToStrong = marker === '*' && run[0] === '**';
    if (run[0].startsWith(marker) && !belongsToStrong && canClose(parser, run.index, end)) {
      return end - marker.length;
    }
  }
  return undefined;
}

/** An unclosed marker is not reported if it is Markdown's single star, or does not start a word. */
function reportUnclosed(parser: InlineParser, at: number, marker: string): void {
  const { text, document } = parser;
  if (marker === '*' && document.dialect.hasMarkdown) return;
  if (!startsWord(text, at) || !isWordCharacter(text[at + marker.length])) return;
  const hint = 'Close it in the same paragraph, or write \\* for a star.';
  parser.warn(at, at + marker.length, `This ${marker} is never closed.`, hint);
}
