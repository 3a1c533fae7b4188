import type { Finding } from '../model/finding.ts';
import type { SourceFile } from '../model/source-file.ts';
import { type Decoded, normaliseLineEnds } from './encoding.ts';

const wayOut = 'save the file as UTF-8, or name its encoding with --encoding or the `encoding` option.';

/** What a reader of the page should know of how its file was decoded. It points at a letter to look at. */
export function encodingFinding(
  { text, encoding, strays, flaw }: Decoded,
  file: SourceFile,
): Finding | undefined {
  const firstOf = (pattern: RegExp): Finding['span'] => file.span(Math.max(0, file.text.search(pattern)));
  switch (flaw) {
    case 'stray-bytes':
      return {
        code: strays.length > 20 ? 'doubtful-encoding' : 'guessed-encoding',
        message: `The file is UTF-8 but for ${strays.length > 1 ? `${strays.length} bytes, which were` : 'one byte, which was'} read as Windows-1252.`,
        hint: 'Type this letter again.',
        span: file.span(normaliseLineEnds(text.slice(0, strays[0])).length),
      };
    case 'guessed':
      return {
        code: 'guessed-encoding',
        message: `The file is not UTF-8, so it was read as ${encoding}.`,
        hint: `If this letter looks wrong, ${wayOut}`,
        span: firstOf(/\P{ASCII}/u),
      };
    case 'doubtful':
      return {
        code: 'doubtful-encoding',
        message: `The file is not UTF-8, and its encoding is not clear. It was read as ${encoding}, and may be garbled.`,
        hint: `To be sure, ${wayOut}`,
        span: firstOf(/\P{ASCII}/u),
      };
    case 'misnamed':
      return {
        code: 'doubtful-encoding',
        message: `The file was read as ${encoding}, as \`encoding\` says, but this is no letter of it.`,
        hint: 'Correct `encoding`, or save the file as UTF-8.',
        span: firstOf(/\ufffd/),
      };
    default:
      return undefined;
  }
}
