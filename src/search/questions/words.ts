// How a question, a name and a passage are all cut into words.

import { stemmer } from 'stemmer';

/** These scripts have no spaces, so each character counts as a word. The build cuts them the same way. */
const unspaced = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー\p{sc=Thai}`;
const small = String.raw`(?:(?![${unspaced}])[\p{Ll}\p{Lo}\p{Lm}\p{M}])`;
/** `parseURLPath2` is `parse`, `URL`, `Path` and `2`. */
const spelling = new RegExp(
  String.raw`[${unspaced}]\p{M}*|\p{Lu}{2,}s(?!${small})|\p{Lu}+(?!${small})|\p{Lu}?${small}+|\p{N}+`,
  'gu',
);

const unspacedCharacter = new RegExp(String.raw`[${unspaced}]\p{M}*`, 'gu');

export interface Word {
  /** In lower case, without accents. */
  text: string;
  /** The same for a family of English words: "execute", "executed" and "executable". */
  stem: string;
  /** The same only for the forms of one word: "execute" and "executed". */
  base: string;
}

const inflection = /(ings?|ed|e?s|e)$/;
const known = new Map<string, Word>();

/** One spelling always gives the same object. */
export function wordOf(spelling: string): Word {
  let word = known.get(spelling);
  if (!word) {
    const text = plain(spelling);
    const stem = stemmer(text);
    const root = text.replace(inflection, '').replace(/(.)\1$/, '$1');
    word = { text, stem, base: stem + root.slice(stem.length) };
    known.set(spelling, word);
  }
  return word;
}

function plain(word: string): string {
  return word
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f]/g, '');
}

export function wordsIn(text: string): Word[] {
  return (text.match(spelling) ?? []).map(wordOf);
}

/** The same words as they are written, each with its place. */
export function spellingsIn(text: string): RegExpExecArray[] {
  return [...text.matchAll(spelling)];
}

/** As the prose index has it: with a space around each character of a script that has none. */
export function spaced(text: string): string {
  return text.replace(unspacedCharacter, ' $& ').replace(/\s+/g, ' ').trim();
}

/** The words that only hold a question together. */
const fillers = new Set(
  `a an the this that these those my your our its their own some any something anything
  i me we you it they there
  how what which where when why who whether
  am is are was be been do does did can could should would will may must have has want need please way
  to of in on at by from with into as about for if and or so than then s t
  如何 怎么 怎样 什么 的 了 吗 我 是 在 どう どの やって したい します する です ます には から
  の を に は が で と へ も か`.split(/\s+/),
);

export function isFiller(word: string): boolean {
  return fillers.has(word.toLowerCase());
}

/** Words that questions use far more often than their answers do: "check if a file exists". */
const vague = new Set(
  wordsIn(`get check use convert make create new define work program code value
    custom given each all one two only whole between`).map(({ base }) => base),
);

export function isVague({ base }: Word): boolean {
  return vague.has(base);
}
