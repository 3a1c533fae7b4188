import type { Comparer } from './compare.ts';
import type { Address, Subject, Summary } from './summary.ts';
import { subjectsById } from './timeline.ts';

/** A `Symbol()` stands for one subject in all its versions, and a string for whatever is at `route#id`. */
type Key = symbol | string;

/** Finds the same page, symbol or heading in another version. It is small, and outlives its version's summary. */
export interface Places {
  /** By route and id, the keys under which another version may have it, best first. */
  keys: Map<string, Map<string, Key[]>>;
  byKey: Map<Key, Address>;
}

/** One version in a line of them. A subject inherits its key from its predecessor, whatever its address. */
export interface Lineage {
  summary: Summary;
  inherited: Map<Subject, Key>;
  places: Places;
}

/** The next version of the line. The earlier one stays as it is. */
export function descend(earlier: Lineage | undefined, summary: Summary, changedSince: Comparer): Lineage {
  const inherited = new Map<Subject, Key>();
  for (const [was, is] of earlier ? changedSince(earlier.summary).successors : []) {
    // Where a page became a section, so did its title. The one of the same sort is the heir.
    if (!inherited.has(is) || was.is === is.is) inherited.set(is, earlier?.inherited.get(was) ?? Symbol());
  }
  const places: Places = { keys: new Map(), byKey: new Map() };
  const keyOf = (subject: Subject): Key => {
    const key = inherited.get(subject) ?? Symbol();
    inherited.set(subject, key);
    places.byKey.set(key, subject.address);
    return key;
  };
  for (const page of summary.pages) {
    const { route } = page.address;
    const byId = new Map<string, Key[]>();
    for (const [id, subjects] of subjectsById(page)) {
      // What was dropped for a release and came back is known by its address.
      const address = `${route}#${id}`;
      places.byKey.set(address, { route, id });
      const nearby = subjects.slice(0, 1).flatMap(holdersOf).map(keyOf);
      byId.set(id, [...subjects.map(keyOf), address, ...nearby, ...overloadsOf(subjects[0])]);
    }
    places.keys.set(route, byId);
  }
  return { summary, inherited, places };
}

/** Where `to` has what `from` has at an address, or else what holds it. */
export function counterpartOf({ route, id }: Address, from: Places, to: Places): Address | undefined {
  for (const key of from.keys.get(route)?.get(id) ?? []) {
    const found = to.byKey.get(key);
    // A symbol has several ids, and the reader keeps the one in hand.
    if (found) return to.keys.get(found.route)?.get(id)?.includes(key) ? { ...found, id } : found;
  }
  return undefined;
}

function holdersOf(subject: Subject): Subject[] {
  return subject.is === 'symbol' && subject.holder ? [subject.holder, ...holdersOf(subject.holder)] : [];
}

function overloadsOf(subject: Subject | undefined): Key[] {
  return subject?.is === 'symbol' ? [`${subject.address.route}#${subject.name}`] : [];
}
