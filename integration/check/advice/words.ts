import { distance } from 'fastest-levenshtein';
import { spelledOut } from '../../readers/nim/markup/punctuation.ts';

const alphabet = [...'abcdefghijklmnopqrstuvwxyz'];
/** Shorter words are too often one letter away from other words. */
const shortestTelling = 5;

/** In lower case, without accents. */
export function wordsOf(text: string): string[] {
  const plain = text.normalize('NFKD').replace(/[\u0300-\u036f]/g, '');
  return plain.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
}

/** Equal for texts that differ only in case, accents, spacing and punctuation. */
export function looseKey(text: string): string {
  return wordsOf(text).join('');
}

/** The loose keys of all the ways in which tools make an anchor of a heading. */
export function spellingsOf(heading: string): string[] {
  const spelt = (marks: RegExp): string => heading.replace(marks, (mark) => spelledOut[mark] ?? '');
  const unnumbered = heading.replace(/^\d\d?(\.\d\d?)*[.):]?\s+/, '');
  const forms = [heading, unnumbered, spelt(/[^\w\s]/g), spelt(/[^\w\s-]/g), heading.replaceAll('&', 'and')];
  return [...new Set([...new Set(forms)].map(looseKey))].filter(Boolean);
}

/**
 * The words that a slip of the fingers would turn into this one: two letters swapped, one doubled, or one
 * added or dropped inside it. Such a slip seldom makes another real word.
 */
export function slipsOf(word: string): string[] {
  const edits = [word + word.slice(-1), word.replace(/^(.)\1|(.)\2$/, '$1$2')];
  const insertions: string[] = [];
  for (let at = 1; at < word.length; at++) {
    const [head, tail] = [word.slice(0, at), word.slice(at)];
    edits.push(head.slice(0, -1) + tail.charAt(0) + head.slice(-1) + tail.slice(1));
    if (tail.length > 1) edits.push(head + tail.slice(1));
    insertions.push(...withLetterBetween(head, tail));
  }
  return telling([...withSameDigits(edits, word), ...insertions], word);
}

/** The words with one other letter inside. A first or last letter makes `mount` of `count`. */
export function mistypingsOf(word: string): string[] {
  const words: string[] = [];
  for (let at = 1; at < word.length - 1; at++) words.push(...withLetterAt(word, at));
  return telling(words, word);
}

/** Every word that is one letter away. Many are real words, so a match needs other evidence. */
export function neighboursOf(word: string): string[] {
  const atEnds = [
    ...withSameDigits([word.slice(1), word.slice(0, -1)], word),
    ...withLetterBetween('', word),
    ...withLetterBetween(word, ''),
    ...withLetterAt(word, 0),
    ...withLetterAt(word, word.length - 1),
  ];
  return telling([...slipsOf(word), ...mistypingsOf(word), ...atEnds], word);
}

/** Whether one is among the other's neighbours. It is quick to say no. */
export function areNeighbours(word: string, other: string): boolean {
  return distance(word, other) <= 2 && neighboursOf(word).includes(other);
}

/** Equal for phrases that differ only in how far their words are abbreviated. */
export function outlineOf(words: string[]): string {
  return words.map((word) => word.slice(0, 3)).join(' ');
}

/** As `ref` does `reference`, and `procs` does `procedures`. */
export function abbreviates(short: string, long: string): boolean {
  const stem = short.replace(/s$/, '');
  return short.length <= 5 && long.length >= short.length + 4 && long.startsWith(stem);
}

/** Whether a text, such as a link's, has a name among its words. */
export function mentions(text: string, name: string): boolean {
  const wanted = wordsOf(name).join(' ');
  return wanted !== '' && ` ${wordsOf(text).join(' ')} `.includes(` ${wanted} `);
}

function withLetterBetween(head: string, tail: string): string[] {
  return alphabet.map((letter) => head + letter + tail);
}

function withLetterAt(word: string, at: number): string[] {
  return /\d/.test(word.charAt(at)) ? [] : withLetterBetween(word.slice(0, at), word.slice(at + 1));
}

/** Another number makes another thing: `sha1` is no misspelling of `sha2`. */
function withSameDigits(variants: string[], word: string): string[] {
  const digits = word.replace(/\D/g, '');
  return digits ? variants.filter((variant) => variant.replace(/\D/g, '') === digits) : variants;
}

function telling(variants: string[], word: string): string[] {
  return [...new Set(variants)].filter((variant) => variant !== word && variant.length >= shortestTelling);
}
