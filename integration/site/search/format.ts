// What the build and the browser agree on. The browser's code may import only types from here.

/** Paths below docmoor's folder in the site. */
export interface SearchPaths {
  symbols: 'search/symbols.json';
  words: 'search/words.json';
  prose: 'search/prose/';
}

/** The value of Pagefind's `kind` filter. */
export type PageKind = 'guide' | 'reference';

/** The value of Pagefind's `rank` filter. Minor pages are internal or auxiliary. */
export type PageRank = 'major' | 'minor';

/** Ends a word for Pagefind in text that has no spaces. Its invisible first character tells it from a real space. */
export type Separator = '\u2060 ';

/** What questions need besides the symbol index. It is a file of its own, so that names need not wait for it. */
export interface PackedWords {
  language: string;
  synonyms: string[][];
  /** The first sentence of each overload, by the places of its module, its group and itself in the symbol index. */
  summaries: string[][][];
}

/** The symbol index. What occurs thousands of times is a tuple, and what repeats is in a table. */
export interface PackedIndex {
  modules: PackedModule[];
  shapes: PackedShape[];
}

export interface PackedModule {
  name: string;
  path: string;
  href: string;
  summary: string;
  equality: Equality;
  /** How much the rest of the site depends on it. */
  weight: number;
  /** It is internal or auxiliary, so it comes after all other results. */
  minor?: true;
  groups: PackedGroup[];
}

/** The differences between two spellings that a language ignores. */
export interface Equality {
  underscores: boolean;
  firstLetterCase: boolean;
  laterLetterCase: boolean;
}

/** A symbol with its overloads. */
export type PackedGroup = [
  name: string,
  kind: string,
  weight: number,
  overloads: PackedOverload[],
  details?: GroupDetails,
];

export interface GroupDetails {
  /** The fragment that leads to all the overloads, where that is not the first one's. */
  fragment?: string;
  /** The names of the symbols that hold it, outermost first. */
  parents?: string[];
  /** The modules that re-export it, by their place in `modules`. */
  via?: number[];
  deprecated?: true;
  isType?: true;
  isPrivate?: true;
  /** A default build does not have it. */
  skipped?: true;
}

/** `shape` is a place in `shapes`. Only what can be called has one. */
export type PackedOverload = [fragment: string, signature: string, shape?: number];

/** Types as they are written. An empty one is missing. */
export type PackedShape = [required: string[], optional: string[], result: string, generics: string[]];
