import type { Locale } from '../model/locale.ts';
import type { Switcher } from './versions/switcher.ts';

/** A finished page, as plain data: what the site's route shows and the content collection holds. */
export interface Entry extends Surroundings {
  route: string;
  href: string;
  /** `href` with the scheme and host, if the site's address is known. An old version's is that of the current page. */
  canonicalUrl?: string;
  kind: 'guide' | 'reference' | 'generated';
  title: string;
  description?: string;
  /** The language or markup that it was read with. */
  reader?: string;
  /** Its source file, from the project's root. */
  file?: string;
  sourceUrl?: string;
  editUrl?: string;
  /** For a page that Astro compiles, only the title that its text lacks. */
  html: string;
  compiled: boolean;
  /** The table of contents, as a list. Empty if the page is too short for one. */
  tocHtml: string;
  headings: EntryHeading[];
  symbols: EntrySymbol[];
  /** One for the published releases, and one for the versions of the page's own manual, if there are such. */
  switchers?: Switcher[];
  /** The versions of manuals that search leaves out here, if they are not the frame's. */
  unsearched?: string[];
  /** The language of its text, if that is not the frame's. */
  language?: Pick<Locale, 'lang' | 'dir'>;
  /** The same page in each of the site's languages, its own among them, if there are several. */
  languages?: LanguageLink[];
  /** Set if it is a fallback: it shows the page at this route, in place of a translation. */
  originalRoute?: string;
  /** For a page that Astro compiles: where its links lead instead, so that they stay in this language. */
  relinks?: [from: string, to: string][];
}

/** If a language lacks the page, it leads to that language's home. */
export interface LanguageLink extends EntryLink {
  lang: string;
  /** It leads to this page as written in that language, so search engines are told of it. */
  isAlternate: boolean;
}

/** A page's place among the others. */
export interface Surroundings {
  /** The part of the sidebar that is near the page, as a list. */
  sidebarHtml: string;
  /** The groups that hold the page, outermost first. */
  breadcrumbs: EntryLink[];
  previous?: EntryLink;
  next?: EntryLink;
}

export interface EntryLink {
  label: string;
  href: string;
}

/** Astro's own shape for a heading. */
export interface EntryHeading {
  depth: number;
  slug: string;
  text: string;
}

export interface EntrySymbol {
  name: string;
  kind: string;
  anchor: string;
  signature: string;
  summary: string;
}
