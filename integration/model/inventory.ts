import { posix } from 'node:path';
import type { Shape } from './symbol.ts';

/** The index files by which a language's own documentation tool links between sites. */
export interface InventoryFormat {
  /** The extension of a file that lists one page. docmoor publishes one in the folder of each page. */
  extension: string;
  /** The name of a file that lists a whole site. It is read, but not published. */
  siteFile?: string;
  /** Reads either kind of file. It gives nothing for a text that is neither. */
  read(text: string): Promise<ListedDocument[] | undefined>;
  /** `link` is the page's file, from the top of the site. */
  write(document: ListedDocument, link: string): Promise<string>;
  /** The module `std/os` is called `os`, and its symbol `os.walk` is called `walk`, whatever a listing says. */
  hasBareNames?: boolean;
  /** The anchor that a routine's overloads share, so that links to it land even where it is not listed. */
  groupOf?(symbol: ListedSymbol): string;
}

/** A page as an inventory lists it. Every kind of inventory is read into these and written from these. */
export interface ListedDocument {
  /** Relative to the site's address. */
  address: string;
  /** What references and imports call it, perhaps after some folders. */
  name: string;
  title: string;
  /** A module's language. A guide has none. */
  language?: string;
  symbols: ListedSymbol[];
  places: ListedPlace[];
  /** The modules of the same site, by name, whose symbols it passes on. */
  reexports?: { module: string; names: string[] }[];
  /** Whether the page may have headings that are not listed. */
  isPartial?: boolean;
}

export interface ListedSymbol {
  id: string;
  name: string;
  kind: string;
  isType?: boolean;
  /** The names of what holds it, outermost first. */
  holders?: string[];
  /** The id that its overloads share, if the page has one. */
  group?: string;
  shape?: Pick<Shape, 'generics' | 'parameters' | 'result' | 'form'>;
}

export interface ListedPlace {
  id: string;
  kind: 'heading' | 'label' | 'term';
  text: string;
}

/** An empty document for the page at an address, named as its file or its folder is. */
export function documentAt(address: string): ListedDocument {
  const name = address.replace(/(\/index)?\.html?$|\/$/, '');
  return { address, name, title: posix.basename(name), symbols: [], places: [] };
}

/** Splits a link at its first `#`. An operator's anchor may hold more. */
export function splitLink(link: string): [address: string, id: string] {
  const at = link.indexOf('#');
  return at < 0 ? [link, ''] : [link.slice(0, at), link.slice(at + 1)];
}
