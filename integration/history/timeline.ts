import { append } from '../base/collections.ts';
import type { Change } from './change.ts';
import type { Comparer } from './compare.ts';
import {
  type Address,
  everySymbolOf,
  fullNameOf,
  type PageSummary,
  type Subject,
  type Summary,
} from './summary.ts';

/** All that is known of some releases. Only the latest is kept whole, so many cost little more than one. */
export interface Timeline {
  /** The name of the latest release. The working tree has none. */
  name?: string;
  latest: Summary;
  /** Oldest first. The first release is not among them, as nothing came before it. */
  steps: Step[];
  /** What has become of every address that any release had, by route and id. */
  fates: Map<string, Map<string, Fate>>;
}

/** What one release changed. The subjects of its changes are kept up to date with the latest. */
export interface Step {
  from: string;
  /** Absent for the working tree. */
  to?: string;
  changes: Change[];
}

/** What an address may lead to in the latest release, best first, or else its end. */
export type Fate = Subject[] | Removal;

/** Something that is gone, or that has no clear successor. */
export interface Removal extends Pick<Step, 'from' | 'to'> {
  name: string;
  /** Where the release `from`, the last to have it, had it. */
  address: Address;
}

/** The timeline with one more release at its end. The earlier one stays as it is. */
export function advance(
  earlier: Timeline | undefined,
  name: string | undefined,
  latest: Summary,
  changedSince: Comparer,
): Timeline {
  const fates: Timeline['fates'] = new Map(
    latest.pages.map((page) => [page.address.route, subjectsById(page)]),
  );
  for (const page of latest.pages)
    for (const route of page.formerRoutes) fates.set(route, new Map([['', [page]]]));
  if (!earlier) return { name, latest, steps: [], fates };

  const { successors, changes } = changedSince(earlier.latest);
  const span = { from: earlier.name ?? '', to: name };
  const follow = (fate: Fate): Fate => {
    if (!Array.isArray(fate)) return fate;
    const [first] = fate;
    const present = fate.flatMap((subject) => successors.get(subject) ?? []);
    return first && present.length === 0 ? { ...span, name: nameOf(first), address: first.address } : present;
  };
  for (const [route, earlierFates] of earlier.fates) {
    const own = fates.get(route) ?? new Map<string, Fate>();
    for (const [id, fate] of earlierFates) if (!own.has(id)) own.set(id, follow(fate));
    fates.set(route, own);
  }
  const steps = earlier.steps.map((step) => ({
    ...step,
    changes: step.changes.map((change) => ({
      ...change,
      subject: change.subject && successors.get(change.subject),
    })),
  }));
  return { name, latest, steps: [...steps, { ...span, changes }], fates };
}

/** Every id on a page. One that overloads share stands for them all, and a page may live on as a section. */
export function subjectsById(page: PageSummary): Map<string, Subject[]> {
  const subjects = new Map<string, Subject[]>([
    ['', [page, ...page.places.filter(({ isTitle }) => isTitle)]],
  ]);
  for (const place of page.places) subjects.set(place.address.id, place.isTitle ? [place, page] : [place]);
  const symbols = everySymbolOf(page.symbols);
  for (const symbol of symbols)
    for (const id of [symbol.address.id, ...symbol.aliases]) subjects.set(id, [symbol]);
  for (const symbol of symbols) {
    if (symbol.groupId) append(subjects, symbol.groupId, symbol);
    const [namesake] = subjects.get(symbol.name) ?? [];
    const isOverload = namesake?.is === 'symbol' && namesake !== symbol && namesake.holder === symbol.holder;
    if (isOverload) append(subjects, symbol.name, symbol);
  }
  for (const [symbol, ids] of page.reexported) for (const id of ids) subjects.set(id, [symbol]);
  return subjects;
}

function nameOf(subject: Subject): string {
  return subject.is === 'symbol' ? fullNameOf(subject) : subject.name;
}
