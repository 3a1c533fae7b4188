import { element } from '../../../../model/tree.ts';
import { canClose, canOpen, endOfRun, endsWord, isSpace, isWordCharacter, startsWord } from './boundaries.ts';
import { withoutEscapes } from './escapes.ts';
import type { InlineParser, Piece } from './parser.ts';
import { phraseReference } from './phrase-reference.ts';

const roleName = String.raw`[A-Za-z][A-Za-z\d]*(?:[-_.:+][A-Za-z\d]+)*`;
const roleBefore = new RegExp(`(?<![\\w:]):(${roleName}):$`);
const roleAfter = new RegExp(`:(${roleName}):`, 'y');
const longestRole = 64;

export function backticks(parser: InlineParser, at: number): Piece {
  const start = endOfRun(parser.text, at);
  const piece = start - at === 1 ? interpreted(parser, at) : literal(parser, at, start - at);
  if (piece) return piece;
  // Unclosed code that ends in a backslash and a backtick is shown as typed, backslash included.
  const failed = start - at === 1 && canOpen(parser, at, start) ? parser.match(/[^`]*\\`/y, start) : null;
  return parser.asTyped(at, start + (failed?.[0].length ?? 0));
}

/** `` _`name` `` */
export function inlineTarget(parser: InlineParser, at: number): Piece | undefined {
  const { text, document } = parser;
  if (text[at + 1] !== '`' || text[at + 2] === '`') return undefined;
  if (!startsWord(text, at) || !canOpen(parser, at, at + 2)) return undefined;
  const end = closingBacktick(parser, at + 1);
  // In Markdown, _`code`_ is emphasis.
  if (end === undefined || text[end + 1] === '_') return undefined;
  const name = proseOf(parser, at + 2, end);
  const node = document.outline.label(name, parser.phrase.spanOf(at + 2, end), element('span', {}, [name]));
  return { start: at, end: end + 1, nodes: [node], spelling: name };
}

function interpreted(parser: InlineParser, at: number): Piece | undefined {
  const { text } = parser;
  const prefix =
    text[at - 1] === ':' && roleBefore.exec(text.slice(Math.max(parser.done, at - longestRole), at));
  const end = prefix || canOpen(parser, at, at + 1) ? closingBacktick(parser, at) : undefined;
  if (end === undefined) return undefined;
  const underscores = text[end + 1] === '_' && !prefix ? endOfRun(text, end + 1) - end - 1 : 0;
  if (underscores > 0 && underscores < 3 && !isWordCharacter(text[end + 1 + underscores])) {
    return phraseReference(parser, at, end, underscores);
  }
  const suffix = !prefix && text[end + 1] === ':' && parser.match(roleAfter, end + 1);
  return {
    start: at - (prefix ? prefix[0].length : 0),
    end: end + 1 + (suffix ? suffix[0].length : 0),
    ...inRole(parser, at + 1, end, (prefix || suffix || [])[1]),
  };
}

function inRole(
  parser: InlineParser,
  start: number,
  end: number,
  named?: string,
): Omit<Piece, 'start' | 'end'> {
  const text = contentOf(parser, start, end);
  const role = parser.document.roles.get(named ?? parser.surroundings.role);
  if (role) {
    const node = role.render({
      text,
      prose: () => proseOf(parser, start, end),
      locate: () => parser.phrase.spanOf(start, end),
      explicit: named !== undefined,
    });
    return { nodes: [node], spelling: role.spell?.(text) ?? text };
  }
  const hint = `Correct its name, or define it with ".. role:: ${named}(code)".`;
  parser.warn(start, end, `There is no role "${named}", so its text is shown as code.`, hint, 'unknown-role');
  return { nodes: [element('code', {}, [text])], spelling: text + named };
}

/** In single backticks, a backslash escapes a backtick and nothing else. */
function closingBacktick(parser: InlineParser, opener: number): number | undefined {
  const next = parser.text.indexOf('`', opener + 1);
  const isPlain = next > 0 && parser.text[next - 1] !== '\\' && parser.text[next + 1] !== '`';
  return isPlain && canClose(parser, next, next + 1) ? next : searchForBacktick(parser, opener);
}

function searchForBacktick(parser: InlineParser, opener: number): number | undefined {
  let escaped: number | undefined;
  let stray: number | undefined;
  const search = (): number | undefined => {
    for (const mark of parser.matchesFrom(/\\[\\`]|`+/g, opener + 1)) {
      const end = mark.index + mark[0].length;
      if (mark[0] === '\\`' && endsWord(parser.text, end)) escaped ??= mark.index;
      if (mark[0].startsWith('\\')) continue;
      if (canClose(parser, mark.index, end)) return end - 1;
      stray ??= mark.index;
    }
    return undefined;
  };
  const report = (): void => {
    if (escaped === undefined) reportUnclosed(parser, opener, '`');
    else reportEscapedEnd(parser, escaped);
  };
  const end = parser.findCloser('`', search, report);
  if (end !== undefined && stray !== undefined && escaped !== undefined) report();
  return end;
}

/** Double backticks, between which nothing is special. Markdown adds triple ones, and padding. */
function literal(parser: InlineParser, at: number, runLength: number): Piece | undefined {
  const { hasMarkdown } = parser.document.dialect;
  const marker = hasMarkdown && runLength === 3 ? '```' : '``';
  const start = at + marker.length;
  const isPadded = hasMarkdown && parser.text[start] === ' ';
  if (!isPadded && !canOpen(parser, at, start)) return undefined;
  const search = (): number | undefined => closingRun(parser, start + 1, marker, isPadded);
  const end = isPadded
    ? parser.findCloser(`${marker} `, search)
    : parser.findCloser(marker, search, () => reportUnclosed(parser, at, marker));
  if (end === undefined) return undefined;
  const code = oneLine(parser, parser.text.slice(start, end)).trim();
  return { start: at, end: end + marker.length, nodes: [element('code', {}, [code])], spelling: code };
}

/** In a run longer than the marker, the last backticks close the code and the others are part of it. */
function closingRun(
  parser: InlineParser,
  from: number,
  marker: string,
  isPadded: boolean,
): number | undefined {
  const { text } = parser;
  for (const { 0: run, index } of parser.matchesFrom(/``+/g, from)) {
    const end = index + run.length;
    const closes = isPadded ? isSpace(text[index - 1]) && endsWord(text, end) : canClose(parser, index, end);
    if (closes && run.length >= marker.length) return end - marker.length;
  }
  return undefined;
}

function contentOf(parser: InlineParser, start: number, end: number): string {
  return oneLine(parser, parser.text.slice(start, end)).replaceAll('\\`', '`');
}

function proseOf(parser: InlineParser, start: number, end: number): string {
  return oneLine(parser, withoutEscapes(parser.text.slice(start, end), parser.document.dialect));
}

function oneLine({ surroundings }: InlineParser, code: string): string {
  return (surroundings.inPipeTable ? code.replaceAll('\\|', '|') : code).replaceAll('\n', ' ');
}

function reportUnclosed(parser: InlineParser, at: number, marker: string): void {
  const hint = 'Close it in the same paragraph, with no space before the end, or write \\` for a backtick.';
  parser.warn(at, at + marker.length, `This ${marker} is never closed.`, hint);
}

function reportEscapedEnd(parser: InlineParser, at: number): void {
  const message = 'This backslash escapes the backtick, so the code does not end here.';
  parser.warn(at, at + 2, message, 'Put code that ends in a backslash between double backticks.');
}
