import type { Root } from 'hast';
import type { TranslationHints } from './locale.ts';
import type { EditionFolder, Origin, SidebarHints } from './origin.ts';
import type { Reference } from './reference.ts';
import type { FileText, Span } from './source-file.ts';
import { type ApiSymbol, withMembers } from './symbol.ts';
import type { PageVersion } from './version.ts';

/** What a reader makes of one file. */
export interface Draft {
  /**
   * A `navigation` file is no page: its lists of links become the sidebar. A `fragment` is a file
   * that turned out not to be a page, such as an Antora partial.
   */
  kind: 'guide' | 'reference' | 'navigation' | 'fragment';
  /** Defaults to the text of the body's first `h1`, then to the file's name. */
  title?: string;
  /** A shorter title, for the sidebar. */
  label?: string;
  description?: string;
  /** A guide's text, or a module's own comment. Sections start at `h2`. */
  body: Root;
  /** In source order. */
  symbols?: ApiSymbol[];
  /** Declared but not public, so that a link to one can be told why it fails. */
  privateNames?: string[];
  /** The package that a module belongs to. */
  package?: Package;
  /** What the page is to the project's users. The default is `public`. */
  standing?: Standing;
  /** It keeps its address, but is in neither the sidebar nor the search. */
  unlisted?: boolean;
  /** The code that a user writes to get this module: `import std/strutils`. */
  importLine?: string;
  imports?: ModuleImport[];
  reexports?: Reexport[];
  /** A route that the format prescribes, such as Antora's `component/module/page`. */
  route?: string;
  /** Former routes that must still lead here. One that ends in `.html` was the path of a file. */
  redirects?: string[];
  origin?: Origin;
  edition?: EditionFolder;
  version?: PageVersion;
  /** The language that its text is in, if its generator says so. */
  lang?: string;
  translation?: TranslationHints;
  /** The site's own address leads here, unless a page has it. */
  startsSite?: boolean;
  sidebar?: SidebarHints;
  /** The page is a module that Astro compiles (MDX). Its body is only indexed and checked. */
  compiled?: boolean;
  /** Some of it could not be filled in, so an anchor that it lacks may be in that part. */
  hasGaps?: boolean;
  deprecated?: string;
}

/** What a package's manifest says. Paths are absolute. */
export interface Package {
  name: string;
  /** The folder of the manifest. The `project` option follows imports within it. */
  folder: string;
  /** Where imports of its modules start from. */
  sourceFolder: string;
  version?: string;
  description?: string;
  /** The shell command that installs it: `npm install kiln`. */
  installLine?: string;
}

/**
 * - `main`: the module that stands for its whole package. It heads the others.
 * - `entry`: another module that the package's manifest offers by name. These come next.
 * - `public`: the rest of what users are meant to use.
 * - `internal`: part of the package, but not of its API.
 * - `auxiliary`: beside the package, such as an example, a benchmark or a build script.
 *
 * The last two keep their addresses, but are folded away in the sidebar and rank last in search.
 */
export type Standing = 'main' | 'entry' | 'public' | 'internal' | 'auxiliary';

/** Whether the page is one that the project offers its users. */
export function isPublic({ standing }: Pick<Draft, 'standing'>): boolean {
  return standing !== 'internal' && standing !== 'auxiliary';
}

export interface ModuleImport {
  /** As written: `std/os`. */
  name: string;
  /** The name that qualifies its symbols in this module: `os`. */
  alias: string;
  /** Absolute, if the file is in the project. */
  path?: string;
  only?: string[];
  except?: string[];
  /** The language imports it unasked, so it is not listed. */
  implicit?: boolean;
  /** It is under a condition that a default build does not meet, so other imports are preferred. */
  skipped?: boolean;
  span: Span;
}

/** Symbols of other modules that users get by importing this one. */
export interface Reexport {
  /** Without it, `only` is sought in every import. */
  from?: ModuleImport;
  only?: string[];
  except?: string[];
  /** As for an import. */
  skipped?: boolean;
  span: Span;
}

/** A place on a page that a link can lead to. */
export interface Anchor {
  id: string;
  /** An `alias` only catches links. A `term` is an entry of the general index. */
  kind: 'heading' | 'label' | 'term' | 'symbol' | 'group' | 'section' | 'alias';
  /** The default text of a link to it. */
  text: string;
  /** What a concise reference may call it, if it is no symbol. */
  names: string[];
  span: Span;
  /** A heading's level. */
  depth?: number;
  /** The symbol that it is, stands for, or is in the comment of. */
  symbol?: ApiSymbol;
  /** The symbols that hold a member, outermost first. */
  parents?: ApiSymbol[];
}

/** A file that has been read. It is plain data that depends on no other page, so it can be cloned and kept. */
export interface Page extends Draft {
  file: FileText;
  /** The name of the language or markup that read it. */
  reader: string;
  title: string;
  symbols: ApiSymbol[];
  /** By id, in reading order. Ids are unique on the page. */
  anchors: Map<string, Anchor>;
  references: Reference[];
  /** The documents whose names its concise references see as its own. */
  importedDocs: Reference[];
  frontMatter: FrontMatter;
  /** Where it is published, if it belongs to another site and is known from an inventory. */
  url?: string;
  /** For such a page: its inventory lists its symbols, but perhaps not its other anchors. */
  hasUnlistedAnchors?: boolean;
}

export interface FrontMatter {
  title?: string;
  description?: string;
  /** The language that its text is in. */
  lang?: string;
  /** The markup to read the file with. */
  markup?: string;
  sidebar?: { label?: string; order?: number; hidden?: boolean };
}

/** A page's own text, and the comment of each of its symbols. */
export function treesOf({ body, symbols = [] }: Pick<Draft, 'body' | 'symbols'>): Root[] {
  return [body, ...withMembers(symbols).map(({ docs }) => docs)];
}
