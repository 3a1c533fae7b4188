import { spelledOut } from './punctuation.ts';

/** The id that `nim doc` makes of a name: `Command-line switches` is `commandminusline-switches`. */
export function anchorId(name: string): string {
  const words = name
    .replace(/[A-Z]+/g, (capitals) => capitals.toLowerCase())
    .replace(/[!-~]/g, (character) => spelledOut[character] ?? character)
    .match(/[a-z\d\u0080-\uffff]+/g);
  return (words ?? []).join('-').replace(/^(?=\d)/, 'Z');
}

/** Names are the same whatever their case and wherever their lines break. */
export function nameKey(name: string): string {
  return name.trim().replace(/\s+/g, ' ').toLowerCase();
}
