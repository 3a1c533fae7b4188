import { anchorId } from '../markup/anchor-id.ts';

/** `nim doc` spells out a heading's punctuation, but before Nim 1.6 it left hyphens as they were. */
export function spellHeading(title: string): string[] {
  return [title, title.replaceAll('-', ' ')].map((text) => anchorId(text).replace(/^Z/, ''));
}
