import type { Hit, Item, Module } from './catalog.ts';
import { grades, matchName } from './match-name.ts';
import { fold } from './spelling.ts';

/** One way to understand a query: a name, and other words that give its module or its kind. */
interface Interpretation {
  name: string;
  folded: string;
  qualifiers: string[];
  /** Folders before a module's name. They only break ties, as an import path need not be a file's path. */
  folders: string[];
}

interface Ranked extends Hit {
  /** Compared in order, lowest first. */
  rank: number[];
}

/** A query for a symbol needs at most a kind, a module and a name: `iterator strutils split`. */
const mostWords = 4;

export function findByName(query: string, items: readonly Item[]): Hit[] {
  const readings = readingsOf(query);
  const hits: Ranked[] = [];
  for (const item of items) {
    let best: Ranked | undefined;
    for (const reading of readings) {
      const hit = match(reading, item);
      if (hit && (!best || byRank(hit, best) < 0)) best = hit;
    }
    if (best) hits.push(best);
  }
  return hits.sort(byRank);
}

function readingsOf(query: string): Interpretation[] {
  const text = query.replaceAll('`', '').trim();
  if (!text) return [];
  const words = text.replace(/(?<=[\p{L}\p{N}_])\(.*/u, '').split(/\s+/);
  const readings = [reading(text)];
  if (words.length > mostWords) return readings;
  if (words.join('') !== text) readings.push(reading(words.join('')));
  for (const [place, word] of words.entries()) {
    const others = words.toSpliced(place, 1);
    if (others.length > 0) readings.push(reading(word, others));
    const qualified = qualifiedReading(word, others);
    if (qualified) readings.push(qualified);
  }
  return readings;
}

/** `strutils.split`, ``system.`..<` ``, `std/os`, or `json.` for all that is in it. */
function qualifiedReading(word: string, others: string[]): Interpretation | undefined {
  const [, path = '', scopes = '', name = ''] =
    /^((?:[\p{L}\p{N}_-]+\/)*)((?:[\p{L}\p{N}_-]+\.)*)(.*)$/u.exec(word) ?? [];
  if (!scopes && !(path && name)) return undefined;
  const qualifiers = scopes ? scopes.split('.').slice(0, -1) : ['module'];
  return reading(name, [...qualifiers, ...others], path.split('/').slice(0, -1));
}

function reading(name: string, qualifiers: string[] = [], folders: string[] = []): Interpretation {
  return { name, folded: fold(name), qualifiers: qualifiers.map(fold), folders };
}

function match({ name, folded, qualifiers, folders }: Interpretation, item: Item): Ranked | undefined {
  const found = name ? matchName(name, folded, item) : { grade: grades.prefix, marked: undefined };
  if (!found) return undefined;
  const unexplained = qualifiers.filter((word) => !describes(word, item));
  const via = unexplained.length === 1 ? item.via.find((module) => names(unexplained[0], module)) : undefined;
  if (unexplained.length > 0 && !via) return undefined;

  const { grade, marked } = found;
  const path = (via ?? item.module).path.split('/');
  const rank = [
    grade,
    // For `split lines`, `splitLines` is likelier than `split` in the module `lines`.
    Number(name !== '' && qualifiers.length > 0),
    Number(via !== undefined),
    folders.filter((folder) => !path.includes(folder)).length,
    Number(marked?.[0] === 0 && item.name[0] !== name[0]),
  ];
  return { item, overloads: item.overloads, marked, isExact: grade <= grades.sameLetters, via, rank };
}

function describes(word: string, { kind, module, parents }: Item): boolean {
  // The start of a parent's name will do, as the fields of `Node` may be declared in `NodeObj`.
  const isParent = word.length > 2 && parents.some((parent) => fold(parent).startsWith(word));
  return isParent || names(word, module) || [...kind.split(' '), ...parents].map(fold).includes(word);
}

function names(word: string | undefined, { name, path }: Module): boolean {
  return [name, path].some((label) => fold(label.slice(label.lastIndexOf('/') + 1)) === word);
}

function byRank(a: Ranked, b: Ranked): number {
  const place = a.rank.findIndex((value, index) => value !== b.rank[index]);
  return (a.rank[place] ?? 0) - (b.rank[place] ?? 0);
}
