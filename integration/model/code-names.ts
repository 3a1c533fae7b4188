import type { ModuleImport, Page } from './page.ts';
import type { ApiSymbol } from './symbol.ts';
import type { Example } from './tree.ts';

/** How the names in a language's code blocks come to link to their entries. */
export interface CodeNames {
  /** What code blocks call the language, in lower case. */
  languages: string[];
  /** Called once for a linked site, and only when its pages are rendered. */
  start(site: CodeSite): NameFinder;
}

/** Takes the blocks of one guide or one comment, in order, and gives the names that it is sure of in each. */
export type NameFinder = (blocks: readonly CodeSample[], page: Page) => NameInCode[][];

/** The language's part of a linked site, with what inventories list of other sites. */
export interface CodeSite {
  modules: readonly Page[];
  /** The public symbols and members of a name, by its `Naming.key`. */
  symbolsNamed(key: string): readonly Meaning[];
  /** The page of a module that another imports, if it has one. */
  moduleOf(imported: ModuleImport, importer: Page): Page | undefined;
}

/** A code block. It stays the same object until its page is read again, so it can be a `WeakMap`'s key. */
export interface CodeSample {
  /** As it is shown. */
  text: string;
  example?: Example;
  /** The id of the heading that it stands under. */
  heading?: string;
}

export interface Meaning {
  page: Page;
  symbol: ApiSymbol;
  /** The symbols that hold a member, outermost first. */
  parents: ApiSymbol[];
}

export interface NameInCode {
  /** Offsets into the block's text. A block's names are in order, and each is within one line. */
  start: number;
  end: number;
  /** A module, or every symbol that the name may mean. Several get a link only if they are one group of overloads. */
  target: { module: Page } | { meanings: readonly Meaning[] };
}
