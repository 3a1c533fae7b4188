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
