import { isFiller, spaced, type Word, wordOf, wordsIn } from './words.ts';

/** One word of a question, or a whole phrase in double quotes. */
export interface Term {
  word: Word;
  /** The word itself comes first. */
  wordings: Wording[];
  /** In "text to number", it is `from` for the one word and `to` for the other. */
  direction?: Direction;
}

export type Direction = 'from' | 'to';

/** One way to say a term. */
export interface Wording {
  text: string;
  words: Word[];
  /** A respelling has a space more or less. It is a guess, and is not sought in prose. */
  kind: 'same' | 'synonym' | 'respelt';
}

/** Each further word costs a part of the prose index, and adds little. */
const mostTerms = 10;
/** In words. */
const longestSynonym = 4;
/** Before these, a filler is a keyword: "if statement", "for loop". */
const construct = /^(statement|loop|expression|operator|keyword|clause|block)s?$/i;
const keyword = /^(if|for|when|with|do|in|is|as|of|and|or|from)$/i;
const article = /^(an?|the)$/i;

export function readQuestion(query: string, synonyms: string[][]): Term[] {
  const [, phrase] = /^"(.+)"$/.exec(query) ?? [];
  if (phrase) return [{ word: wordOf(query), wordings: [wordingOf(phrase, 'same')] }];
  const words = wordsOf(query);
  const terms = synonymsOf(words, synonyms).map((others, place) => termOf(words, place, others));
  const telling = terms.filter((_, place) => isTelling(words, place));
  const distinct = new Map((telling.length > 0 ? telling : terms).map((term) => [term.word.base, term]));
  return [...distinct.values()].slice(0, mostTerms);
}

/**
 * For each word, its synonyms and those of a phrase that it is part of: "table" for either word of "hash map".
 * A synonym stands for one word or phrase only, or "stdin" alone would answer the whole of "keyboard input".
 */
function synonymsOf(words: string[], table: string[][]): string[][] {
  const groups = table.map((group) => new Map(group.map((text) => [keyOf(text), text])));
  const taken = new Set(words.map(keyOf));
  const found = words.map((): string[] => []);
  for (let length = longestSynonym; length > 0; length--) {
    for (let start = 0; start + length <= words.length; start++) {
      const phrase = keyOf(words.slice(start, start + length).join(' '));
      for (const [key, text] of groups.flatMap((group) => (group.has(phrase) ? [...group] : []))) {
        if (key === phrase || taken.has(key)) continue;
        taken.add(key);
        for (const synonyms of found.slice(start, start + length)) synonyms.push(text);
      }
    }
  }
  return found;
}

/** A name is taken apart, so that a guess such as `getHomeFolder` finds its like. */
function wordsOf(query: string): string[] {
  const pieces = query.normalize('NFC').split(/[^\p{L}\p{M}\p{N}]+|(?<=\p{Ll})(?=\p{Lu})/u);
  return pieces.filter(Boolean).flatMap((piece) => (spaced(piece) === piece ? piece : segmentsOf(piece)));
}

function segmentsOf(text: string): string[] {
  const segments = new Intl.Segmenter(undefined, { granularity: 'word' }).segment(text);
  return Array.from(segments, ({ segment }) => segment);
}

function isTelling(words: string[], place: number): boolean {
  const word = words[place] ?? '';
  return !isFiller(word) || (keyword.test(word) && construct.test(words[place + 1] ?? ''));
}

function termOf(words: string[], place: number, synonyms: string[]): Term {
  const word = words[place] ?? '';
  return {
    word: wordOf(word),
    wordings: [
      wordingOf(word, 'same'),
      ...synonyms.map((text) => wordingOf(text, 'synonym')),
      ...respellingsOf(words, place).map((text) => wordingOf(text, 'respelt')),
    ],
    direction: directionOf(words, place),
  };
}

function wordingOf(text: string, kind: Wording['kind']): Wording {
  return { text, words: wordsIn(text), kind };
}

function directionOf(words: string[], place: number): Direction | undefined {
  const before = words.slice(0, place).findLast((word) => !article.test(word));
  if (before === 'from' || words[place + 1] === 'to') return 'from';
  return before === 'to' ? 'to' : undefined;
}

/** "uppercase" may be written "upper case", and "file name" may be written "filename". */
function respellingsOf(words: string[], place: number): string[] {
  const [before, word = '', after] = [words[place - 1], words[place], words[place + 1]];
  const cuts = Array.from({ length: word.length - 2 }, (_, count) => count + 2);
  return [
    ...cuts.map((cut) => `${word.slice(0, cut)} ${word.slice(cut)}`),
    ...(before && !isFiller(before) ? [before + word] : []),
    ...(after ? [word + after] : []),
  ].map((text) => text.toLowerCase());
}

function keyOf(text: string): string {
  return wordsIn(text)
    .map(({ base }) => base)
    .join(' ');
}
