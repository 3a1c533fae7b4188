import type { ElementContent } from 'hast';
import { Excerpt } from '../../../../model/excerpt.ts';
import type { SourceFile } from '../../../../model/source-file.ts';
import { listingOfFile, numberOption } from '../blocks/listing.ts';
import { verbatim } from '../lines.ts';
import { Passage } from '../passage.ts';
import type { Directive } from './directive.ts';
import { includeFile } from './find-file.ts';
import { rejectEmpty } from './images.ts';

export function include(directive: Directive): ElementContent[] {
  if (!directive.argument.text) return rejectEmpty(directive);
  return included(directive).concat(directive.readContent());
}

/** HTML is shown, sanitised. Text for any other format is not meant for a web page. */
export function raw(directive: Directive): ElementContent[] {
  const { parser, argument, options, content } = directive;
  if (!argument.text) return directive.readContent();
  if (!/^[\w -]+$/.test(argument.text)) {
    return directive.reject('Only a format may follow "raw".', 'Start the content on the next line.');
  }
  if (!namesHtml(argument.text)) return [];
  const name = options.get('file');
  const file = name && includeFile(parser, name, true);
  return [parser.document.rawHtml(file ? new Excerpt(file) : parser.passage.excerptOf(verbatim(content)))];
}

/** Whether HTML is among the formats that raw text is for. */
export function namesHtml(formats = ''): boolean {
  return /\bhtml\b/i.test(formats);
}

function included(directive: Directive): ElementContent[] {
  const { parser, argument, options } = directive;
  const isListing = options.has('literal') || options.has('code');
  const file = includeFile(parser, argument, isListing);
  if (!file) return [];
  const text = betweenMarkers(directive, betweenLines(directive, file));
  if (isListing) return [listingOfFile(parser, text, options.get('code')?.text ?? '', options)];
  return parser.readPassage(new Passage(text, [...parser.passage.chain, file]));
}

/** `start-line` and `end-line` count from 0, or from the end if negative. `end-line` is exclusive. */
function betweenLines({ parser, options }: Directive, file: SourceFile): Excerpt {
  const start = numberOption(parser, options, 'start-line', 0);
  const end = numberOption(parser, options, 'end-line', Number.POSITIVE_INFINITY);
  if (start === undefined && end === undefined) return new Excerpt(file);
  const lineCount = file.locate(file.text.length - 1).line;
  const offsetOf = (index: number): number => file.offsetAt((index < 0 ? index + lineCount : index) + 1);
  const from = offsetOf(start ?? 0);
  return new Excerpt(file, [file.span(from, Math.max(from, offsetOf(end ?? lineCount)))]);
}

function betweenMarkers({ parser, options }: Directive, whole: Excerpt): Excerpt {
  const find = (option: string, from: number): [start: number, end: number] | undefined => {
    const marker = options.get(option);
    if (!marker?.text) return undefined;
    const at = whole.text.indexOf(marker.text, from);
    if (at >= 0) return [at, at + marker.text.length];
    const message = `${whole.file.name} does not have this text, so "${option}" cuts nothing off.`;
    parser.warn(marker, message, 'Copy the text from the file.');
    return undefined;
  };
  const start = find('start-after', 0)?.[1] ?? 0;
  return whole.slice(start, find('end-before', start)?.[0]);
}
