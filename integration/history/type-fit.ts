import type { Compatibility } from '../model/contract.ts';
import { spell, splitAt, substitute, type Terms } from '../model/terms.ts';
import type { SymbolSummary } from './summary.ts';

type Position = 'parameter' | 'result';

/** An alias may stand for another. Deeper chains than this are rare, and a type may also name itself. */
const aliasDepth = 3;

/** Judges whether callers keep working when a type of one language becomes another. */
export class TypeFit {
  readonly #aliases: ReadonlyMap<string, Terms>;
  readonly #tolerates: Compatibility['tolerates'];

  /** `aliases` are the definitions of the types that are only other names. */
  constructor(aliases: ReadonlyMap<string, Terms>, compatibility: Compatibility | undefined) {
    this.#aliases = aliases;
    this.#tolerates = compatibility?.tolerates;
  }

  /** A parameter may accept more than it did, and a result may be less than it was. What is unknown fits. */
  holds(was: Terms | undefined, is: Terms | undefined, position: Position): boolean {
    if (!was || !is) return true;
    let [before, after] = [was, is];
    for (let depth = 0; depth <= aliasDepth; depth++) {
      if (this.#covers(before, after, position)) return true;
      [before, after] = [this.#expand(before), this.#expand(after)];
    }
    return false;
  }

  #covers(was: Terms, is: Terms, position: Position): boolean {
    const [before, after] = [splitAt(was, '|'), splitAt(is, '|')];
    const fits = (old: Terms, present: Terms): boolean =>
      spell(old) === spell(present) || !!this.#tolerates?.(old, present, position);
    return position === 'parameter'
      ? before.every((old) => after.some((present) => fits(old, present)))
      : after.every((present) => before.some((old) => fits(old, present)));
  }

  #expand(type: Terms): Terms {
    return substitute(type, (word) => this.#aliases.get(word));
  }
}

/** The aliases among a release's types. A name that several modules use for different things is left out. */
export function aliasesAmong(types: ReadonlyMap<string, SymbolSummary[]>): Map<string, Terms> {
  const aliases = new Map<string, Terms>();
  for (const [key, namesakes] of types) {
    const meanings = namesakes.map(({ contract: { isAlias, generics, definition } }) =>
      isAlias && !generics?.length ? definition : undefined,
    );
    const [first] = meanings;
    if (first && meanings.every((meaning) => meaning && spell(meaning) === spell(first)))
      aliases.set(key, first);
  }
  return aliases;
}
