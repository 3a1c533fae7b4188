import type { LocaleHints, TranslationHints } from '../../../model/locale.ts';
import type { ReadContext } from '../../../model/readers.ts';
import type { ConstructName } from '../constructs/catalogue.ts';
import type { Config } from './config/config.ts';
import type { NavItem } from './navigation/item.ts';
import type { Slugs } from './slugs.ts';

/** What sets the manuals of one site generator apart from GitHub's Markdown. */
export interface Flavour {
  /** As the `flavour` option spells it. */
  name: string;
  /** Where its config may be, from the top of a site. The first that exists is read. */
  configFiles: string[];
  /** The folders of pages that a config describes, from the config's folder. None if it is another tool's. */
  roots(config: Config): string[];
  /** Whether a folder plainly holds its pages, though no config says so. */
  isRoot?(folder: string, context: ReadContext): boolean;
  /** The languages and versions of a manual, the default first. Without this, it has one. */
  editions?(manual: Manual, context: ReadContext): ManualEdition[];
  /** The tag of the manual's default language, if the config gives it. */
  language(config: Config): string | undefined;
  /** The syntax that it adds to Markdown, besides that which every page has. */
  constructs(config: Config): ConstructName[];
  /** How the generator publishes a page. */
  publish(page: ManualPage, context: ReadContext): Publication;
  /** The addresses that the config sends on to others. */
  moves?(config: Config): [from: string, to: string][];
  /** Rewrites a link that only this generator understands: `pathname:///a.pdf` to `/a.pdf`. */
  plainLink?(url: string, manual: Manual, context: ReadContext): string;
  /** Its sidebar may ask for pages that list a group, by an item's `listedAt`. */
  hasListings?: boolean;
  /** It shows the front matter's `hero` and `features` at the top of the page. */
  hasHero?: boolean;
  /** How it makes the ids of headings, if not as GitHub does. */
  slugs?(config: Config): Slugs;
  /** An edition's sidebar. If it is empty, the pages are listed as their folders hold them. */
  sidebar(edition: ManualEdition, manual: Manual, context: ReadContext): NavItem[];
}

/** A folder of pages that were written for one generator. */
export interface Manual {
  flavour: Flavour;
  /** The folder of its pages. Absolute. */
  root: string;
  /** Empty if the manual has no config. */
  config: Config;
}

/** The pages of a manual that are in one language and for one version. */
export interface ManualEdition {
  /** Absolute. */
  folder: string;
  /** What its addresses start with, with a slash at each end: `/de/`. */
  prefix: string;
  /** Its heading in the sidebar. The default edition has none. */
  label?: string;
  /** The part of the config that is about this edition. */
  config: Config;
  /** The edition that stands in for the pages which are not translated. */
  fallback?: ManualEdition;
  /** Set if it is a translation of the default edition, or of its `fallback`. */
  locale?: LocaleHints;
}

export interface ManualPage {
  manual: Manual;
  edition: ManualEdition;
  /** From the edition's folder, with forward slashes and no extension: `guide/02-setup`. */
  path: string;
  frontMatter: Config;
}

/** The fields of an `Origin` that a generator decides, and what it makes of the page. */
export interface Publication {
  /** The page is served at the first. Links may give the others too. */
  addresses: string[];
  /** As the config has it: a path, or the site's whole address. */
  base?: string;
  /** Where paths lead on disk, by how they start. */
  folders: [start: string, folder: string][];
  /** The generator adds this start to every link from the top: `/de/`. */
  impliedPrefix?: string;
  hasLooseAnchors?: boolean;
  /** Set if it is a translation, though its edition is none. */
  translation?: TranslationHints;
  /** It is a partial, a draft or the like, which the generator does not offer to visitors. */
  isNoPage?: boolean;
  /** A folder takes the place of the earliest page that it holds. */
  ordersFolders?: boolean;
  /** A folder's pages come before its folders. */
  listsFilesFirst?: boolean;
}
