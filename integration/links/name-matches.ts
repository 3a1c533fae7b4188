import { groupBy, remember } from '../base/collections.ts';
import type { Anchor } from '../model/page.ts';
import type { NameQuery, Naming } from '../model/readers.ts';
import type { Definition, LinkedPage } from './linked.ts';
import { fewNamesakes, heldBy, narrowed } from './namesakes.ts';
import { moduleName } from './naming.ts';

/** One thing that a concise reference may mean. */
export interface Match {
  page: LinkedPage;
  anchor?: Anchor;
  /** The highest wins. */
  rank: number;
  /** It is only taken when nothing else matches, so it makes no reference ambiguous. */
  weak?: boolean;
}

/** The author's own labels come first. A language's own priorities, which are small, order the symbols among themselves. */
export const ranks = { label: 300, heading: 200, symbol: 100, page: 0 } as const;

export function textMatches(page: LinkedPage, anchors: Anchor[]): Match[] {
  // A label is often put on a heading of the same name, and is chosen by the author in any case.
  const labels = anchors.filter(({ kind }) => kind === 'label');
  return (labels.length > 0 ? labels : anchors).map((anchor) => ({
    page,
    anchor,
    rank: anchor.kind === 'label' ? ranks.label : ranks.heading,
    weak: anchor.kind === 'term',
  }));
}

/** What a reference's text asks for in one language. */
export interface Asked {
  text: string;
  query: NameQuery;
  naming: Naming;
}

/** What each text has matched in a long list, which many pages may ask about. */
const known = new WeakMap<readonly Definition[], Map<string, readonly Match[]>>();

/** Narrows same-named symbols to those that a query means. Overloads count once, as their group. */
export function symbolMatches(namesakes: readonly Definition[], asked: Asked): readonly Match[] {
  if (namesakes.length === 0) return [];
  if (namesakes.length <= fewNamesakes) return findMatches(namesakes, asked);
  const byText = remember(known, namesakes, () => new Map());
  return remember(byText, `${asked.query.qualifier}\0${asked.text}`, () => findMatches(namesakes, asked));
}

function findMatches(namesakes: readonly Definition[], { query, naming }: Asked): Match[] {
  const qualifiers = query.qualifier ? qualifierParts(query.qualifier).map((name) => naming.key(name)) : [];
  const clues = (): string[][] => [
    ...qualifiers.slice(-1).map((key) => [heldBy(key)]),
    ...(query.clues?.() ?? []),
  ];
  const meant = narrowed(namesakes, clues, naming).filter(
    (definition) =>
      isQualifiedAs(definition, qualifiers, naming) && (query.accepts?.(definition.symbol) ?? true),
  );
  const groups = groupBy(meant, (definition) => {
    const { page, symbol, parents } = definition;
    if (query.hasParameters) return definition;
    return [page.href, parents.at(-1)?.anchor, symbol.groupAnchor ?? symbol.kind].join('\0');
  });
  return [...groups.values()].flatMap(([first, ...overloads]) => {
    if (!first) return [];
    const { page, symbol, parents } = first;
    const id = overloads.length > 0 ? (symbol.groupAnchor ?? symbol.anchor) : symbol.anchor;
    const rank = ranks.symbol + (naming.priority?.(symbol) ?? 0);
    return { page, anchor: page.anchors.get(id), rank, weak: parents.length > 0 };
  });
}

/** A qualifier is the end of the chain of the module's name and the symbol's holders. */
function isQualifiedAs({ page, parents }: Definition, keys: string[], naming: Naming): boolean {
  const first = parents.length - keys.length;
  return (
    first >= -1 &&
    keys.every((key, index) => key === naming.key(parents[first + index]?.name ?? moduleName(page)))
  );
}

/** `std/os.Path` is `os` and `Path`: a module's folders do not qualify. */
function qualifierParts(qualifier: string): string[] {
  return qualifier.replace(/^.*\//, '').split('.');
}
