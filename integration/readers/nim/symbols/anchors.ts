import type { TopLevel } from '../module/contents.ts';
import { byLikelihood, familyOf, type PublicSymbol } from '../module/public-symbols.ts';
import { nameOf } from '../syntax/tokens.ts';
import { parameterSpellings } from './anchor-types.ts';
import type { LocalTypes } from './local-types.ts';

export interface Anchors {
  anchor: string;
  aliases: string[];
  groupAnchor: string | undefined;
}

const kindSuffixes = new Map([
  ['macro', '.m'],
  ['method', '.e'],
  ['iterator', '.i'],
  ['template', '.t'],
  ['converter', '.c'],
]);

/** Gives each symbol its `nim doc` anchor. Symbols in `when` branches that it skips are numbered last. */
export function anchorsOf(symbols: PublicSymbol[], types: LocalTypes): Map<PublicSymbol, Anchors> {
  const numbering = new Numbering();
  const anchors = new Map<PublicSymbol, Anchors>();
  for (const symbol of byLikelihood(symbols, ({ main }) => main.path)) {
    const { declaration } = symbol.main;
    const name = nameOf(declaration.name.token);
    const spellings = declaration.is === 'routine' ? routineAnchors(symbol.all, types) : [name];
    const anchor = numbering.claim(spellings[0] ?? name);
    anchors.set(symbol, {
      anchor,
      aliases: spellings.filter((spelling) => spelling !== anchor),
      groupAnchor: declaration.is === 'routine' ? groupOf({ name, kind: declaration.kind }) : undefined,
    });
    if (declaration.is !== 'type' || declaration.form !== 'enum' || declaration.name.pragmas.length > 0)
      continue;
    // `nim doc` reserves the value names of an enum without pragmas, so a later namesake gets `_2`.
    for (const part of declaration.parts) {
      if (part.is === 'fields') for (const { token } of part.binding.names) numbering.claim(nameOf(token));
    }
  }
  return anchors;
}

/** The anchor that a routine's overloads share: `split-procs-all`. */
export function groupOf({ name, kind }: { name: string; kind: string }): string {
  return `${name}-${familyOf(kind)}s-all`;
}

/** The name, a letter for the kind, and the parameters' types: `split.i,string,char,int`. */
function routineAnchors(declarations: readonly TopLevel[], types: LocalTypes): string[] {
  const spellings = new Set<string>();
  for (const { declaration, using } of declarations) {
    if (declaration.is !== 'routine') continue;
    const name = nameOf(declaration.name.token) + (kindSuffixes.get(declaration.kind) ?? '');
    for (const list of parameterSpellings(declaration, using, types))
      spellings.add(list ? `${name},${list}` : name);
  }
  return [...spellings];
}

/** The second use of an anchor, in whatever letter case, is `anchor_2`. */
class Numbering {
  readonly #uses = new Map<string, number>();

  claim(wanted: string): string {
    const key = wanted.toLowerCase();
    let uses = this.#uses.get(key);
    if (uses === undefined) {
      this.#uses.set(key, 1);
      return wanted;
    }
    do uses++;
    while (this.#uses.has(`${key}_${uses}`));
    this.#uses.set(key, uses).set(`${key}_${uses}`, 1);
    return `${wanted}_${uses}`;
  }
}
