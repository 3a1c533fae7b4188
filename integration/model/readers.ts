import type { Root } from 'hast';
import type { BlockEdit, Edit, Overloading } from './advice.ts';
import type { CodeNames } from './code-names.ts';
import type { Compiled, CompileRequest } from './compiler.ts';
import type { Compatibility } from './contract.ts';
import type { ExampleSupport } from './examples.ts';
import type { Excerpt } from './excerpt.ts';
import type { Finding } from './finding.ts';
import type { Highlighting } from './highlighting.ts';
import type { InventoryFormat } from './inventory.ts';
import type { Draft, Page } from './page.ts';
import type { Reference } from './reference.ts';
import type { SourceFile, Span } from './source-file.ts';
import type { ApiSymbol } from './symbol.ts';

type Awaitable<T> = T | Promise<T>;

/** Turns a source file into symbols and their comments. It leaves the comments' text to a markup. */
export interface Language {
  name: string;
  /** Lower case, with the dot. */
  extensions: string[];
  read(file: SourceFile, context: ReadContext): Awaitable<Draft>;
  /** Its files share most of their work, through `context.once`. So they are read, and kept, as one. */
  readsTogether?: boolean;
  /** How references name its symbols. By default a name, or `Outer.name`, matches letter for letter. */
  naming?: Naming;
  /** Matches the name of the file that stands at the top of a package, such as `package.json`. */
  manifest?: RegExp;
  /** The folders that its tools fill, such as `node_modules`. They are not searched for sources. */
  toolFolders?: string[];
  /** A TextMate grammar, if Shiki has none. Code blocks ask for it by the grammar's `name` or `aliases`. */
  grammar?: { name: string; scopeName: string; aliases?: string[]; patterns: object[]; repository?: object };
  /** Its own lexer, which takes the place of a grammar. */
  highlighting?: Highlighting;
  examples?: ExampleSupport;
  /** Without it, the names in its code blocks are not links. */
  codeNames?: CodeNames;
  /** Which changes break its callers. By default, the symbols' shapes are compared as they are written. */
  compatibility?: Compatibility;
  inventory?: InventoryFormat;
  /**
   * What other modules need to know of a file, as JSON data, for `context.outlineOf`. An edit that leaves
   * the outline the same does not make them be read again.
   */
  outline?(file: SourceFile): unknown;
  /**
   * Asks the language's compiler about a module, if `useCompiler` is on. Several calls run at once, and then
   * the modules are read again, with the answers in `context.compiled`. It throws if there is no compiler.
   */
  compile?(request: CompileRequest): Promise<Compiled>;
  /** Called only for a JSON export, so it can load its code then. */
  json?(): Awaitable<JsonFields>;
}

/** Makes the JSON export of a language's modules look like that of its own tool. */
export interface JsonFields {
  /** Fields to add. */
  ofPage(page: Page): Record<string, unknown>;
  /** By default these are the symbol's name, kind and signature. */
  ofSymbol(symbol: ApiSymbol): { name: string; type: string; code: string };
}

/** Turns text into a tree with anchors and unresolved references. It knows no other page. */
export interface Markup {
  name: string;
  /** Lower case, with the dot. */
  extensions: string[];
  /** Extensions that other kinds of file have too, such as `.txt`. Only the files that it `recognises` are pages. */
  sharedExtensions?: string[];
  /** `text` is the file without its front matter, in which each number is the text that was typed. */
  read(text: Excerpt, context: ReadContext, frontMatter: Record<string, unknown>): Awaitable<Draft>;
  /** Reads the sidebar of a manual. It is called with one of the pages whose `origin` is in that manual. */
  readNavigation?(context: ReadContext): Awaitable<NavigationDraft>;
  /** Reads all comments of a module, which may share definitions, into one tree each. */
  readComments?(comments: Excerpt[], context: ReadContext, dialect?: string): Awaitable<Root[]>;
  /**
   * For markups that share an extension: whether the text is plainly in this one. The markup gets
   * the files that it recognises, and a whole folder if those are most of it. Without this, it gets all.
   */
  recognises?(text: string): boolean;
  /** How the page at `page` names a file in a `file` target, for repairs. By default, as a path from its folder. */
  spellFile?(path: string, page: string): string | undefined;
  /** The anchors that its tools make of a title, if they spell it otherwise: `cplusplus` for "C++". For repairs. */
  spellHeading?(title: string): string[];
  /**
   * For a markup that draws tables or underlines to the width of their text. Given the repairs of one file,
   * it returns the further edits that keep their blocks in shape, or nothing if one cannot be redrawn.
   */
  layOut?(edits: BlockEdit[]): Edit[] | undefined;
  /** Whether a folder holds this format's supporting files, such as Antora's `examples`, which are no pages. */
  isSupportFolder?(folder: string, isFile: (path: string) => boolean): boolean;
  /** The git refs that its tool's config publishes beside the working tree. `read` takes a name in the project's root. */
  publishedRefs?(read: (name: string) => SourceFile | undefined): Awaitable<PublishedRefs[]>;
}

/** Branches or tags that a config names together. */
export interface PublishedRefs {
  kind: 'branch' | 'tag';
  /** Names, or patterns such as `v*`. One that starts with `!` takes away from those before it. */
  patterns: string[];
  config: SourceFile;
}

export interface NavigationDraft {
  /** The file that holds the sidebar, such as a generator's config. */
  file: SourceFile;
  /** Of the kind `navigation`. Its `origin` tells the manual, whose other pages it leaves out. */
  draft: Draft;
}

export interface Naming {
  /** Equal for names that the language holds to be the same. */
  key(name: string): string;
  /** What the text of a concise reference asks for, if it can name a symbol or a module at all. */
  query(text: string): NameQuery | undefined;
  /** Among several matches on one page, the highest wins. */
  priority?(symbol: ApiSymbol): number;
  /** What a query's `clues` can ask of a symbol, such as the type of its first parameter. */
  traitsOf?(symbol: ApiSymbol): string[];
  /** For a language whose anchors tell overloads apart. Without it, an anchor is taken for a plain name. */
  overloading?: Overloading;
}

export interface NameQuery {
  /** A symbol's name, or a module's path such as `std/os`. */
  name: string;
  /** What stood before the name: a module, or the symbols that hold a member, joined by dots. */
  qualifier?: string;
  /** It asks for a module and nothing else. */
  isModule?: boolean;
  /** It singles out an overload, so it must not lead to the whole group. */
  hasParameters?: boolean;
  /** Narrows the symbols of that name, by kind or signature. */
  accepts?(symbol: ApiSymbol): boolean;
  /** Spares `accepts` most of a name's overloads: whatever it accepts has a trait from each of these lists. */
  clues?(): string[][];
}

export type Doctype = (typeof doctypes)[number];
export const doctypes = ['Markdown', 'RST', 'RstMarkdown'] as const;

/** The options of the source that a file was found in, with the site's defaults filled in. */
export interface SourceSettings {
  /** Absolute, as are all paths here. */
  path: string;
  prefix?: string;
  label?: string;
  exclude: string[];
  markup?: string;
  flavour?: string;
  doctype?: Doctype;
  project: boolean;
  /** List private symbols too. */
  internal?: boolean;
  useCompiler?: boolean;
  encoding?: string;
  importPaths: string[];
  jsondoc?: string;
  attributes: Record<string, string>;
}

export interface IncludeRequest {
  /** The include's target as written. */
  from: Span;
  /** The files being included on the way here, outermost first. */
  chain: readonly SourceFile[];
  /** The file is shown as code or data, which does not stop it from being a page of its own. */
  listing?: boolean;
}

/**
 * A reader's only way to the outside. Going through it keeps the reader inside the project, and
 * tells the preview which pages to read again when a file changes. All paths are absolute.
 */
export interface ReadContext {
  readonly root: string;
  /** The file that this page is made from. */
  readonly file: SourceFile;
  readonly source: SourceSettings;
  /** The user has opted out of sanitising raw HTML. */
  readonly trustsHtml: boolean;
  /** The project will be read again after each edit, so a reader may keep work that it can tell is still true. */
  readonly isWatched?: boolean;
  report(finding: Finding): void;
  /** Every file found in the sources that this reader's extensions match. */
  siblings(): readonly string[];
  isFile(path: string): boolean;
  /** The path with symbolic links followed. It is returned as it is if nothing is there. */
  realPath(path: string): string;
  /** The names in a folder, sorted. Empty if it is missing or outside the project. */
  list(folder: string): string[];
  /** Reads a file that need not be there, such as a configuration file. It reports nothing. */
  read(path: string): SourceFile | undefined;
  /** This language's `outline` of another file, if that can be read. Nothing may change it. */
  outlineOf(path: string): unknown;
  /** What this language's `compile` gave for the file, if it has run. */
  compiled(): Compiled | undefined;
  /** Says that the page shows the date or the time, so that a later run reads it again. */
  usesClock(): void;
  /** Reads an included file, or reports why not: missing, outside, circular or past a limit. */
  include(path: string, request: IncludeRequest): SourceFile | undefined;
  /** Lets this page's concise references see another document's names as if they were its own. */
  importDoc(reference: Reference): void;
  readComments(markup: string, comments: Excerpt[], dialect?: string): Promise<Root[]>;
  /**
   * Work that many files share. `create` runs once per key and pass, and every page that asks for
   * the result depends on the files that it read and has the findings that it reported.
   */
  once<T>(key: string, create: (context: ReadContext) => T): T;
}
