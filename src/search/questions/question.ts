import { isFiller, plain, spaced, stemOf, stemsIn } from './words.ts';

/** One word of a question, or a whole phrase in double quotes. */
export interface Term {
  /** In lower case, without accents. */
  word: string;
  /** The word itself comes first. */
  wordings: Wording[];
  /** The stems that it would have with a space more or less. These are guesses, and are not sought in prose. */
  spellings: string[][];
  /** In "text to number", it is `from` for the one word and `to` for the other. */
  direction?: 'from' | 'to';
}

/** One way to say a term. */
export interface Wording {
  text: string;
  stems: string[];
  isSynonym: boolean;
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
  if (phrase)
    return [
      { word: query, wordings: [{ text: phrase, stems: stemsIn(phrase), isSynonym: false }], spellings: [] },
    ];
  const words = wordsOf(query);
  const terms = words.map((_, place) => termOf(words, place, synonymsAt(words, place, synonyms)));
  const telling = terms.filter((_, place) => isTelling(words, place));
  const distinct = new Map((telling.length > 0 ? telling : terms).map((term) => [keyOf(term.word), term]));
  return [...distinct.values()].slice(0, mostTerms);
}

/** Those of the word, and of each phrase that it is part of: "table" for either word of "hash map". */
function synonymsAt(words: string[], place: number, synonyms: string[][]): string[] {
  const phrases = new Set<string>();
  for (let start = Math.max(0, place - longestSynonym + 1); start <= place; start++) {
    for (let end = place + 1; end <= start + longestSynonym; end++) {
      phrases.add(keyOf(words.slice(start, end).join(' ')));
    }
  }
  return synonyms.filter((group) => group.some((synonym) => phrases.has(keyOf(synonym)))).flat();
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
  const wordings = new Map<string, Wording>();
  for (const [count, text] of [word, ...synonyms].entries()) {
    const key = keyOf(text);
    if (key && !wordings.has(key)) wordings.set(key, { text, stems: stemsIn(text), isSynonym: count > 0 });
  }
  return {
    word: plain(word),
    wordings: [...wordings.values()],
    spellings: spellingsOf(words, place),
    direction: directionOf(words, place),
  };
}

function directionOf(words: string[], place: number): Term['direction'] {
  const before = words.slice(0, place).findLast((word) => !article.test(word));
  if (before === 'from' || words[place + 1] === 'to') return 'from';
  return before === 'to' ? 'to' : undefined;
}

/** "uppercase" may be written "upper case", and "file name" may be written "filename". */
function spellingsOf(words: string[], place: number): string[][] {
  const [before, word = '', after] = [words[place - 1], words[place], words[place + 1]];
  const cuts = Array.from({ length: word.length - 2 }, (_, count) => count + 2);
  return [
    ...cuts.map((cut) => [word.slice(0, cut), word.slice(cut)]),
    ...(before && !isFiller(before) ? [[before + word]] : []),
    ...(after ? [[word + after]] : []),
  ].map((parts) => parts.map(stemOf));
}

function keyOf(text: string): string {
  return stemsIn(text).join(' ');
}
