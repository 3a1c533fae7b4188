import type { Dialect } from '../dialect.ts';
import { isWordCharacter } from './boundaries.ts';

/** What a backslash and the character after it show. An escaped space only separates markup, as in `*a*\ s`. */
export function escaped(character: string, { prefersMarkdown }: Dialect): string {
  return character === ' ' || (character === '\n' && !prefersMarkdown) ? '' : character;
}

/** For text in which no other markup is read, such as a link's. With Markdown, `C:\nim` keeps its backslash. */
export function withoutEscapes(text: string, dialect: Dialect): string {
  return text.replace(/\\(.)/gs, (written, character) =>
    dialect.hasMarkdown && isWordCharacter(character) ? written : escaped(character, dialect),
  );
}

/** Only what could be taken for markup is unescaped, since a backslash may be an operator in an anchor. */
export function addressWithoutEscapes(address: string): string {
  return address.replace(/(?<!#)\\([ _*])/g, '$1');
}
