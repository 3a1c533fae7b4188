import type { Element, ElementContent } from 'hast';
import { element, text } from '../../../../model/tree.ts';
import { type Line, partOf, withoutBlanks } from '../lines.ts';
import { isOnlyList, noteOlderDialect } from '../older-dialect.ts';
import { fence } from './fence.ts';
import { asTyped, type BlockParser, type BlockReader } from './parser.ts';

const codeIndent = 4;

/** In RST, indented text is a quote. In Markdown, four spaces make code, and fewer are ignored. */
export function indented(parser: BlockParser, line: Line): ElementContent[] {
  if (!parser.document.dialect.prefersMarkdown)
    return [element('blockquote', {}, parser.readWithin(line.indent))];
  const codeMargin = parser.margin + codeIndent;
  const fenced = line.indent < codeMargin || line.gap === 0 ? fence(parser, line) : undefined;
  if (fenced) return fenced();
  if (line.indent < codeMargin) return parser.readWithin(line.indent);
  const code = parser.takeWhile(({ indent }) => indent >= codeMargin);
  if (isOnlyList(code)) noteOlderDialect(parser, line, 'in Markdown, this indented list is code');
  return [asTyped(code)];
}

export function markdownQuote(parser: BlockParser, first: Line): BlockReader | undefined {
  const { hasMarkdown, prefersMarkdown } = parser.document.dialect;
  // In RST-style comments, a line that starts with `> 0` is usually a wrapped comparison.
  const mayBeComparison = !prefersMarkdown && /^> ?\d+(?: |$)/.test(first.text);
  if (!hasMarkdown || !isQuoted(first) || mayBeComparison) return undefined;
  return () => {
    const lines: Line[] = [];
    for (let line = parser.peek(); line; line = parser.adjacent()) {
      const previous = lines.at(-1);
      if (isQuoted(line)) lines.push(unquoted(line, first));
      else if (previous?.text && !line.quoted && !parser.readerAt(line, true)) {
        lines.push({ ...line, indent: previous.indent });
      } else break;
      parser.take();
    }
    return [element('blockquote', {}, parser.readLines(withoutBlanks(lines)))];
  };
}

export function lineBlock(parser: BlockParser, first: Line): BlockReader | undefined {
  if (!startsVerse(first)) return undefined;
  const next = parser.adjacent(1);
  if (next && next.indent <= first.indent && !startsVerse(next)) return undefined;
  return () => {
    const block = element('div', { className: ['line-block'] });
    for (
      let line = parser.peek();
      line?.indent === first.indent && startsVerse(line);
      line = parser.adjacent()
    ) {
      addVerse(parser, block, line);
    }
    return [block];
  };
}

/** `>=` at the start of a line is wrapped prose. */
function isQuoted({ text }: Line): boolean {
  return text.startsWith('>') && text[1] !== '=';
}

/** The space after `>` is optional, so it does not count as indentation. */
function unquoted(line: Line, first: Line): Line {
  const content = partOf(line, 1);
  return { ...content, indent: first.indent + Math.max(content.indent - line.indent, 2), quoted: true };
}

function startsVerse({ text }: Line): boolean {
  return text === '|' || text.startsWith('| ');
}

function addVerse(parser: BlockParser, block: Element, line: Line): void {
  const content = partOf(line, 1);
  parser.take();
  const wrapped = parser.takeWhile(({ indent, gap }) => gap === 0 && indent > line.indent);
  const indentation = '\u00a0'.repeat(Math.max(content.indent - line.indent - 2, 0));
  parser.document.later(() => indentation && block.children.push(text(indentation)));
  parser.inline(block, content.text ? [content, ...wrapped] : wrapped);
  parser.document.later(() => block.children.push(element('br')));
}
