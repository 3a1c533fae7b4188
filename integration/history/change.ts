import type { Break } from './breaks.ts';
import type { Subject } from './summary.ts';

/** In the order that they are listed. */
export const changeKinds = ['removed', 'changed', 'moved', 'deprecated', 'added'] as const;

/** One difference between the APIs of two releases. */
export interface Change {
  change: (typeof changeKinds)[number];
  /** Empty if callers keep working. */
  breaks: Break[];
  /** The title of the public module that has the symbol, or had it. */
  module: string;
  moduleFile: string;
  /** Set if the whole module came or went. */
  moduleChange?: 'added' | 'removed';
  name: string;
  /** With the names of what holds it: `Queue.put`. */
  fullName: string;
  kind: string;
  /** The signatures. For a move, the modules. */
  before?: string;
  after?: string;
  /** What comes with a deprecation. */
  advice?: string;
  /** Where it is declared, or was if it is gone. */
  file: string;
  line: number;
  /** What it is about, in the newer release. */
  subject?: Subject;
}

export function isBreaking({ breaks }: Change): boolean {
  return breaks.length > 0;
}
