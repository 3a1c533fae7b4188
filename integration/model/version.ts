/** A page's place in a manual that has several versions among the sources, as an Antora component may. */
export interface PageVersion {
  /** The name that all versions of the manual share. */
  manual: string;
  /** What readers call this version. */
  label: string;
  /** The newest version has 0. */
  rank: number;
  /** Links and search from outside the manual lead to this version. */
  isCurrent: boolean;
  /** What the page is called in any version: its own name, and then its former ones. */
  names: string[];
  /** Readers of this version start here. */
  isStart: boolean;
}

/** From a page, a reader sees its own version of its own manual, and the current version of any other. */
export function isSeenFrom(version: PageVersion | undefined, from: PageVersion | undefined): boolean {
  if (!version) return true;
  return version.manual === from?.manual ? version.rank === from.rank : version.isCurrent;
}
