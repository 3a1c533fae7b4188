import type { CodeToken, TokenStyle } from '../../model/highlighting.ts';

export interface Token {
  text: string;
  style?: TokenStyle;
}

/** A snippet's tokens, line by line. */
export type Lines = Token[][];

/** Cuts code at its line breaks and at the ends of its tokens. What is in no token is plain. */
export function linesOf(code: string, tokens: readonly CodeToken[] = []): Lines {
  const lines: Lines = [[]];
  let done = 0;
  const addUpTo = (end: number, style?: TokenStyle): void => {
    if (end <= done) return;
    const stretch = code.slice(done, end);
    done = end;
    for (const [index, text] of (stretch.includes('\n') ? stretch.split('\n') : [stretch]).entries()) {
      if (index > 0) lines.push([]);
      if (text) lines.at(-1)?.push({ text, style });
    }
  };
  for (const { start, end, style } of tokens) {
    addUpTo(start);
    addUpTo(end, style);
  }
  addUpTo(code.length);
  return lines;
}
