import { byLikelihood, type Entry, familyOf } from '../module/entries.ts';
import type { Placed } from '../module/outline.ts';
import type { Routine, TypeDefinition } from '../syntax/declarations.ts';
import { nameOf } from '../syntax/tokens.ts';
import { parameterSpellings } from './anchor-types.ts';

export interface Anchors {
  anchor: string;
  aliases: string[];
  groupAnchor?: string;
}

const kindSuffixes = new Map([
  ['macro', '.m'],
  ['method', '.e'],
  ['iterator', '.i'],
  ['template', '.t'],
  ['converter', '.c'],
]);

/** Gives each entry the anchor that `nim doc` gives it. Branches that it never saw get what is left. */
export function anchorsOf(entries: readonly Entry[]): Map<Entry, Anchors> {
  const numbering = new Numbering();
  const anchors = new Map<Entry, Anchors>();
  for (const entry of byLikelihood(entries, ({ main }) => main)) {
    const { declaration } = entry.main;
    const name = nameOf(declaration.name.token);
    const [spelling = name, ...others] = new Set(entry.all.flatMap(spellingsOf));
    const groupAnchor =
      declaration.is === 'routine' ? `${name}-${familyOf(declaration.kind)}s-all` : undefined;
    anchors.set(entry, { anchor: numbering.claim(spelling), aliases: others, groupAnchor });
    // `nim doc` keeps these names for its index, although it puts no anchor on them.
    if (declaration.is === 'type') for (const value of enumValuesOf(declaration)) numbering.claim(value);
  }
  return anchors;
}

function spellingsOf({ declaration, using }: Placed): string[] {
  return declaration.is === 'routine' ? routineAnchors(declaration, using) : [nameOf(declaration.name.token)];
}

/** The name, a letter for the kind, and the parameters' types: `split.i,string,char,int`. */
function routineAnchors(routine: Routine, using: Placed['using']): string[] {
  const name = nameOf(routine.name.token) + (kindSuffixes.get(routine.kind) ?? '');
  return parameterSpellings(routine, using).map((types) => (types ? `${name},${types}` : name));
}

function enumValuesOf({ form, parts }: TypeDefinition): string[] {
  if (form !== 'enum') return [];
  return parts.flatMap((part) =>
    part.is === 'fields' ? part.binding.names.map(({ token }) => nameOf(token)) : [],
  );
}

/** The second use of an anchor is `anchor_2`. */
class Numbering {
  readonly #uses = new Map<string, number>();

  claim(wanted: string): string {
    let uses = this.#uses.get(wanted) ?? 0;
    let anchor = wanted;
    while (this.#uses.has(anchor)) anchor = `${wanted}_${++uses}`;
    this.#uses.set(anchor, 1).set(wanted, Math.max(uses, 1));
    return anchor;
  }
}
