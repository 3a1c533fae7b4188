import { eastAsianWidth } from 'get-east-asian-width';

/** How many columns one character takes. */
export type Measure = (character: string) => number;

/** As an editor shows it, and as docutils counts it. */
export const onScreen: Measure = (character) => {
  if (character < '\u0300') return 1;
  return /[\p{Mn}\p{Me}\u200b-\u200d]/u.test(character) ? 0 : eastAsianWidth(character.codePointAt(0) ?? 0);
};

/** Nim counts bytes, so some authors align their tables by bytes. */
export const inBytes: Measure = (character) => Buffer.byteLength(character);

export function widthOf(text: string): number {
  return offsetsByColumn(text, onScreen).length;
}

/** For each column that the text covers, the offset of the character in it. */
export function offsetsByColumn(text: string, measure: Measure): number[] {
  const offsets: number[] = [];
  let offset = 0;
  for (const character of text) {
    for (let width = measure(character); width > 0; width--) offsets.push(offset);
    offset += character.length;
  }
  return offsets;
}
