import type { Equality } from '#integration/site/search/format';

/** Equal for names that differ only in case and underscores. */
export function fold(name: string): string {
  return name.toLowerCase().replaceAll('_', '') || name;
}

/** Whether the language holds the two to be one name. */
export function isSameName(a: string, b: string, equality: Equality): boolean {
  return keyOf(a, equality) === keyOf(b, equality);
}

function keyOf(name: string, { underscores, firstLetterCase, laterLetterCase }: Equality): string {
  const first = name.slice(0, 1);
  const rest = underscores ? name.slice(1).replaceAll('_', '') : name.slice(1);
  return (firstLetterCase ? first.toLowerCase() : first) + (laterLetterCase ? rest.toLowerCase() : rest);
}

/** Where a place in `fold(name)` is in the name itself. */
export function unfoldedPlace(name: string, place: number): number {
  let left = place;
  for (let index = 0; index < name.length; index++) {
    if (name[index] !== '_' && left-- === 0) return index;
  }
  return name.length;
}

/** Whether a word of a camelCase or snake_case name starts here. */
export function startsWord(name: string, index: number): boolean {
  return /^(\P{Lu}\p{Lu}|\p{Lu}\p{Lu}\p{Ll}|\P{L}\p{L})/u.test(name.slice(index - 1, index + 2));
}

/**
 * How many letters at the start of a name were meant, if one was mistyped, left out, added, or swapped
 * with its neighbour. Otherwise 0.
 */
export function lengthMeant(typed: string, name: string): number {
  let at = 0;
  while (at < typed.length && typed[at] === name[at]) at++;
  const agree = (inTyped: number, inName: number): boolean =>
    at + inName <= name.length && name.startsWith(typed.slice(at + inTyped), at + inName);
  if (agree(0, 1)) return typed.length + 1;
  const isSwapped = typed[at] === name[at + 1] && typed[at + 1] === name[at];
  if (agree(1, 1) || (isSwapped && agree(2, 2))) return typed.length;
  return agree(1, 0) ? typed.length - 1 : 0;
}
