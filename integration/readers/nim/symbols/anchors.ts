import type { TopLevel } from '../module/contents.ts';
import { byLikelihood, familyOf, type ListedSymbol } from '../module/listed-symbols.ts';
import type { OtherModules } from '../module/other-modules.ts';
import type { Module } from '../module/outlined-module.ts';
import type { Declaration } from '../syntax/declarations.ts';
import { nameOf } from '../syntax/tokens.ts';
import { compiledSpellings, parameterSpellings } from './anchor-types.ts';
import { TypeNames } from './type-names.ts';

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

/**
 * Gives each symbol its `nim doc` anchor. Two more spellings land: that which the module alone gives, which
 * does not change with its imports, and a guess at what lies behind an alias of another package's type.
 */
export function anchorsOf(
  symbols: ListedSymbol[],
  module: Module,
  others: OtherModules,
): Map<ListedSymbol, Anchors> {
  const types = new TypeNames(module, others, 'project');
  const anchors = numbered(symbols, types);
  if (!types.dependsOnReach) return anchors;
  for (const reach of ['module', 'beyond'] as const) {
    for (const [symbol, { anchor }] of numbered(symbols, new TypeNames(module, others, reach))) {
      const own = anchors.get(symbol) as Anchors;
      if (anchor !== own.anchor && !own.aliases.includes(anchor)) own.aliases.push(anchor);
    }
  }
  return anchors;
}

/** Symbols in `when` branches that `nim doc` skips are numbered after the others, and private ones last. */
function numbered(symbols: ListedSymbol[], types: TypeNames): Map<ListedSymbol, Anchors> {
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
    for (const reserved of namesReservedBy(declaration)) numbering.claim(reserved);
  }
  // `nim doc` lists a symbol again for an `export` of it.
  for (const [{ main }, { anchor, aliases }] of anchors)
    if (main.isExportedTwice) aliases.push(numbering.claim(anchor));
  return anchors;
}

/** `nim doc` reserves the value names of an enum without pragmas, so a later namesake gets `_2`. */
function namesReservedBy(declaration: Declaration): string[] {
  if (declaration.is !== 'type' || declaration.form !== 'enum' || declaration.name.pragmas.length > 0)
    return [];
  return declaration.parts.flatMap((part) =>
    part.is === 'fields' ? part.binding.names.map(({ token }) => nameOf(token)) : [],
  );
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
    const resolved = compiled?.is === 'routine' ? compiledSpellings(compiled, types) : [];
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
