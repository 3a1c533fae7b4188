import type { Code, Severity } from '../model/codes.ts';
import type { Doctype, Language, Markup } from '../model/readers.ts';

/** The options of the `docmoor()` integration. Paths are relative to the project's root. */
export interface Options {
  /** The version of this format that the options were written for. */
  version?: 1;
  /** The site's name. Defaults to the name of the project's folder. */
  title?: string;
  description?: string;
  /** The language that the text is in, as a BCP 47 tag. Defaults to `en`. */
  lang?: string;
  /**
   * The languages to publish. The first is the default, and the others are in folders of their names.
   * Defaults to those of Astro's `i18n`, or else to those that are plainly there. `false` publishes one.
   */
  locale?: string | (string | LocaleOptions)[] | false;
  /** Note the translations that are missing, or older in git than their originals. */
  translations?: boolean;
  /** Replaces or adds docmoor's own words, by language: `{ ko: { next: '다음' } }`. */
  words?: Record<string, WordOptions>;
  /** Files and folders to document. Defaults to the project's root. */
  sources?: (string | SourceOptions)[];
  /** `tree` mirrors the source folders (`pure/os/`). `flat` gives `nim doc`'s addresses (`os.html`). */
  routes?: 'tree' | 'flat';
  /** The dialect of Nim comments and manuals that do not name their own. */
  doctype?: Doctype;
  /** Also document what each source imports from its own package. */
  project?: boolean;
  /** List private symbols too, marked as such. */
  internal?: boolean;
  /** Merge in what the installed compiler knows. That runs the project's macros. */
  useCompiler?: boolean;
  /** The encoding of the files that are not Unicode, such as `shift_jis`. Detected by default. */
  encoding?: string;
  /** AsciiDoc attributes. */
  attributes?: Record<string, string>;
  /** `grouped` lists symbols by kind and name, `source` as they are declared. */
  symbolOrder?: 'grouped' | 'source';
  /** Words that search takes for one another, besides its own table: `[['kettle', 'boiler']]`. */
  synonyms?: string[][];
  /** Where source and edit links lead. Found from the git remote by default; `false` turns them off. */
  git?: GitOptions | false;
  /** Git tags or branches, or patterns such as `v*`, to read for API changes and old addresses. */
  history?: string | string[];
  /** Git tags, branches or patterns to publish too, each under `/NAME/`. They also count as `history`. */
  versions?: string | string[];
  /** Where old addresses lead: `{ 'old/page': 'new/page', 'guide#old': 'guide#new' }`. */
  redirects?: Record<string, string>;
  /** Build a site that also works from the disk, and under any path. */
  offline?: boolean;
  /** `false` neither uses nor keeps work from one run to the next. */
  cache?: boolean;
  /** How many threads share the work. By default, as many as the cores and the project's size make worthwhile. */
  workers?: number;
  /** Fail the build on any finding that counts. */
  strict?: boolean;
  severity?: Partial<Record<Code, Severity | 'off'>>;
  /** The file of known findings. Defaults to `docmoor-baseline.json`; `false` uses none. */
  baseline?: string | false;
  /** Other sites to link into. */
  inventories?: (string | InventoryOptions)[];
  /** Have `docmoor check` also ask other hosts for the addresses that links name. */
  external?: boolean;
  /** Let it ask loopback and private addresses too. */
  allowPrivate?: boolean;
  /** It does not ask for addresses that start with one of these. */
  skipExternal?: string[];
  /** Folders outside the project that includes and images may read. */
  allow?: string[];
  /** `trust` keeps raw HTML as it is written, scripts included. */
  rawHtml?: 'sanitize' | 'trust';
  /** `false` adds no routes: the project's own route shows the collection's entries, each at its `href`. */
  pages?: boolean;
  /** Replaces the generated sidebar. */
  sidebar?: SidebarItem[];
  logo?: string;
  /** A CSS colour. */
  accent?: string;
  customCss?: string[];
  /** Astro components that replace docmoor's own. */
  components?: { Header?: string; Footer?: string; Layout?: string };
  /** Further languages. They take precedence over the built-in ones. */
  languages?: Language[];
  /** Further markups. They take precedence over the built-in ones. */
  markups?: Markup[];
}

/** A file or folder with options of its own. */
export interface SourceOptions {
  path: string;
  /** The route that its pages go under. */
  prefix?: string;
  /** Its heading in the sidebar. */
  label?: string;
  /** Patterns to leave out, written as in `.gitignore`, relative to `path`. */
  exclude?: string[];
  /** The markup for files that several could read: `markdown` or `nim`. */
  markup?: string;
  /** The generator that its Markdown was written for, such as `mkdocs`, or `github` for none. Recognised by default. */
  flavour?: string;
  doctype?: Doctype;
  project?: boolean;
  internal?: boolean;
  useCompiler?: boolean;
  encoding?: string;
  /** More folders to seek imports and includes in, like Nim's `--path`. */
  importPaths?: string[];
  /** A file or folder of `nim jsondoc` output, for what only the compiler knows. */
  jsondoc?: string;
  attributes?: Record<string, string>;
}

export interface LocaleOptions {
  /** A BCP 47 tag. */
  lang: string;
  /** Its folder in the sources and in the site, if that is not named after the tag. */
  path?: string;
  /** What the switcher calls it. Defaults to the language's own name. */
  label?: string;
  /** Defaults to that of the language's script. */
  dir?: 'ltr' | 'rtl';
}

/** By key, a phrase or its plural forms. `labels` translates readers' and sidebars' labels, by their text. */
export type WordOptions = Record<string, string | Record<string, string>>;

export interface GitOptions {
  /** The repository's web address. */
  url?: string;
  /** What source links show. Defaults to the checked-out commit. */
  commit?: string;
  /** The branch that edit links open. */
  devel?: string;
}

export interface InventoryOptions {
  /** A site's address or folder, or its `inventory.json`, `objects.inv`, `theindex.html` or `.idx` file. */
  from: string;
  /** Where that site is published. Defaults to the folder of `from`, if that is a URL. */
  url?: string;
}

/** A source file or folder, a link, or a labelled group of these. */
export type SidebarItem =
  | string
  | { label: string; path: string }
  | { label: string; link: string }
  | { label: string; items: SidebarItem[] };
