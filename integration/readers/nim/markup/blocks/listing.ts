import type { Element } from 'hast';
import { Excerpt } from '../../../../model/excerpt.ts';
import { type CodeInfo, codeBlock, type Example } from '../../../../model/tree.ts';
import { includeFile } from '../directives/find-file.ts';
import { joined, type Line, partOf, verbatim } from '../lines.ts';
import { Passage } from '../passage.ts';
import type { BlockParser } from './parser.ts';

/** A directive's options or a fence's arguments, by lower-case name. A flag's value has no text. */
export type Options = Map<string, Line>;

/** A code block from verbatim lines, or from the file that its options name. */
export function listing(parser: BlockParser, lines: Line[], language: string, options: Options): Element[] {
  const name = options.get('file');
  const file = name && includeFile(parser, unquoted(name), true);
  if (file) return [listingOfFile(parser, new Excerpt(file), language, options)];
  if (lines.length === 0) return [];
  return [
    codeBlock(
      joined(lines),
      infoOf(parser, language, options, () => parser.passage.excerptOf(lines)),
    ),
  ];
}

export function listingOfFile(
  parser: BlockParser,
  text: Excerpt,
  language: string,
  options: Options,
): Element {
  const code = joined(verbatim(new Passage(text).lines(), 0));
  return codeBlock(
    code,
    infoOf(parser, language, options, () => text),
  );
}

/** Reads an option that takes a whole number. A missing or invalid value gives `fallback`. */
export function numberOption(
  parser: BlockParser,
  options: Options,
  name: string,
  fallback = 1,
): number | undefined {
  const value = options.get(name);
  if (!value) return undefined;
  if (/^-?\d{1,9}$/.test(value.text)) return Number(value.text);
  if (value.text)
    parser.warn(value, `The option "${name}" takes a whole number.`, 'Write one, or remove it.');
  return fallback;
}

function infoOf(parser: BlockParser, written: string, options: Options, code: () => Excerpt): CodeInfo {
  const language = languageOf(written);
  const title = options.get('caption') ?? options.get('title');
  const firstLine = numberOption(parser, options, 'number-lines');
  const test = options.get('test');
  return {
    ...(language && { language }),
    ...(title && { title: unquoted(title).text }),
    ...(firstLine !== undefined && { firstLine }),
    ...(test && { example: exampleOf(parser, test, options, code()) }),
  };
}

/** To Nim, `cmd` means any shell, but to highlighters it means that of Windows. */
function languageOf(written: string): string {
  const name = written.toLowerCase();
  if (name === 'none') return '';
  return name === 'cmd' ? 'shell' : name;
}

function exampleOf(parser: BlockParser, test: Line, options: Options, code: Excerpt): Example {
  const command = unquoted(test).text.replace(/\\(["\\])/g, '$1');
  const status = numberOption(parser, options, 'status') ?? numberOption(parser, options, 'exitcode');
  return { kind: 'block', code, ...(command && { command }), ...(status ? { status } : {}) };
}

function unquoted(value: Line): Line {
  return /^".*"$/.test(value.text) ? partOf(value, 1, value.text.length - 1) : value;
}
