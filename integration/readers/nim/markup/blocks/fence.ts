import { codeBlock } from '../../../../model/tree.ts';
import { joined, type Line, marginOf, partOf, verbatim, withoutBlanks } from '../lines.ts';
import { listing, type Options } from './listing.ts';
import { asTyped, type BlockParser, type BlockReader } from './parser.ts';

const knownArguments = ['test', 'status', 'exitcode', 'number-lines', 'file', 'filename', 'caption', 'title'];

export function fence(parser: BlockParser, opener: Line): BlockReader | undefined {
  const { dialect, kind } = parser.document;
  const marker = /^(?:`{3,}|~{3,})/.exec(opener.text)?.[0];
  if (!marker || !(marker.startsWith('`') ? dialect.hasMarkdown : dialect.prefersMarkdown)) return undefined;
  if (opener.text.includes(marker.slice(0, 3), marker.length)) return undefined;
  return () => {
    parser.take();
    const lines = takeFenced(parser, marker);
    if (!lines) {
      parser.warn(opener, 'This code block is never closed.', `End it with a line of ${marker}.`);
      return [asTyped([opener, ...parser.takeWhile(() => true)])];
    }
    const info = partOf(opener, marker.length);
    const named = /^[^\s=]+(?=\s|$)(?! *=)/.exec(info.text)?.[0] ?? '';
    const code = verbatim(lines, Math.min(opener.indent, marginOf(lines)));
    const language = named || (kind === 'module' ? 'nim' : '');
    return listing(parser, code, language, argumentsOf(parser, partOf(info, named.length)));
  };
}

/** A `>>>` session as a code block, except where Markdown is preferred and it means three quotes. */
export function doctest(parser: BlockParser, first: Line): BlockReader | undefined {
  if (parser.document.dialect.prefersMarkdown || !/^>>>(?: |$)/.test(first.text)) return undefined;
  return () => [codeBlock(joined(verbatim(parser.takeWhile((line) => line === first || line.gap === 0))))];
}

function takeFenced(parser: BlockParser, marker: string): Line[] | undefined {
  const count = linesToCloser(parser, marker);
  if (count === undefined) return undefined;
  const lines = parser.take(count);
  const lastCode = parser.take().map((closer) => partOf(closer, 0, closer.text.indexOf(marker)));
  return lines.concat(withoutBlanks(lastCode));
}

/** Code may be indented less than its list item, but only if the next fence is the closing one. */
function linesToCloser(parser: BlockParser, marker: string): number | undefined {
  let hasStrayed = false;
  for (let count = 0, line = parser.peekPastMargin(); line; line = parser.peekPastMargin(++count)) {
    hasStrayed ||= line.indent < parser.margin;
    if (closes(line, marker)) return count;
    if (hasStrayed && /```|~~~/.test(line.text)) break;
  }
  return undefined;
}

/** Nim also accepts closing backticks at the end of a code line, unless that line is a comment. */
function closes({ text }: Line, marker: string): boolean {
  if (!text.endsWith(marker)) return false;
  const start = text.indexOf(marker);
  if (text.slice(start) !== marker.charAt(0).repeat(text.length - start)) return false;
  return start === 0 || (marker === '```' && !/^(?:#|\/\/|>|[-*] )/.test(text));
}

/** `test number-lines=10 file="a b.nim"` */
function argumentsOf(parser: BlockParser, info: Line): Options {
  const options: Options = new Map();
  for (const match of info.text.matchAll(/([^\s=]+)(?: ?= ?("(?:\\.|[^"\\])*"|\S*))?/g)) {
    const [written, name = '', value = ''] = match;
    const end = match.index + written.length;
    options.set(name.toLowerCase(), partOf(info, end - value.length, end));
  }
  const unknown = [...options.keys()].find((name) => !knownArguments.includes(name));
  if (unknown)
    parser.warn(info, `A code block has no argument "${unknown}".`, 'Start the code on the next line.');
  return options;
}
