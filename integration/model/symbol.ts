import type { Root } from 'hast';
import type { TokenStyle } from './highlighting.ts';
import type { Reference } from './reference.ts';
import type { Span } from './source-file.ts';

/** One declaration. */
export interface ApiSymbol {
  /** Without quoting: `[]=`, not `` `[]=` ``. */
  name: string;
  /** The language's own word for it: `proc`, `type`, `field`, `enum value`, `class`. */
  kind: string;
  /** Whether types in signatures can lead here. */
  isType?: boolean;
  /** Only its own module can use it. It is listed because of the `internal` option. */
  isPrivate?: boolean;
  anchor: string;
  /** Further ids that land here. The plain name is added for you. */
  aliases?: string[];
  /** The heading that a top-level symbol is listed under. */
  section?: SymbolSection;
  /** The id that all overloads of one name and kind share. */
  groupAnchor?: string;
  /** Where its name is declared. */
  span: Span;
  /** Where the whole declaration stands, if the reader knows. */
  extent?: Span;
  signature: SignaturePart[];
  /** If its signature depends on a condition: every form of it. The first is `signature`. */
  variants?: Variant[];
  /** What matching a reference, or searching by type, needs to know of the signature. */
  shape?: Shape;
  docs: Root;
  /** Fields, enum values, methods, or the contents of a nested module. */
  members?: ApiSymbol[];
  /** What must hold for it to exist, such as `when defined(gzip)`, outermost first. */
  conditions?: string[];
  /** It exists only under a condition that a default build does not meet, so its namesakes are preferred. */
  skipped?: boolean;
  /** How many top-level nodes of its module's body stand before it in the file, if the reader knows. */
  placeInBody?: number;
  /** The advice that comes with a deprecation, which may be empty. */
  deprecated?: string;
  since?: string;
}

/** A signature, and what must hold for the symbol to have it. */
export interface Variant {
  conditions: string[];
  signature: SignaturePart[];
}

export interface SymbolSection {
  title: string;
  anchor: string;
  aliases?: string[];
  /** Sections are listed by ascending rank. */
  rank: number;
}

/** A stretch of a signature. The parts' texts, joined, are the signature. */
export interface SignaturePart {
  text: string;
  style?: TokenStyle;
  reference?: Reference;
  /** For a type: whether the routine takes or returns it. */
  position?: 'parameter' | 'result';
  /** Detail, such as a long pragma list, that is hidden until the reader asks for it. */
  folded?: boolean;
}

export interface Shape {
  /** The generic parameters' names. */
  generics?: string[];
  /** A generic parameter's bound, by its name. */
  constraints?: Map<string, string>;
  /** Each as written: `raises: [IOError]`. */
  pragmas?: string[];
  /** Present for everything that can be called. */
  parameters?: Parameter[];
  /** A routine's result type, or the type of a value or a field. */
  result?: string;
  /** What a type is made as: `object`, `enum`, `tuple`. */
  form?: string;
}

export interface Parameter {
  name: string;
  type?: string;
  default?: string;
}

/** All signatures of a symbol. Most have one, with no condition of its own. */
export function variantsOf({ variants, signature }: ApiSymbol): Variant[] {
  return variants ?? [{ conditions: [], signature }];
}

export function signatureText(symbol: Pick<ApiSymbol, 'signature'>): string {
  return symbol.signature.map((part) => part.text).join('');
}

/** The symbols and all their members, each parent before its members. */
export function withMembers(symbols: readonly ApiSymbol[]): ApiSymbol[] {
  return symbols.flatMap((symbol) =>
    symbol.members?.length ? [symbol, ...withMembers(symbol.members)] : symbol,
  );
}

/** The names of symbols that hold each other, outermost first: `Queue.put`. */
export function dottedName(symbols: readonly ApiSymbol[]): string {
  return symbols.map(({ name }) => name).join('.');
}
