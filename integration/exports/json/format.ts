/** Raised when a field is removed or changes its meaning. New fields do not raise it. */
export const formatVersion = 1;

/** One exported file. The manual's page on exports describes each field. A language may add more. */
export interface PageRecord {
  version: typeof formatVersion;
  kind: string;
  reader: string;
  title: string;
  description?: string;
  route: string;
  href: string;
  /** The language of its edition, in a site that has several. */
  lang?: string;
  orig: string;
  moduleDescription: string;
  deprecated?: string;
  entries: EntryRecord[];
  imports: string[];
  reexports: ReexportRecord[];
  anchors: AnchorRecord[];
  references: ReferenceRecord[];
}

/** Lines count from 1 and columns from 0. */
export interface PositionRecord {
  line: number;
  col: number;
  /** Only if it is not the page's own file. */
  file?: string;
}

export interface EntryRecord extends PositionRecord {
  name: string;
  type: string;
  code: string;
  signature?: SignatureRecord;
  description?: string;
  plainName: string;
  kind: string;
  anchor: string;
  summary?: string;
  conditions?: string[];
  variants?: { conditions: string[]; code: string }[];
  private?: boolean;
  since?: string;
  /** With the `history` option. `null` stands for the working tree. */
  addedIn?: string | null;
  changedIn?: (string | null)[];
  deprecated?: string;
  members?: EntryRecord[];
}

export interface SignatureRecord {
  return?: string;
  arguments?: { name: string; type: string; default?: string }[];
  pragmas?: string[];
  genericParams?: { name: string; types?: string }[];
}

export interface ReexportRecord {
  name: string;
  kind: string;
  href: string;
}

export interface AnchorRecord extends PositionRecord {
  id: string;
  kind: string;
  text: string;
  depth?: number;
}

export interface ReferenceRecord extends PositionRecord {
  kind: string;
  target: string;
  /** `null` if it did not resolve. */
  href: string | null;
  route?: string;
  anchor?: string;
}
