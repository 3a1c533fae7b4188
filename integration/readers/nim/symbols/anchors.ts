import type { TopLevel } from '../module/contents.ts';
import { byLikelihood, familyOf, type ListedSymbol } from '../module/listed-symbols.ts';
import { nameOf } from '../syntax/tokens.ts';
import { parameterSpellings, resolvedSpelling } from './anchor-types.ts';
import type { TypeNames } from './type-names.ts';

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

/** Gives each symbol its `nim doc` anchor. Those in `when` branches that it skips are numbered later, and private ones last. */
export function anchorsOf(symbols: ListedSymbol[], types: TypeNames): Map<ListedSymbol, Anchors> {
  const numbering = new Numbering();
  const anchors = new Map<ListedSymbol, Anchors>();
  const likeliestFirst = byLikelihood(symbols, ({ main }) => main.path);
  for (const symbol of likeliestFirst.toSorted((a, b) => Number(!!a.isPrivate) - Number(!!b.isPrivate))) {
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
function routineAnchors(declarations: readonly TopLevel[], types: TypeNames): string[] {
  const spellings = new Set<string>();
  for (const { declaration, using, compiled } of declarations) {
    if (declaration.is !== 'routine') continue;
    const name = nameOf(declaration.name.token) + (kindSuffixes.get(declaration.kind) ?? '');
    const resolved = compiled?.is === 'routine' ? [resolvedSpelling(compiled)] : [];
    for (const list of [...parameterSpellings(declaration, using, types), ...resolved])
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
