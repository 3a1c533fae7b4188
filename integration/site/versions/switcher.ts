import type { EntryLink } from '../entry.ts';

/** Leads from a page to the same page in each version, or to the nearest that the version has. */
export interface Switcher {
  /** The version that the page is in. */
  label: string;
  /** Newest first. */
  links: EntryLink[];
  /** Set unless the page is in the current version. It leads there. */
  current?: EntryLink;
  /** The address of the page's `VersionAnchors`, if it has any. */
  anchorsHref?: string;
}

/** By version and id, where an anchor leads if the version's page does not have it under the same id. */
export type VersionAnchors = [label: string, hrefs: [id: string, href: string][]][];
