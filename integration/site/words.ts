/** All that docmoor itself says to a site's visitors. `{name}` stands for a value that is filled in. */
const table = {
  /** The language of this table, which picks among plural forms. It need not be the site's. */
  locale: 'en',

  // The layout
  skipToContent: 'Skip to the content',
  repository: 'Repository',
  darkTheme: 'Dark theme',
  switchTheme: 'Switch the theme',
  menus: 'Menus',
  menu: 'Menu',
  site: 'Site',
  breadcrumbs: 'Breadcrumbs',
  home: 'Home',
  onThisPage: 'On this page',
  editPage: 'Edit this page',
  viewSource: 'View the source',
  previousAndNext: 'Previous and next',
  previous: 'Previous',
  next: 'Next',
  credit: 'Made with docmoor',
  overview: 'Overview',
  guides: 'Guides',
  reference: 'Reference',
  internal: 'Internal',
  auxiliary: 'Examples and tools',
  moreItems: { other: '{count} more…' },

  // Text
  diagram: 'Diagram',
  diagramSource: 'The diagram as text',
  showHiddenLines: { one: 'Show {count} hidden line', other: 'Show {count} hidden lines' },

  // Symbols
  symbols: 'Symbols',
  permalink: 'Permalink',
  source: 'Source',
  edit: 'Edit',
  unfold: 'Detail',
  overloads: { other: '{count} overloads' },
  since: 'Since {version}',
  private: 'Private',
  deprecated: 'Deprecated',
  deprecatedWithAdvice: 'Deprecated: {advice}',
  takenBy: 'Taken by',
  returnedBy: 'Returned by',
  referencedBy: 'Referenced by',
  andMore: { other: 'and {count} more' },
  imports: 'Imports',
  reexports: 'Re-exports',
  definedIn: 'Defined in {page}',
  reexportedFrom: 'From {page}',
  embeddedFrom: 'In {page}',
  undocumented: 'Not documented on this site:',

  // Generated pages
  homeDescription: 'The documentation of {site}.',
  mainModule: 'Read on in {name}',
  pageCount: { one: 'All {count} page', other: 'All {count} pages' },
  allPages: 'All pages',
  allPagesDescription: 'Every page of {site}.',
  otherPages: 'Other pages',
  uses: 'Uses of {page}',
  usesDescription: 'What uses the symbols of {page}.',
  contents: 'Contents',
  index: 'Index',
  indexPart: 'Index, part {part}',
  indexDescription: 'The symbols and terms of {site}.',
  indexContinued: 'Continued in part {part}',
  indexEmpty: 'This site has no symbols or indexed terms.',
  initials: 'Initials',
  operators: 'Operators',
  signs: 'Symbols',
  memberOf: '{member} of {owner}',
  moved: 'This page has moved to {page}.',
  notFound: 'Page not found',
  notFoundCause: 'Nothing is at this address. The page may have moved, or the link may be misspelt.',
  notFoundSearch: 'Search {site}',
  notFoundAdvice: 'You can also look in the {index} or the {allPages}.',
  notFoundIndex: 'index',
  notFoundAllPages: 'list of all pages',

  // Scripts
  filter: 'Filter',
  filterContents: 'Filter the contents',
  copyCode: 'Copy the code',
  codeCopied: 'Code copied',
  linkCopied: 'Link copied',
  copyRefused: 'The browser did not allow copying',

  // Search
  search: 'Search',
  close: 'Close',
  searchIn: 'Search in',
  all: 'All',
  results: 'Results',
  text: 'Text',
  symbolsTip: 'Try a name, module.name, types such as string -> int, or any words.',
  textTip: 'Try any words, or "a phrase in quotes".',
  selectHint: 'select',
  openHint: 'open',
  closeHint: 'close',
  searching: 'Searching…',
  symbolCount: { one: '{count} symbol', other: '{count} symbols' },
  passageCount: { one: '{count} passage', other: '{count} passages' },
  passageCountSoFar: { other: '{count}+ passages' },
  nothingMatches: 'Nothing matches “{query}”.',
  showAllSymbols: { other: 'Show all {count} symbols' },
  moreOverloads: { one: '+{count} overload', other: '+{count} overloads' },
  deprecatedNote: 'deprecated',
  via: '{module}, via {reexporter}',
  searchFailed: 'Search could not be loaded. Reload the page.',
  symbolsFailed: 'The index of symbols could not be loaded.',
  textFailed: 'The index of text could not be loaded.',
};

/** A phrase with a `{count}`, in the forms that its language has. */
type Plural = Partial<Record<Intl.LDMLPluralRule, string>> & { other: string };

export type Words = { [Key in keyof typeof table]: (typeof table)[Key] extends string ? string : Plural };

export const english: Words = table;

/** A phrase as its text and its values in turn, so that a value can be a link. `src/words.ts` has a copy. */
export function phrase<Value>(
  words: Words,
  key: keyof Words,
  values: Record<string, Value>,
): (string | Value)[] {
  const entry = words[key];
  const template =
    typeof entry === 'string'
      ? entry
      : (entry[new Intl.PluralRules(words.locale).select(Number(values.count))] ?? entry.other);
  return template.split(/\{(\w+)\}/).map((part, index) => (index % 2 ? (values[part] ?? `{${part}}`) : part));
}

export function say(words: Words, key: keyof Words, values: Record<string, string | number>): string {
  return phrase(words, key, values).join('');
}
