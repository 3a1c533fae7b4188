import type { Span } from './source-file.ts';
import type { ApiSymbol } from './symbol.ts';

/** How a language tells overloads apart, so that a link to one that has changed can be repaired. */
export interface Overloading {
  /** Takes an anchor apart. It may be one that no symbol has. */
  parseAnchor(id: string): Signature;
  /** The parameters that a concise reference gives, spelt as in a `Signature`. */
  parametersIn(reference: string): string[];
  /** The reference with the symbol's present kind and parameters, where it gave any. */
  restate(reference: string, symbol: ApiSymbol): string;
}

export interface Signature {
  name: string;
  /** Empty for the usual kind of routine, and if the anchor does not say. */
  kind: string;
  /** Their types, spelt so that two which mean the same are equal. */
  parameters: string[];
  /** The anchor stands for all the overloads. */
  isGroup?: boolean;
}

/** New text for a span. */
export interface Edit {
  span: Span;
  text: string;
}

/** The blocks that a markup may draw to the width of their text. */
export type EditedBlock = 'heading' | 'cell';

export interface BlockEdit extends Edit {
  block: EditedBlock;
}
