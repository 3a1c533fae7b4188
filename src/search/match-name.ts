import type { Hit, Item } from './catalog.ts';
import { isSameName, lengthMeant, startsWord, unfoldedPlace } from './spelling.ts';

/** How well a name matches, best first. */
export const grades = {
  exact: 0,
  sameName: 1,
  sameLetters: 2,
  prefix: 3,
  laterWord: 4,
  typo: 5,
  inside: 6,
  typoInPrefix: 7,
} as const;

export interface NameMatch extends Pick<Hit, 'marked'> {
  grade: number;
}

/** Shorter text is not matched inside names or with a typo, as too many names would fit. */
const shortest = { typo: 3, inside: 3, typoInPrefix: 5 };

/** `folded` is `fold(typed)`, which the caller makes once for all items. */
export function matchName(typed: string, folded: string, item: Item): NameMatch | undefined {
  const { name, module } = item;
  if (item.folded === folded) {
    const marked: Hit['marked'] = [0, name.length];
    if (name === typed) return { grade: grades.exact, marked };
    return { grade: isSameName(name, typed, module.equality) ? grades.sameName : grades.sameLetters, marked };
  }
  const part = matchPart(folded, item);
  const typo = part && part.grade < grades.typo ? undefined : matchTypo(folded, item);
  return typo && (!part || typo.grade < part.grade) ? typo : part;
}

function matchPart(typed: string, { name, folded }: Item): NameMatch | undefined {
  let inside: NameMatch | undefined;
  for (let at = folded.indexOf(typed); at >= 0; at = folded.indexOf(typed, at + 1)) {
    const start = unfoldedPlace(name, at);
    const marked: Hit['marked'] = [start, unfoldedPlace(name, at + typed.length - 1) + 1];
    if (at === 0) return { grade: grades.prefix, marked };
    if (startsWord(name, start)) return { grade: grades.laterWord, marked };
    if (typed.length >= shortest.inside || isOperator(typed)) inside ??= { grade: grades.inside, marked };
  }
  return inside;
}

function matchTypo(typed: string, { folded }: Item): NameMatch | undefined {
  if (typed.length < shortest.typo) return undefined;
  const meant = lengthMeant(typed, folded);
  if (meant === 0 || isOperator(typed)) return undefined;
  if (meant === folded.length) return { grade: grades.typo };
  return typed.length >= shortest.typoInPrefix ? { grade: grades.typoInPrefix } : undefined;
}

function isOperator(name: string): boolean {
  return !/[\p{L}\p{N}]/u.test(name);
}
