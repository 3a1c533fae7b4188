// How a question, a name and a passage are all cut into words.

import { stemmer } from 'stemmer';

/** These scripts have no spaces, so each character counts as a word. The build cuts them the same way. */
const unspaced = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー\p{sc=Thai}`;
const small = String.raw`(?:(?![${unspaced}])[\p{Ll}\p{Lo}\p{Lm}\p{M}])`;
/** `parseURLPath2` is `parse`, `URL`, `Path` and `2`. */
const word = new RegExp(
  String.raw`[${unspaced}]\p{M}*|\p{Lu}{2,}s(?!${small})|\p{Lu}+(?!${small})|\p{Lu}?${small}+|\p{N}+`,
  'gu',
);

const unspacedCharacter = new RegExp(String.raw`[${unspaced}]\p{M}*`, 'gu');

const stems = new Map<string, string>();

/** The same for the forms of an English word, whatever their case and accents: `Sorting` and `sorted` give `sort`. */
export function stemOf(word: string): string {
  let stem = stems.get(word);
  if (stem === undefined) {
    stem = stemmer(plain(word));
    stems.set(word, stem);
  }
  return stem;
}

export function plain(word: string): string {
  return word
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f]/g, '');
}

export function stemsIn(text: string): string[] {
  return (text.match(word) ?? []).map(stemOf);
}

export function wordsIn(text: string): RegExpExecArray[] {
  return [...text.matchAll(word)];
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
const fillerStems = new Set([...fillers].map(stemOf));

export function isFiller(word: string): boolean {
  return fillers.has(word.toLowerCase());
}

export function isFillerStem(stem: string): boolean {
  return fillerStems.has(stem);
}
