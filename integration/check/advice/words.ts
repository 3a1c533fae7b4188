import { sharedEnds } from '../../base/collections.ts';
import { wordsOf } from '../../base/text.ts';

/** Shorter words are too often one letter away from other words. */
const shortestTelling = 5;

/** Like a loose key, but an operator keeps its marks. */
export function symbolKey(name: string): string {
  return name.toLowerCase().replace(/[_`\s]/g, '');
}

/** Equal for phrases that differ only in how far their words are abbreviated. */
export function outlineOf(words: string[]): string {
  return words.map((word) => word.slice(0, 3)).join(' ');
}

/** Whether a text, such as a link's, has a name among its words. */
export function mentions(text: string, name: string): boolean {
  const wanted = wordsOf(name).join(' ');
  return wanted !== '' && ` ${wordsOf(text).join(' ')} `.includes(` ${wanted} `);
}

/**
 * How a word is one keystroke from another, if it is. A `slip` seldom makes another real word: it swaps
 * two letters, doubles one, or adds or drops one inside. A `wrong letter` inside or a change at an `end`
 * often does, as in `count` and `mount`.
 */
export function typoOf(written: string, meant: string): 'slip' | 'wrong letter' | 'end' | undefined {
  const [start, end] = sharedEnds(written, meant);
  const changed = written.slice(start, written.length - end) + meant.slice(start, meant.length - end);
  // Another number makes another thing: `sha1` is no misspelling of `sha2`.
  if (meant.length < shortestTelling || !/^\D+$/.test(changed)) return undefined;
  const isInside = start > 0 && end > 0;
  if (changed.length === 1) return isInside || changed === written[start - 1] ? 'slip' : 'end';
  if (written.length !== meant.length) return undefined;
  if (changed.length === 2) return isInside ? 'wrong letter' : 'end';
  return /^(.)(.)\2\1$/.test(changed) ? 'slip' : undefined;
}

/** A link's text is evidence: a name that it repeats was meant, and one that it corrects was not. */
export function isMisspelt(written: string, meant: string, label = ''): boolean {
  const typo = typoOf(symbolKey(written), symbolKey(meant));
  return typo !== undefined && !mentions(label, written) && (typo === 'slip' || mentions(label, meant));
}

/** `getInt` is no misspelling of `getUInt`, which has one more word. */
export function isMisspeltSymbol(written: string, meant: string, label = ''): boolean {
  const capitalsIn = (name: string): number => name.replace(/\P{Lu}/gu, '').length;
  const hasSameWords = capitalsIn(written) === capitalsIn(meant) || mentions(label, meant);
  return hasSameWords && isMisspelt(written, meant, label);
}
