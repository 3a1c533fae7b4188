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

export function parseSymbolAnchor(id: string): SymbolAnchor {
  const [head = '', ...parameters] = splitAtCommas(id.replace(/(?<=.)_\d$|-\w+-all$|\(\)$/, ''));
  const [, name = head, kind = ''] = /^(.+)\.([a-z])$/s.exec(head) ?? [];
  return { name, kind, parameters };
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
  const margin = first.gap < 0.2 ? 0.1 : clearMargin;
  return { likely, isClear: second.gap - first.gap >= margin && isAkin(wanted, first.place) };
}

export function gapTo(wanted: SymbolAnchor, { anchor }: AnchoredPlace): number {
  const { kind, parameters } = parseSymbolAnchor(anchor.id);
  return (kind === wanted.kind ? 0 : 0.75) + listGap(wanted.parameters, parameters);
}

/** Whether the first parameter, which says most about what a routine is for, is still much the same. */
export function isAkin({ parameters: [wanted] }: SymbolAnchor, { anchor }: AnchoredPlace): boolean {
  const [own] = parseSymbolAnchor(anchor.id).parameters;
  return wanted === undefined || own === undefined || typeGap(wanted, own) < 1;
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
  if (left === right) return a.length === b.length ? 0.02 : 0.12;
  if (isGeneric(a) && isGeneric(b)) return 0.1;
  const [leftHead, rightHead] = [left, right].map((type) => type.replace(/[[(].*/s, ''));
  if (leftHead !== rightHead) return 1;
  return right.length > (rightHead?.length ?? 0) && argumentOf(left) === argumentOf(right) ? 0.1 : 0.45;
}

/** Without letter case, and without what only says how a value is passed. */
function plainType(type: string): string {
  return type
    .replace(/^(sink|lent|var|owned)[ .]?(?=[A-Za-z])/, '')
    .replace(/[\s_]/g, '')
    .toLowerCase();
}

function argumentOf(type: string): string | undefined {
  return /(\w+)\W*$/.exec(type)?.[1];
}

function isGeneric(type: string): boolean {
  return /^[A-Z]\d?$/.test(type);
}

/** The name may be an operator such as `[]`, so brackets only count after it. */
function splitAtCommas(id: string): string[] {
  const parts = [''];
  let depth = 0;
  for (const character of id) {
    if (parts.length > 1 && '[('.includes(character)) depth++;
    else if (depth > 0 && '])'.includes(character)) depth--;
    if (character === ',' && depth === 0) parts.push('');
    else parts[parts.length - 1] += character;
  }
  return parts;
}
