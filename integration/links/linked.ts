import type { Root } from 'hast';
import type { Finding } from '../model/finding.ts';
import type { Locale } from '../model/locale.ts';
import type { Anchor, Page } from '../model/page.ts';
import type { SourceSettings } from '../model/readers.ts';
import type { Reference } from '../model/reference.ts';
import type { ApiSymbol } from '../model/symbol.ts';

/** A page in its place in the site. Its trees are the cached page's own, so nothing may change them. */
export interface LinkedPage extends Page {
  /** Without slashes at its ends, base or extension. The home page's is empty. */
  route: string;
  href: string;
  /** Its file's path below the sources' common folder, or below its source's prefix, without extension. */
  treePath: string;
  /** Absent for a page of another site. */
  source?: SourceSettings;
  /** Set in a site of several languages, unless the page stands outside them. */
  localised?: Localised;
  /** Where each of its references leads, if it resolved. */
  links: Map<Reference, Link>;
  reexported: Reexported[];
  /** The other pages whose text links to each symbol, by its anchor. */
  referencedBy: Map<string, Set<LinkedPage>>;
  /** The routines that take or return each type, by its anchor. */
  usedBy: Map<string, TypeUse[]>;
  /** What search reads in place of its body and comments, if the project has changed its HTML. */
  searchedText?: Root;
}

/** A page's language, and the place that it shares with the same page in the others. */
export interface Localised {
  locale: Locale;
  /** Its route within a language's folder. */
  route: string;
  /** Its tree path without the language's name. */
  treePath: string;
  /** The file of its original, which need not exist. Absolute. */
  originalPath: string;
  /** The route that it would have in a site of one language, if that is another. */
  formerRoute?: string;
}

/** Where a reference leads. */
export interface Link {
  href: string;
  page?: LinkedPage;
  anchor?: Anchor;
  /** The absolute path of an image or a download that is published with the site. */
  asset?: string;
  /** The text for a link that has none of its own. */
  label?: string;
  /** What goes before its text: the module's name, for a reference into an imported document. */
  prefix?: string;
}

/** A symbol together with where it stands. */
export interface Definition {
  page: LinkedPage;
  symbol: ApiSymbol;
  parents: ApiSymbol[];
}

export interface Reexported extends Definition {
  /** The ids that its listing has on the re-exporting page, so that links from outside land. */
  ids: string[];
}

export interface TypeUse extends Definition {
  position: 'parameter' | 'result';
}

/** What came of following a reference. An ambiguous one has both a link and a finding. */
export interface Resolution {
  link?: Link;
  finding?: Pick<Finding, 'code' | 'message' | 'hint' | 'suggestions'>;
  /** The page that was found, when only the anchor was not. */
  near?: LinkedPage;
}

/** A reference with something wrong, and what a repair needs to know about it. */
export interface BrokenReference {
  page: LinkedPage;
  reference: Reference;
  finding: Finding;
  near?: LinkedPage;
}
