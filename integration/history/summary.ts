import type { Contract } from '../model/contract.ts';
import type { Anchor } from '../model/page.ts';

/** All that is kept of a release in order to compare it with the next. It is plain data. */
export interface Summary {
  pages: PageSummary[];
}

/** What a bookmark can lead to. */
export type Subject = PageSummary | SymbolSummary | PlaceSummary;

export interface Address {
  route: string;
  /** Empty for the page itself. */
  id: string;
}

interface Described {
  address: Address;
  /** A symbol's plain name, or a title. */
  name: string;
  /** Its prose, by which it is recognised under another name or on another page. */
  text: string;
}

export interface PageSummary extends Described {
  is: 'page';
  file: string;
  /** Set for a module. */
  language?: string;
  /** Equal for two modules that the same import finds. */
  importKey: string;
  /** Its package's manifest says how it is imported, so another key means another import. */
  isImportKnown: boolean;
  isPublic: boolean;
  /** Users are meant to import it. A public module may also be reached only through another. */
  isDoor: boolean;
  isEntryPoint: boolean;
  deprecated?: string;
  /** The routes that redirect here. */
  formerRoutes: string[];
  symbols: SymbolSummary[];
  /** The symbols of other pages that it passes on, with the ids of their listings here. */
  reexported: Map<SymbolSummary, string[]>;
  /** What it passes on from outside the site: whole modules and single names, by their keys. */
  reexportedUnseen: Map<string, { name: string; line: number }>;
  places: PlaceSummary[];
}

export interface SymbolSummary extends Described {
  is: 'symbol';
  page: PageSummary;
  holder?: SymbolSummary;
  /** Equal for names that the language holds to be the same. */
  key: string;
  kind: string;
  signature: string;
  contract: Contract;
  file: string;
  line: number;
  isPrivate: boolean;
  deprecated?: string;
  /** Its other ids. */
  aliases: string[];
  /** The id that it shares with its overloads. */
  groupId?: string;
  members: SymbolSummary[];
}

/** A heading, or another anchor that is no symbol's. Its text is that of its section. */
export interface PlaceSummary extends Described {
  is: 'place';
  page: PageSummary;
  kind: Anchor['kind'];
  /** The heading is the page's title. */
  isTitle: boolean;
}

/** The symbols and all their members. */
export function everySymbolOf(symbols: readonly SymbolSummary[]): SymbolSummary[] {
  return symbols.flatMap((symbol) => [symbol, ...everySymbolOf(symbol.members)]);
}

/** With the names of what holds it: `Queue.put`. */
export function fullNameOf({ holder, name }: SymbolSummary): string {
  return holder ? `${fullNameOf(holder)}.${name}` : name;
}
