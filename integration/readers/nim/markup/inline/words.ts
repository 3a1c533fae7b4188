import { link } from '../../../../model/tree.ts';
import { nameReference, urlReference } from '../definitions/links.ts';
import { endOfRun, endsWord, isWordCharacter, startsWord } from './boundaries.ts';
import { addressWithoutEscapes, escaped } from './escapes.ts';
import type { InlineParser, Piece } from './parser.ts';

/** With Markdown, a backslash before a letter is kept (`C:\nim`) unless it follows markup (`*a*\s`). */
export function backslash(parser: InlineParser, at: number): Piece | undefined {
  const next = parser.text[at + 1] ?? '';
  const followsMarkup = at > 0 && at === parser.done && /[`*_|:]/.test(parser.text.charAt(at - 1));
  if (parser.document.dialect.hasMarkdown && isWordCharacter(next) && !followsMarkup) {
    return { ...parser.asTyped(at, at + 1), spelling: '' };
  }
  const kept = escaped(next, parser.document.dialect);
  return { start: at, end: at + 1 + next.length, nodes: [kept], spelling: kept };
}

/** `name_`, or the anonymous `name__`. It is called at the underscore, and looks back. */
export function wordReference(parser: InlineParser, at: number): Piece | undefined {
  const { text, document, surroundings } = parser;
  if (surroundings.inLink || at === parser.done || !isWordCharacter(text[at - 1])) return undefined;
  const end = endOfRun(text, at);
  if (end - at > 2 || !endsWord(text, end)) return undefined;
  const start = startOfName(parser, at);
  if (start > parser.done && !startsWord(text, start)) return undefined;
  const name = parser.slice(start, at);
  const reference =
    end - at === 2 ? document.links.takeAnonymous() : nameReference(name, { delimiters: ['', '_'] });
  return (
    reference && { start, end, nodes: [document.links.link(reference, [name.text])], spelling: name.text }
  );
}

/** An address in running text. It is called at the `://`, and looks back for the scheme. */
export function bareUrl(parser: InlineParser, at: number): Piece | undefined {
  const before = parser.text.slice(Math.max(parser.done, at - 6), at);
  const scheme = parser.surroundings.inLink ? null : /\b(?:https?|ftp)$/.exec(before);
  const rest = scheme && parser.match(/:\/\/[\w\u0080-\u1fff][^\s<>"`\u3000-\u3002\uff0c]*/y, at);
  if (!scheme || !rest) return undefined;
  const start = at - scheme[0].length;
  const end = at + lengthOfAddress(rest[0]);
  const address = parser.slice(start, end);
  return { start, end, nodes: [link(urlReference(address), [addressWithoutEscapes(address.text)])] };
}

/** A name is words joined by single marks: `std.os`, `to_lower`. */
function startOfName({ text, done }: InlineParser, end: number): number {
  let start = end;
  while (start > done) {
    const isJoint =
      start - 1 > done && '-_.:+'.includes(text.charAt(start - 1)) && isWordCharacter(text[start - 2]);
    if (!isJoint && !isWordCharacter(text[start - 1])) break;
    start--;
  }
  return start;
}

/** Final punctuation is not part of an address, unless it closes a bracket that the address opened. */
function lengthOfAddress(text: string): number {
  let length = 0;
  let depth = 0;
  for (let index = 0; index < text.length; index++) {
    const character = text.charAt(index);
    const closes = depth > 0 && ')]}'.includes(character);
    if ('([{'.includes(character)) depth++;
    if (closes) depth--;
    if (closes || '/='.includes(character) || isWordCharacter(character)) length = index + 1;
  }
  return length;
}
