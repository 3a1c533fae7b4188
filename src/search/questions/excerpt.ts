import { densest } from './densest.ts';
import type { Match, Matcher } from './matcher.ts';
import { spellingsIn, wordOf } from './words.ts';

/** A piece of a text, which is either a word of the question or not. */
export interface Stretch {
  text: string;
  isMatch: boolean;
}

/** In characters. */
const excerptLength = 180;
/** The first match must be near the start, for narrow screens: within this many characters, or else this many words. */
const leadLength = 60;
const wordsBeforeMatch = 5;

export function marked(text: string, matcher: Matcher, isName = false): Stretch[] {
  const words = spellingsIn(text);
  const matches = matcher.matchesIn(
    words.map(([word]) => wordOf(word)),
    isName,
  );
  const stretches: Stretch[] = [];
  let done = 0;
  for (const { place, length } of matches) {
    const start = Math.max(done, words[place]?.index ?? 0);
    const end = endOf(words[place + length - 1]);
    if (end <= start) continue;
    stretches.push(
      { text: text.slice(done, start), isMatch: false },
      { text: text.slice(start, end), isMatch: true },
    );
    done = end;
  }
  return [...stretches, { text: text.slice(done), isMatch: false }].filter((stretch) => stretch.text);
}

/** The first stretch with the most words of the question. Those that the title has need not be shown again. */
export function excerptOf(text: string, matcher: Matcher, inTitle: Match[]): Stretch[] {
  const words = spellingsIn(text);
  const matches = matcher
    .matchesIn(words.map(([word]) => wordOf(word)))
    .filter(({ term }) => !inTitle.some((match) => match.term === term));
  const [{ place } = { place: 0 }] = densest(matches);
  const isNearStart = (words[place]?.index ?? 0) < leadLength;
  const start = isNearStart ? 0 : (words[place - wordsBeforeMatch]?.index ?? 0);
  const end = words.find(({ index }) => index > start + excerptLength)?.index ?? text.length;
  return marked(`${start > 0 ? '… ' : ''}${text.slice(start, end)}${end < text.length ? '…' : ''}`, matcher);
}

function endOf(word: RegExpExecArray | undefined): number {
  return word ? word.index + word[0].length : 0;
}
