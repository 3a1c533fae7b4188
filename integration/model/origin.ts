/**
 * Where a page stands on the site that its own generator makes. Its links were written for that site.
 * An address here starts with a slash at that site's top, and leaves out its base.
 */
export interface Origin {
  /** The folder of that site. Its pages can name each other by their addresses. */
  site: string;
  /** What that site's config calls it. Only its sidebar's origin has this. */
  name?: string;
  /** The folder of the page's manual. A site may have several, such as one for its old versions. */
  root: string;
  /** The page is served at the first, so its relative links start there. The others lead to it too. */
  addresses: string[];
  /** The path that the site is served under, with a slash at each end. */
  base: string;
  /** What the start of an address may stand for, tried in order: `['/de/', '/']` for an untranslated page. */
  readings: [written: string, meant: string][];
  /** Where paths lead on disk, by how they start: `['/', '/site/public']`. The empty start fits `a/b.md`. */
  folders: [start: string, folder: string][];
  /** Any spelling of an anchor's words leads to it: `#Wick_Care` to `wick-care`. */
  hasLooseAnchors?: boolean;
  /** Its config names a plugin that makes pages of its own, such as an API reference. */
  hasPluginPages?: boolean;
  /** No generator was recognised. So this counts only where a link would otherwise lead nowhere. */
  isPresumed?: boolean;
}

/** A page's origin, if its generator was recognised. */
export function knownOrigin({ origin }: { origin?: Origin }): Origin | undefined {
  return origin?.isPresumed ? undefined : origin;
}

/** The folder that holds a manual's pages in one language and for one version. */
export interface EditionFolder {
  folder: string;
  /** Empty for the default one. */
  name: string;
}

/** What a page's own tool says of its place in the sidebar. docmoor's own front matter overrules it. */
export interface SidebarHints {
  order?: number;
  /** One for the page's folder, and then for each above it. */
  folders?: FolderHints[];
}

export interface FolderHints {
  label?: string;
  order?: number;
  /** Unless it has an order, it comes after the pages beside it. */
  followsFiles?: boolean;
  /** Where the generator lists the folder's pages. A link to there leads to the first of them. */
  address?: string;
}
