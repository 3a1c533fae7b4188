import type { Words } from '#integration/site/words';

export { phrase, say } from '#integration/site/words/phrase';

/** The words that a page hands to its scripts. */
export const pageKeys = [
  'filter',
  'filterContents',
  'copyCode',
  'codeCopied',
  'linkCopied',
  'copyRefused',
  'deprecated',
  'andMore',
] as const;

/** The words that the search dialog hands to its script. */
export const searchKeys = [
  'searching',
  'symbolCount',
  'symbolCountSoFar',
  'passageCount',
  'passageCountSoFar',
  'nothingMatches',
  'showAllSymbols',
  'moreOverloads',
  'deprecatedNote',
  'via',
  'searchFailed',
  'symbolsFailed',
  'textFailed',
  'textNeedsServer',
] as const;

type Some<Key extends keyof Words> = Pick<Words, Key | 'locale'>;
export type PageWords = Some<(typeof pageKeys)[number]>;
export type SearchWords = Some<(typeof searchKeys)[number]>;

/** The value of a `data-words` attribute. */
export function packWords(words: Words, keys: readonly (keyof Words)[]): string {
  return JSON.stringify({
    locale: words.locale,
    ...Object.fromEntries(keys.map((key) => [key, words[key]])),
  });
}

export function wordsOn<Packed extends PageWords | SearchWords>(element: HTMLElement): Packed {
  return JSON.parse(element.dataset.words ?? '{}');
}
