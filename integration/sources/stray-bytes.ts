/** For files that are UTF-8 but for a few bytes. These patterns match bytes, read as Latin-1. */

import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { western } from './guess-encoding.ts';

const beyondAscii = /[\x80-\xff]+/g;
const sequenceOrByte =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;
/** Other encodings form these by chance: the end of „groß“ in Windows-1252 is a letter of N'Ko in UTF-8. */
const unlikely = /^[\u0180-\u036f\u0700-\u07ff]$/;

/** Counts the characters beyond ASCII that speak for UTF-8, and the bytes that speak against it. */
export function weighUtf8(bytes: Buffer): { letters: number; strays: number } {
  const weight = { letters: 0, strays: 0 };
  for (const [run] of bytes.toString('latin1').matchAll(beyondAscii)) {
    const text = Buffer.from(run, 'latin1').toString();
    const strays = text.split('\ufffd').length - 1;
    weight.strays += strays;
    // A few valid pairs among many stray bytes are chance too.
    if (strays * 4 < text.length && !unlikely.test(text)) weight.letters += text.length - strays;
  }
  return weight;
}

/** Keeps every valid sequence. The other bytes were most likely pasted from Windows, and are read that way. */
export function decodeAroundStrays(bytes: Buffer): { text: string; strays: number[] } {
  const strays: number[] = [];
  let shrunk = 0;
  const text = bytes.toString('latin1').replace(sequenceOrByte, (match, at: number) => {
    const sequence = Buffer.from(match, 'latin1');
    if (!isUtf8(sequence)) {
      strays.push(...Array.from(match, (_, index) => at - shrunk + index));
      return iconv.decode(sequence, western);
    }
    const character = sequence.toString();
    shrunk += match.length - character.length;
    return character;
  });
  return { text, strays };
}
