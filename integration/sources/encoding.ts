import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';

/** A file's text with its line ends as they are, and what it takes to write it back the same way. */
export interface Decoded {
  text: string;
  encoding: 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';
  /** The byte-order mark, which is not part of `text`. */
  mark: Buffer;
}

const marks = [
  ['utf-8', Buffer.of(0xef, 0xbb, 0xbf)],
  ['utf-16le', Buffer.of(0xff, 0xfe)],
  ['utf-16be', Buffer.of(0xfe, 0xff)],
] as const;

/** Returns nothing for a binary file. */
export function decode(bytes: Buffer): Decoded | undefined {
  const [encoding, mark] = marks.find(([, mark]) => bytes.subarray(0, mark.length).equals(mark)) ?? [
    guessEncoding(bytes),
    Buffer.alloc(0),
  ];
  const body = bytes.subarray(mark.length);
  const text = encoding === 'utf-8' ? body.toString() : iconv.decode(body, encoding, { stripBOM: false });
  return text.includes('\0') ? undefined : { text, encoding, mark };
}

export function encode({ text, encoding, mark }: Decoded): Buffer {
  return Buffer.concat([mark, iconv.encode(text, encoding)]);
}

export function normaliseLineEnds(text: string): string {
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}

function guessEncoding(bytes: Buffer): Decoded['encoding'] {
  // UTF-16 with no mark shows itself by the zero half of each Latin letter.
  const head = bytes.subarray(0, 512);
  const zeros = (parity: number): number => head.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  if (head.includes(0)) {
    if (zeros(1) > head.length / 4 && zeros(0) < head.length / 16) return 'utf-16le';
    if (zeros(0) > head.length / 4 && zeros(1) < head.length / 16) return 'utf-16be';
  }
  return isUtf8(bytes) || isMostlyUtf8(bytes) ? 'utf-8' : 'windows-1252';
}

/** One stray byte must not garble every other letter. Windows-1252 text rarely forms UTF-8 by chance. */
function isMostlyUtf8(bytes: Buffer): boolean {
  const beyondAscii = bytes.toString().replace(/\p{ASCII}+/gu, '');
  return beyondAscii.replaceAll('\ufffd', '').length * 2 >= beyondAscii.length;
}
