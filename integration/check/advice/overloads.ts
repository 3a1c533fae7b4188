import { distance } from 'fastest-levenshtein';
import { type AnchoredPlace, type Guess, noGuess } from './guess.ts';

/** A symbol's anchor taken apart. Languages that overload write `name.kind,Type,Type`. */
export interface SymbolAnchor {
  name: string;
  /** A letter, or nothing for the usual kind of routine. */
  kind: string;
  parameters: string[];
}

/** By how much the nearest overload must beat the next. It is about half a parameter. */
const clearMargin = 0.45;
/** Up to this gap, two anchors differ only in how they are spelt. */
const sameSignature = 0.2;
const passing = /^(sink|lent|owned|var )/;

export function parseSymbolAnchor(id: string): SymbolAnchor {
  const [head = '', ...parameters] = splitAtCommas(id.replace(/(?<=.)_[2-9]$|-\w+-all$|\(\)$/, ''));
  const [, name = head, kind = ''] = /^(.+)\.([a-z])$/s.exec(head) ?? [];
  // Authors sometimes copy the generic parameters along with the name.
  return { name: name.replace(/(?<=\w)\[.*\]$/, ''), kind, parameters };
}

/** Orders overloads by how little they differ from an anchor that one of them used to have. */
export function nearestOverload(wanted: SymbolAnchor, overloads: AnchoredPlace[]): Guess<AnchoredPlace> {
  const ranked = overloads
    .map((place) => ({ place, gap: gapTo(wanted, place) }))
    .sort((a, b) => a.gap - b.gap);
  const [first, second] = ranked;
  if (!first) return noGuess;
  const likely = ranked.map(({ place }) => place);
  if (!second) return { likely, isClear: true };
  // With no parameters to go by, only the kind can tell overloads apart.
  if (wanted.parameters.length === 0) {
    return {
      likely,
      isClear:
        kindOf(first.place) === wanted.kind &&
        likely.filter((place) => kindOf(place) === wanted.kind).length === 1,
    };
  }
  const margin = first.gap < sameSignature ? 0.04 : clearMargin;
  return { likely, isClear: second.gap - first.gap >= margin && isAkin(wanted, first.place) };
}

export function isSame(wanted: SymbolAnchor, place: AnchoredPlace): boolean {
  return gapTo(wanted, place) < sameSignature;
}

function kindOf({ anchor }: AnchoredPlace): string {
  return parseSymbolAnchor(anchor.id).kind;
}

function gapTo(wanted: SymbolAnchor, { anchor }: AnchoredPlace): number {
  const { kind, parameters } = parseSymbolAnchor(anchor.id);
  return (kind === wanted.kind ? 0 : 0.75) + listGap(wanted.parameters, parameters);
}

/** Whether the first parameter, which says most about what a routine is for, is still much the same. */
export function isAkin({ parameters: [wanted] }: SymbolAnchor, { anchor }: AnchoredPlace): boolean {
  const [own] = parseSymbolAnchor(anchor.id).parameters;
  if (wanted === undefined) return true;
  // An anchor leaves out the parameters that have no written type.
  return own === undefined ? !!anchor.symbol?.shape?.parameters?.length : typeGap(wanted, own) < 1;
}

/** The edit distance between two lists of types. To gain or lose a last parameter costs least. */
function listGap(from: string[], to: string[]): number {
  let row = Array.from({ length: to.length + 1 }, (_, count) => count * (from.length > 0 ? 1 : 0.6));
  for (const [index, type] of from.entries()) {
    const next = [index + (to.length > 0 ? 1 : 0.6)];
    for (const [at, other] of to.entries()) {
      const changed = (row[at] ?? 0) + typeGap(type, other) * (index === 0 ? 1.5 : 1);
      const lost = (row[at + 1] ?? 0) + (at === to.length - 1 ? 0.6 : 1);
      const gained = (next[at] ?? 0) + (index === from.length - 1 ? 0.6 : 1);
      next.push(Math.min(changed, lost, gained));
    }
    row = next;
  }
  return row.at(-1) ?? 0;
}

function typeGap(a: string, b: string): number {
  if (a === b) return 0;
  const [left, right] = [plainType(a), plainType(b)];
  if (left === right) return passing.test(a) === passing.test(b) ? 0.01 : 0.06;
  if (isGeneric(left) && isGeneric(right)) return 0.1;
  if (Math.min(left.length, right.length) > 2 && distance(left, right) === 1) return 0.3;
  // `nim doc` writes nothing for a type that it cannot spell.
  if (!left || !right) return 0.5;
  return left.replace(/[[(].*/s, '') === right.replace(/[[(].*/s, '') ? 0.45 : 1;
}

/** Without letter case, how the value is passed, or the `[T]` of Nim 1.0's `seq[T][int]`. */
function plainType(type: string): string {
  return type
    .replace(passing, '')
    .replace(/\[T\](?=\[)|[\s_]/g, '')
    .toLowerCase();
}

function isGeneric(type: string): boolean {
  return /^[a-z]\d?$/.test(type);
}

function splitAtCommas(id: string): string[] {
  const parts = [''];
  let depth = 0;
  for (const character of id) {
    if ('[('.includes(character)) depth++;
    else if (depth > 0 && '])'.includes(character)) depth--;
    if (character === ',' && depth === 0) parts.push('');
    else parts[parts.length - 1] += character;
  }
  return parts;
}
