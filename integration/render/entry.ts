/** A finished page, as plain data: what the site's route shows and the content collection holds. */
export interface Entry {
  route: string;
  href: string;
  kind: 'guide' | 'reference' | 'generated';
  title: string;
  description?: string;
  /** The language or markup that it was read with. */
  reader?: string;
  /** Its source file, from the project's root. */
  file?: string;
  sourceUrl?: string;
  editUrl?: string;
  /** Empty for a page that Astro compiles. */
  html: string;
  compiled: boolean;
  headings: EntryHeading[];
  symbols: EntrySymbol[];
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
