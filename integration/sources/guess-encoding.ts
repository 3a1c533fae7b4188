import { createRequire } from 'node:module';
import iconv from 'iconv-lite';

export const western = 'windows-1252';

export interface Guess {
  encoding: string;
  isSure: boolean;
}

interface Candidate {
  encoding: string;
  /** From 0 to 100. */
  confidence: number;
  text: string;
}

const sampleBytes = 2 ** 16;
const latin = /^(windows-125[02478]|iso-8859-2)$/;
/** Files that fit a standard encoding were nearly always saved in the Windows one that extends it. */
const supersets = new Map([
  ['iso-8859-1', western],
  ['iso-8859-8', 'windows-1255'],
  ['iso-8859-9', 'windows-1254'],
]);

const notText = /[^\P{C}\p{Cf}\t-\r]|\ufffd/u;
/** A line of Japanese or Chinese may have no ASCII at all, but then it has a wide stop or some kana. */
const eastAsianLine =
  /^(?=.*[\u3001\u3002\uff0c]|(?:.*?[\u3041-\u30ff]){3})[\u3000-\u30ff\u4e00-\u9fff\uff00-\uffef]{4,}$/;
/** What other scripts look like in Windows-1252: `Ýòî`, `•\Ž¦`, or `by³o` for `było`. */
const garbled = /[^\0-\xa0\p{Pi}\p{Pf}\p{Pd}„…]{3}|[\ufffd¤¦¨¯¸ƒˆ˜]|\p{L}[¡-¬±-³¹-¿‚†‡‰]+\p{L}/u;

/** Tells UTF-16 that has no mark. In the wrong byte order, or in a binary file, spaces are not spaces. */
export function guessUtf16(bytes: Buffer): string | undefined {
  const head = bytes.subarray(0, sampleBytes);
  const scored = ['utf-16le', 'utf-16be'].map((encoding) => {
    // The sample may end between the halves of a pair.
    const text = iconv.decode(head, encoding).replace(/[\ud800-\udbff]$/, '');
    const ascii = text.replace(/[^\s!-~]|\P{ASCII}/gu, '');
    const isMostlyAscii = ascii.length * 2 > text.length;
    const isText = !notText.test(text) && (/\s/.test(ascii) || eastAsianLine.test(text));
    return { encoding, score: isMostlyAscii || isText ? ascii.length + 1 : 0 };
  });
  return scored.filter(({ score }) => score > 0).sort((a, b) => b.score - a.score)[0]?.encoding;
}

/** Only the parts beyond ASCII are weighed, or the code around a Russian comment would make it English. */
export function guessLegacy(bytes: Buffer): Guess {
  const raw = bytes.toString('latin1');
  const words = sampleOf(raw.split(/[ \t\r\n]+/));
  const asWestern = iconv.decode(words, western).split(' ');
  const garbledShare = asWestern.filter((word) => garbled.test(word)).length / asWestern.length;

  if (garbledShare >= 1 / 3) {
    const [best, next] = candidatesFor(words).filter(({ encoding }) => !latin.test(encoding));
    if (best && leads(best, next, 1.2)) return { encoding: best.encoding, isSure: words.length >= 20 };
    if (best && garbledShare > 2 / 3) return { encoding: best.encoding, isSure: false };
  }
  // Latin alphabets share most letters, so it takes whole lines to tell their languages apart.
  const lines = sampleOf(raw.split(/[\r\n]+/));
  const candidates = candidatesFor(lines).filter(({ encoding }) => latin.test(encoding));
  const usual = candidates.find(({ text }) => text === iconv.decode(lines, western));
  const [best] = candidates;
  // A word that is repeated, as a title is in links to it, is no further evidence.
  const distinctWords = new Set(asWestern.map((word) => word.replace(/[^a-z\P{ASCII}]/giu, ''))).size;
  if (best && best !== usual && distinctWords >= 5 && leads(best, usual, 1.5))
    return { encoding: best.encoding, isSure: distinctWords >= 20 || garbledShare > 0.1 };
  const isContested = !!best && best !== usual && leads(best, usual, 1.2);
  return { encoding: western, isSure: garbledShare <= 0.1 && !isContested };
}

function sampleOf(parts: string[]): Buffer {
  const telling = parts.filter((part) => /[\x80-\xff]/.test(part));
  return Buffer.from(telling.join(' '), 'latin1').subarray(0, sampleBytes);
}

/** The encodings in which the sample is valid, likeliest first. */
function candidatesFor(sample: Buffer): Candidate[] {
  // Files are read synchronously, and few projects need this package.
  const { analyse }: typeof import('chardet') = createRequire(import.meta.url)('chardet');
  return analyse(sample).flatMap(({ name, confidence }) => {
    const encoding = supersets.get(name.toLowerCase()) ?? name.toLowerCase();
    if (encoding.startsWith('utf') || !iconv.encodingExists(encoding)) return [];
    const text = iconv.decode(sample, encoding);
    // The sample may end within a character.
    return text.slice(0, -1).includes('\ufffd') ? [] : { encoding, confidence, text };
  });
}

function leads(best: Candidate, rival: Candidate | undefined, factor: number): boolean {
  return best.confidence >= 25 && best.confidence >= factor * (rival?.confidence ?? 0);
}
