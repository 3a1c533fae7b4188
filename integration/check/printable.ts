import { eastAsianWidth } from 'get-east-asian-width';

/** Control characters, line breaks, and the marks that turn the direction of text. */
const unprintable = /[\p{Cc}\p{Zl}\p{Zp}\u202a-\u202e\u2066-\u2069]/gu;

/** Makes text from a user's file safe to print: it cannot move the cursor, or command a CI runner. */
export function printable(text: string): string {
  return text
    .replaceAll('\t', '  ')
    .replace(unprintable, (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`)
    .replace(/##(?=(vso)?\[[a-z])/gi, '## ');
}

/** The same for text that begins a line, where GitHub takes `::` for a command. */
export function printableStart(text: string): string {
  return printable(text).replace(/^\s*::/, (start) => `./${start}`);
}

/** How many columns of a terminal a printable text takes. */
export function widthOf(text: string): number {
  let width = 0;
  for (const mark of text.replace(/[\p{Mn}\p{Me}\p{Cf}]/gu, ''))
    width += eastAsianWidth(mark.codePointAt(0) ?? 0);
  return width;
}
