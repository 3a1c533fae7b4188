/*
 * All of the user's text passes through this file. Nothing is set verbatim, so there is no
 * delimiter that text could end, and no state in which a character means more than it does here.
 */
import { createHash } from 'node:crypto';

const spellings = new Map([
  ['\\', '\\textbackslash{}'],
  ['^', '\\textasciicircum{}'],
  ['~', '\\textasciitilde{}'],
  ['\u00a0', '~'],
  ['\u00ad', '\\-'],
]);

/** Scripts whose letters join or reorder, so that a phrase must be set in one font. */
const rightToLeft = ['Arabic', 'Hebrew'];
const leftToRight =
  'Bengali Devanagari Gujarati Gurmukhi Kannada Khmer Lao Malayalam Myanmar Sinhala Tamil Telugu Thai';
const phraseOf = (script: string): string =>
  `(?<${script}>\\p{sc=${script}}(?:[\\p{sc=${script}}\\p{M}\\u200c\\u200d]| (?=\\p{sc=${script}})){0,1000})`;

const pieces = new RegExp(
  [
    '(?<plain>[ -~\\u00a0\\u00adÀ-ÿ]+)',
    ...[...rightToLeft, ...leftToRight.split(' ')].map(phraseOf),
    '(?<wide>[\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Hangul}])',
    '(?<invisible>[\\p{Cf}\\p{Variation_Selector}])',
    '(?<unprintable>[\\p{C}\\p{Zl}\\p{Zp}\\ufffd])',
    '(?<other>[\\p{sc=Greek}\\p{sc=Cyrillic}]{1,40}|.)',
  ].join('|'),
  'gsu',
);

/** Words up to this long are never broken, unless the column is narrower. */
export const longestWord = 24;

/** Running text, in which any white space is one space. */
export function escapeText(text: string, longest: number = longestWord): string {
  return escapeWith(text.replace(/[ \t\n\r\f]+/g, ' '), (plain) => breakable(plain, longest));
}

/** For titles and bookmarks. They are cut short, as TeX has little room for them in its boxes and auxiliary files. */
export function escapeTitle(text: string): string {
  return escapeText(text.trim().replace(/^(.{200}).+/su, '$1…'));
}

/** A line of code, in which every space counts. */
export function escapeCode(text: string, longest: number): string {
  return escapeWith(text, (plain) => breakable(plain, longest).replaceAll(' ', '\\ '));
}

function escapeWith(text: string, escapePlain: (plain: string) => string): string {
  if (/^[ -~]*$/.test(text)) return escapePlain(text);
  return [...text.normalize().matchAll(pieces)]
    .map(({ 0: piece, groups = {} }) => {
      const kind = Object.keys(groups).find((name) => groups[name] !== undefined) ?? '';
      return kind === 'plain' ? escapePlain(piece) : beyondLatin(kind, piece);
    })
    .join('');
}

/** The preamble's commands find a font that has the characters. */
function beyondLatin(kind: string, piece: string): string {
  if (kind === 'invisible') return '';
  if (kind === 'unprintable') return `\\dmmissing{${piece.codePointAt(0)}}`;
  if (kind === 'wide') return `\\dmwide{${piece}}`;
  if (kind === 'other') return `\\dmtext{${piece}}`;
  return `\\${rightToLeft.includes(kind) ? 'dmrtl' : 'dmscript'}{${kind}}{${piece}}`;
}

/** A long word may break after its punctuation, and as a last resort anywhere. */
function breakable(plain: string, longest: number): string {
  return plain.replace(/[^ ]+/g, (word) => {
    if (word.length <= longest) return escapePlain(word);
    const parts = word.split(/(?<=[/.,:;_=&?|([-])(?=\w)/);
    const chunks = (part: string): string[] =>
      part.length > longest ? (part.match(/.{1,3}/g) ?? []) : [part];
    return parts.map((part) => chunks(part).map(escapePlain).join('\\dmcut{}')).join('\\dmbreak{}');
  });
}

function escapePlain(text: string): string {
  return text.replace(/[\\^~{}$&#%_\u00a0\u00ad]/g, (mark) => spellings.get(mark) ?? `\\${mark}`);
}

/** For `\href`. What TeX or PDF would read as syntax is percent-encoded, which leaves its meaning alone. */
export function escapeUrl(url: string): string {
  const encoded = url.replace(/[^\w:/?#@!&'*+,;=.%~$-]+/g, (run) => hexBytes(run, '%'));
  return encoded.replace(/[%#&]/g, '\\$&').replaceAll('$', '\\%24').replaceAll('~', '\\%7E');
}

const longestLabel = 400;

/** A name for `\label` and for a PDF destination. No two ids get the same. */
export function labelFor(id: string): string {
  const label = id.replace(/[^a-zA-Z\d-]+/g, (run) => hexBytes(run, '.'));
  return `id:${label.length > longestLabel ? createHash('sha256').update(id).digest('hex') : label}`;
}

function hexBytes(text: string, prefix: string): string {
  return Buffer.from(text).toString('hex').toUpperCase().replace(/../g, `${prefix}$&`);
}

const lineWidth = 100;

/** Wraps escaped text, for whoever reads the file, and because TeX has a limit on the length of a line. */
export function wrapped(tex: string): string {
  let column = 0;
  return tex.replace(/ +|\\?[^ \\]+|\\/g, (piece) => {
    const isSpace = piece.startsWith(' ');
    const breaks = isSpace ? column > lineWidth : column > 10 * lineWidth && /^\\[a-z]/.test(piece);
    column = breaks ? 0 : column + piece.length;
    if (isSpace) return breaks ? '\n' : ' ';
    return breaks ? `%\n${piece}` : piece;
  });
}
