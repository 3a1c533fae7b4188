import { looseKey, wordsOf } from '../../../base/text.ts';
import type { LinkedPage } from '../../../links/linked.ts';
import type { LostAnchor } from '../fragment.ts';
import { best, certain, type Guess, noGuess, type PageAnchor, suggest } from '../guess.ts';
import type { Lookup } from '../lookup.ts';
import { isMisspelt, mentions, outlineOf, symbolKey, typoOf } from '../words.ts';

/** Titles that any page may have, so that finding one elsewhere does not show that it moved there. */
const commonplace =
  /^(about|api|(basic)?(usage|examples?)|background|contents|description|faq|gettingstarted|install(ation)?|intro(duction)?|licen[cs]e|limitations|notes?|options|overview|references?|seealso|summary|syntax)$/;

export function isDistinctive(title: string[]): boolean {
  return !commonplace.test(title.join(''));
}

/** The same title on the same page, with other punctuation, another number or another parent. */
export function renamed(lost: LostAnchor): Guess {
  const here = longestTitle(lost, lost.page);
  if (here.found.length === 0 || here.title.length === lost.words.length) return certain(here.found);
  const away = longestTitle(lost);
  return certain(away.title.length > here.title.length ? [...away.found, ...here.found] : here.found);
}

export function moved(lost: LostAnchor): Guess {
  const { found, title } = longestTitle(lost);
  // A section of a manual moves to a manual, and not into a module's comment.
  const alike = best(found, ({ page }) => page.kind === lost.page.kind);
  const isWhole = title.length === lost.words.length || looseKey(lost.label) === title.join('');
  const isTelling = title.length > 1 || (isWhole && alike[0]?.page.kind === lost.page.kind);
  return certain(alike, isTelling && isDistinctive(title));
}

/** One word is mistyped, plural for singular, or cut short as in `use-ref-types`. */
export function misspelt({ words, page, label, catalogue }: LostAnchor): Guess {
  const isMeant = (word: string, meant: string): boolean =>
    (Math.min(word.length, meant.length) > 3 && (word === `${meant}s` || meant === `${word}s`)) ||
    isMisspelt(word, meant, label) ||
    (words.length > 1 && typoOf(word, meant) === 'wrong letter' && !mentions(label, word));
  const found = [catalogue.ids(page), catalogue.titles(page)].flatMap((lookup) => {
    const keys = lookup.keysNear(words.join('')).filter((key) => differsInOneWord(words, key, isMeant));
    return keys.flatMap((key) => lookup.get(key));
  });
  const writtenOut = (words.length > 2 ? catalogue.outlines(page).get(outlineOf(words)) : []).filter(
    ({ anchor }) => wordsOf(anchor.id).every((long, at) => abbreviates(words[at] ?? '', long)),
  );
  return certain([...new Map([...found, ...writtenOut].map((place) => [place.anchor, place])).values()]);
}

/** The heading was reworded, and the link's text has the new words. */
export function namedByLabel({ words, page, label, catalogue }: LostAnchor): Guess {
  if (words.length === 0) return noGuess;
  return certain(catalogue.titles(page).get(looseKey(label)), sharedWords(words, label) > 0);
}

/** Headings that the fragment ends in, then any anchor that looks like it. */
export function similar({ words, signature, page, catalogue }: LostAnchor): Guess {
  const [ids, titles] = [catalogue.ids(page), catalogue.titles(page)];
  return suggest([
    ...words.flatMap((_, at) => titles.get(words.slice(at).join(''))),
    ...[ids, titles].flatMap((lookup) => lookup.like(words.join(''))),
    ...catalogue.symbols(page).like(symbolKey(signature.name)),
  ]);
}

/** Whether a loose key is these words, but for one in whose place it has something that passes the test. */
export function differsInOneWord(
  words: string[],
  key: string,
  passes: (word: string, other: string) => boolean,
): boolean {
  return words.some((word, at) => {
    const [before, after] = [words.slice(0, at).join(''), words.slice(at + 1).join('')];
    const other = key.slice(before.length, key.length - after.length);
    return key === before + other + after && passes(word, other);
  });
}

/**
 * The headings whose title is the longest end of the fragment, on a page or else on all others. Some tools
 * begin an anchor with the parent's title, so `heating-limits` may mean the heading "Limits".
 */
function longestTitle(lost: LostAnchor, on?: LinkedPage): { found: PageAnchor[]; title: string[] } {
  const { words, page, catalogue } = lost;
  const lookUp = (lookup: Lookup<PageAnchor>, title: string[]): PageAnchor[] =>
    lookup.get(title.join('')).filter((place) => on || (place.page !== page && !page.url));
  const sameId = lookUp(catalogue.ids(on), words);
  if (sameId.length > 0) return { found: sameId, title: words };
  for (const at of words.keys()) {
    const [prefix, title] = [words.slice(0, at), words.slice(at)];
    const titled = lookUp(catalogue.titles(on), title).filter((it) => isParent(prefix, title, it, lost));
    const headings = best(titled, ({ anchor }) => anchor.kind === 'heading');
    const found = best(headings, ({ anchor }) => sharedWords(prefix, anchor.id));
    if (found.length > 0) return { found, title };
  }
  return { found: [], title: [] };
}

/** Whether the words before a title were a parent or a number. In `rusty-element` they are part of another title. */
function isParent(prefix: string[], title: string[], { anchor }: PageAnchor, lost: LostAnchor): boolean {
  const { page, label, catalogue } = lost;
  if (prefix.length === 0) return true;
  if (!/\p{L}/u.test(title.join(''))) return false;
  if (prefix.every((word) => /^\d{1,3}$/.test(word)) || looseKey(label) === title.join('')) return true;
  if (catalogue.titles(page).get(prefix.join('')).length > 0) return true;
  // The parent may have been renamed, unless the heading has none or the link's text has the longer title.
  const parent = wordsOf(anchor.id).slice(0, -title.length).join(' ');
  if (!parent || mentions(label, [prefix.at(-1), ...title].join(' '))) return false;
  return title.length > 1 || sharedWords(prefix.slice(-1), parent) > 0;
}

/** How many of the words a text has too. Four letters are enough, so `procs` is in "Procedures". */
function sharedWords(words: string[], text: string): number {
  const starts = wordsOf(text).map((word) => word.slice(0, 4));
  return words.filter((word) => word.length > 3 && starts.includes(word.slice(0, 4))).length;
}

/** As `ref` does `reference`, and `procs` does `procedures`. A word also stands for itself. */
function abbreviates(short: string, long: string): boolean {
  const isMuchShorter = short.length <= 5 && long.length >= short.length + 4;
  return short === long || (isMuchShorter && long.startsWith(short.replace(/s$/, '')));
}
