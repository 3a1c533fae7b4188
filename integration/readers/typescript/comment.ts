import { Excerpt } from '../../model/excerpt.ts';
import type { Span } from '../../model/source-file.ts';
import { textOf } from '../../model/source-file.ts';

/** A comment's description, or one of its block tags. */
export interface Block {
  /** Without the `@`. The description's is empty. */
  tag: string;
  /** The parameter that it describes. */
  subject?: string;
  /** The type in braces. Only that of `@throws` is shown, since the signature has the others. */
  type?: string;
  text: Excerpt;
}

/** These tags are recognised in the middle of a line too, as in a one-line comment. */
const commonTags =
  /^(?:param|returns?|throws|default|defaultValue|deprecated|since|see|internal|beta|alpha)$/;
const withSubject = new Set(['param', 'arg', 'argument', 'typeParam', 'template', 'property', 'prop']);
const withType = new Set([...withSubject, 'returns', 'return', 'throws', 'exception', 'yields']);

/** Splits a whole `/** … *\/` comment at its tags. */
export function blocksOf(comment: Span): Block[] {
  const body = withoutMargin(comment);
  const starts = [{ tag: '', start: 0, end: 0 }, ...tagsIn(body.text)];
  return starts.map(({ tag, end }, index) => withHead(tag, body.slice(end, starts[index + 1]?.start)));
}

/** Drops the comment's marks, its column of asterisks if it has one, and its common indentation. */
function withoutMargin({ file, start, end }: Span): Excerpt {
  const [first = '', ...lines] = textOf({ file, start: start + 3, end })
    .replace(/(?<![ \t*])[ \t*]*\*\/$/, '')
    .split('\n');
  const filled = lines.filter((line) => line.trim());
  const hasStars = filled.filter((line) => /^\s*\*/.test(line)).length >= filled.length * 0.75;
  const indent = filled.reduce((least, line) => Math.min(least, line.search(/\S/)), Number.POSITIVE_INFINITY);
  const marginOf = (line: string): number =>
    (hasStars ? /^\s*\* ?/.exec(line)?.[0].length : undefined) ?? Math.min(indent, line.length);
  let offset = start + 3;
  const pieces = [first, ...lines].map((line, index) => {
    const from = offset + (index > 0 ? marginOf(line) : line.length - line.trimStart().length);
    offset += line.length + Number(index < lines.length);
    return { file, start: from, end: offset };
  });
  return new Excerpt(file, pieces);
}

function tagsIn(text: string): { tag: string; start: number; end: number }[] {
  const tags = [];
  let fence: string | undefined;
  // A fence, a code span, an inline tag, or a block tag with what stands before it.
  const marks =
    /^[ \t]*(`{3,}(?=[^`\n]*$)|~{3,})|`[^`\n]*`|\{@[^{}]*\}|(?:(^[ \t]*)|[ \t])@([a-zA-Z]+)(?=\s|$|\{)/gm;
  for (const match of text.matchAll(marks)) {
    const [whole, ticks, lineStart, tag] = match;
    if (ticks && !fence) fence = ticks;
    else if (ticks && fence && ticks.startsWith(fence)) fence = undefined;
    if (fence || !tag || (lineStart === undefined && !commonTags.test(tag))) continue;
    tags.push({ tag, start: match.index, end: match.index + whole.length });
  }
  return tags;
}

/** Takes `{type} [name=default] - ` off the start of a block's text. */
function withHead(tag: string, text: Excerpt): Block {
  let at = 0;
  const take = (pattern: RegExp): string | undefined => {
    const match = pattern.exec(text.text.slice(at));
    at += match?.[0].length ?? 0;
    return match?.[1];
  };
  const type = withType.has(tag) ? take(/^[ \t]*\{(?!@)((?:[^{}]|\{[^{}]*\})*)\}/) : undefined;
  const subject = withSubject.has(tag)
    ? take(/^\s*(\[[^\]\n]*\]|[^\s:]+):?/)?.replace(/^\[|(=.*)?\]$/g, '')
    : undefined;
  take(withType.has(tag) ? /^[ \t]*(?:[-–][ \t]+)?/ : /^[ \t]*/);
  return { tag, subject, type, text: text.slice(at) };
}
