import { remember } from '../base/collections.ts';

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
  usedIn: 'Used in',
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

  // History
  apiChanges: 'API changes',
  apiChangesDescription: 'What each release of {site} added, changed and removed.',
  unreleased: 'Unreleased',
  workingTree: 'the development version',
  comparedWith: 'Compared with {release}.',
  noChanges: 'The API is unchanged.',
  noChangesSince: 'The API is the same as in {release}.',
  breaking: 'Breaking changes',
  added: 'Added',
  removed: 'Removed',
  changed: 'Changed',
  relocated: 'Moved',
  addedModule: '{module} (new module)',
  removedModule: '{module} (removed module)',
  movedFromTo: 'From {from} to {to}.',
  movedOutside: '{from} passes it on from elsewhere.',
  addedIn: 'Added in {release}',
  changedIn: 'Changed in {release}',
  removedIn: '“{name}” was removed or replaced in {release}. The last release known to have it is {last}.',
  seeInRelease: 'See it in {release}.',
  currentVersion: 'Current',
  versionSwitcher: 'Version: {version}',
  otherVersion: 'This is the documentation of {version}.',
  toCurrentVersion: 'Go to the current version.',

  // Why a change breaks callers, by the rule that found it
  importChanged: 'The old import does not find it.',
  memberRequired: 'Code that makes or extends its type must supply it.',
  kindChanged: 'It cannot be used in every way that it could.',
  parameterRemoved: 'A parameter was removed.',
  parameterAdded: 'A new parameter is required.',
  parameterMoved: 'A parameter has another position.',
  parameterRenamed: 'A parameter was renamed, which breaks calls that name it.',
  defaultRemoved: 'An optional parameter became required.',
  parameterTypeChanged: 'A parameter has another type.',
  resultChanged: 'The result has another type.',
  resultNeeded: 'The result must be used.',
  raisesMore: 'It may raise more errors.',
  typeChanged: 'It has another type.',
  madeReadOnly: 'It became read-only.',
  madeRequired: 'It became required.',
  madeOptional: 'It became optional, so it may be absent.',
  madeRestricted: 'Fewer callers may use it.',
  definitionChanged: 'The type has another definition.',
  baseRemoved: 'It lost a base type.',
  genericsChanged: 'Its generic parameters accept less.',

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
  symbolsTip: 'Try a name, module.name, types such as string -> int, or a question.',
  textTip: 'Try any words, or "a phrase in quotes".',
  selectHint: 'select',
  openHint: 'open',
  closeHint: 'close',
  searching: 'Searching…',
  symbolCount: { one: '{count} symbol', other: '{count} symbols' },
  symbolCountSoFar: { other: '{count}+ symbols' },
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
  textNeedsServer: 'Searching the text needs a server. From the disk, only symbols are found.',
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
  const template = typeof entry === 'string' ? entry : formFor(Number(values.count), entry, words.locale);
  return template.split(/\{(\w+)\}/).map((part, index) => (index % 2 ? (values[part] ?? `{${part}}`) : part));
}

export function say(words: Words, key: keyof Words, values: Record<string, string | number>): string {
  return phrase(words, key, values).join('');
}

/** By locale. Making the rules takes far longer than using them. */
const pluralRules = new Map<string, Intl.PluralRules>();

function formFor(count: number, forms: Plural, locale: string): string {
  const rules = remember(pluralRules, locale, () => new Intl.PluralRules(locale));
  return forms[rules.select(count)] ?? forms.other;
}
