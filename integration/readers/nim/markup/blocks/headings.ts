import type { Element } from 'hast';
import { element } from '../../../../model/tree.ts';
import type { Heading } from '../definitions/outline.ts';
import { type Line, partOf } from '../lines.ts';
import { spanOfPhrase } from '../passage.ts';
import { widthOf } from '../width.ts';
import type { BlockParser, BlockReader } from './parser.ts';

/** An underline or overline that is shorter than both this and its heading is ordinary text. */
const shortestAdornment = 4;

export function hashHeading(parser: BlockParser, line: Line, afterText: boolean): BlockReader | undefined {
  const { dialect, kind } = parser.document;
  const marks = /^#{1,6}(?= )/.exec(line.text)?.[0];
  if (!marks || !dialect.hasMarkdown) return undefined;
  // Right after text, or in a nested block, `# x` is more likely a comment in unfenced code.
  const isInRunningText = afterText && (kind === 'module' || line.indent > 0);
  if (isInRunningText || (parser.depth > 0 && !dialect.prefersMarkdown)) return undefined;
  return () => {
    parser.take();
    const closing = line.text.search(/ #+$/);
    const text = partOf(line, marks.length, closing > marks.length ? closing : undefined);
    return [heading(parser, [text], marks.length)];
  };
}

export function underlinedHeading(
  parser: BlockParser,
  line: Line,
  afterText: boolean,
): BlockReader | undefined {
  const underline = afterText || parser.depth > 0 ? undefined : parser.adjacent(1);
  if (underline?.indent !== 0 || !isAdornment(parser, underline)) return undefined;
  const isShort = underline.text.length < widthOf(line.text);
  const suitsMarkdown = parser.document.dialect.prefersMarkdown && /^(?:===|---)/.test(underline.text);
  if (isShort && !suitsMarkdown && underline.text.length < shortestAdornment) return undefined;
  return () => {
    parser.take(2);
    if (isShort && !suitsMarkdown) {
      parser.warn(underline, 'The underline is shorter than its heading.', 'Make it as long as the text.');
    }
    return [heading(parser, [line], underline.text.charAt(0))];
  };
}

export function overlinedHeading(
  parser: BlockParser,
  line: Line,
  afterText: boolean,
): BlockReader | undefined {
  if (afterText || parser.depth > 0 || !isAdornment(parser, line)) return undefined;
  const mark = line.text.charAt(0);
  const text = parser.adjacent(1);
  const underline = parser.adjacent(2);
  if (!text || underline?.indent !== 0 || !underline.text.startsWith(mark)) return undefined;
  const isShort = line.text.length < widthOf(text.text);
  if (!isAdornment(parser, underline) || (isShort && line.text.length < shortestAdornment)) return undefined;
  return () => {
    parser.take(3);
    if (isShort || underline.text !== line.text) {
      const message = 'The lines above and below this heading differ, or are shorter than its text.';
      parser.warn(line, message, 'Make both the same, and at least as long as the text.');
    }
    return [heading(parser, [text], mark + mark)];
  };
}

export function transition(parser: BlockParser, line: Line, afterText: boolean): BlockReader | undefined {
  const { hasMarkdown } = parser.document.dialect;
  const isMarkdownRule = hasMarkdown && /^([-*_])(?:\1\1|(?: \1){2,40})$/.test(line.text);
  const isRstRule = line.text.length >= shortestAdornment && isAdornment(parser, line);
  const isPlaced = parser.depth === 0 || (!afterText && /^[-*_=]/.test(line.text));
  if (!(isMarkdownRule || isRstRule) || !isPlaced || line.indent > parser.margin) return undefined;
  const mayBeOverline = parser.adjacent(2)?.text.startsWith(line.text.slice(0, 3));
  if (parser.adjacent(1) && (mayBeOverline || !hasMarkdown || !/^[-*_]/.test(line.text))) return undefined;
  return () => {
    parser.take();
    return [element('hr')];
  };
}

/** One punctuation mark, repeated, that does not start another kind of block. */
function isAdornment({ document }: BlockParser, { text }: Line): boolean {
  const mark = text.charAt(0);
  if (text.at(-1) !== mark || !/[!-'*-/:-@\\^-`|~]/.test(mark) || text !== mark.repeat(text.length))
    return false;
  const isFence =
    text.length > 2 &&
    (mark === '`' ? document.dialect.hasMarkdown : mark === '~' && document.dialect.prefersMarkdown);
  return !isFence && !['::', '..', '|', '\\'].includes(text);
}

/** The `h2` is a placeholder: the outline sets the tag and the id once it has all headings. */
function heading(parser: BlockParser, lines: Line[], style: Heading['style']): Element {
  const phrase = parser.passage.phrase(lines);
  const found = {
    node: element('h2'),
    span: spanOfPhrase(phrase),
    written: phrase.text,
    spelling: '',
    style,
  };
  parser.document.outline.add(found);
  return parser.inline(found.node, phrase, {
    onSpelling(spelling: string): void {
      found.spelling = spelling;
    },
  });
}
