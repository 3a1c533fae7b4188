import type { InlineParser } from './parser.ts';

const closingPartners: Readonly<Record<string, string>> = {
  '"': '"',
  "'": "'",
  '(': ')',
  '<': '>',
  '[': ']',
  '{': '}',
};

/** The edges of the text count as space. */
export function isSpace(character: string | undefined): boolean {
  return character === undefined || character === ' ' || character === '\n';
}

export function isWordCharacter(character = ''): boolean {
  return character < '\u0080' ? /[A-Za-z\d]/.test(character) : /[\p{L}\p{N}]/u.test(character);
}

/** RST's rule for what may stand before a start marker. */
export function startsWord(text: string, start: number): boolean {
  const before = text[start - 1] ?? ' ';
  return before < '\u0080' ? /[\s'"([{</:-]/.test(before) : !isWordCharacter(before);
}

/** RST's rule for what may stand after an end marker. */
export function endsWord(text: string, end: number): boolean {
  const after = text[end] ?? ' ';
  return after < '\u0080' ? /[\s'")\]}>/\\:.,;!?-]/.test(after) : !isWordCharacter(after);
}

/** Whether the marker between two offsets can open markup. A quoted one, like `"*"`, cannot. */
export function canOpen({ text, document }: InlineParser, start: number, end: number): boolean {
  if (isSpace(text[end]) || closingPartners[text[start - 1] ?? ''] === text[end]) return false;
  return document.dialect.hasMarkdown || startsWord(text, start);
}

export function canClose({ text, document }: InlineParser, start: number, end: number): boolean {
  if (isSpace(text[start - 1])) return false;
  return document.dialect.hasMarkdown || endsWord(text, end) || text[end] === '_';
}

/** Whether a bracket looks like code: `a[i]`, `f(x)[0]`, `@[1]`. After Chinese or Japanese it does not. */
export function followsOperand({ text }: InlineParser, open: number): boolean {
  const before = text[open - 1] ?? ' ';
  return (before < '\u2e80' && isWordCharacter(before)) || /[)\]_@`]/.test(before);
}

/** Where the run of one character that starts at an offset ends. */
export function endOfRun(text: string, start: number): number {
  let end = start + 1;
  while (text[end] === text[start]) end++;
  return end;
}
