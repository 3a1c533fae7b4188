import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { guessLegacy, guessUtf16, western } from './guess-encoding.ts';
import { decodeAroundStrays, weighUtf8 } from './stray-bytes.ts';

/** A file's text with its line ends as they are, and what it takes to write it back the same way. */
export interface Decoded {
  text: string;
  /** As iconv-lite calls it. */
  encoding: string;
  /** The byte-order mark, which is not part of `text`. */
  mark: Buffer;
  /** In UTF-8, the offsets of the characters that were each read from one stray byte. */
  strays: number[];
  /** Why the text may not be what its author saw. */
  flaw?: 'stray-bytes' | 'guessed' | 'doubtful' | 'misnamed';
}

// UTF-32's first mark starts with UTF-16's.
const marks = [
  ['utf-8', Buffer.of(0xef, 0xbb, 0xbf)],
  ['utf-32le', Buffer.of(0xff, 0xfe, 0, 0)],
  ['utf-32be', Buffer.of(0, 0, 0xfe, 0xff)],
  ['utf-16le', Buffer.of(0xff, 0xfe)],
  ['utf-16be', Buffer.of(0xfe, 0xff)],
] as const;

/**
 * Returns nothing for a binary file. The `named` encoding is only for a file that is not Unicode, as a
 * project often has both kinds.
 */
export function decode(bytes: Buffer, named?: string): Decoded | undefined {
  const [marked, mark = Buffer.alloc(0)] =
    marks.find(([, mark]) => bytes.subarray(0, mark.length).equals(mark)) ?? [];
  const body = bytes.subarray(mark.length);
  const { encoding, flaw } = marked ? { encoding: marked, flaw: undefined } : chooseEncoding(body, named);
  const { text, strays } = decodeAs(body, encoding);
  if (text.includes('\0')) return undefined;
  return { text, encoding, mark, strays, flaw: strays.length > 0 ? 'stray-bytes' : flaw };
}

export function decodeAs(bytes: Buffer, encoding: string): Pick<Decoded, 'text' | 'strays'> {
  if (encoding !== 'utf-8') return { text: iconv.decode(bytes, encoding, { stripBOM: false }), strays: [] };
  return isUtf8(bytes) ? { text: bytes.toString(), strays: [] } : decodeAroundStrays(bytes);
}

export function encodeAs(text: string, encoding: string): Buffer {
  return iconv.encode(text, encoding, { addBOM: false });
}

/** How many bytes of the file a stretch of its text was read from. */
export function sizeInFile({ text, encoding, strays }: Decoded, start: number, end: number): number {
  const within = strays.filter((at) => at >= start && at < end);
  const surplus = within.reduce((sum, at) => sum + Buffer.byteLength(text.charAt(at)) - 1, 0);
  return encodeAs(text.slice(start, end), encoding).length - surplus;
}

export function normaliseLineEnds(text: string): string {
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}

function chooseEncoding(bytes: Buffer, named: string | undefined): Pick<Decoded, 'encoding' | 'flaw'> {
  const isValid = isUtf8(bytes);
  if (isValid && !bytes.includes(0)) return { encoding: 'utf-8' };
  const wide = guessUtf16(bytes);
  if (wide) return { encoding: wide };
  if (bytes.includes(0)) return { encoding: western };

  const { letters, strays } = weighUtf8(bytes);
  if (letters >= strays || /^utf-?8$/i.test(named ?? '')) return { encoding: 'utf-8' };
  if (named)
    return { encoding: named, flaw: iconv.decode(bytes, named).includes('\ufffd') ? 'misnamed' : undefined };
  const { encoding, isSure } = guessLegacy(bytes);
  // Western text was pasted into UTF-8.
  if (encoding === western && isSure && letters > 0) return { encoding: 'utf-8' };
  return { encoding, flaw: isSure ? 'guessed' : 'doubtful' };
}
