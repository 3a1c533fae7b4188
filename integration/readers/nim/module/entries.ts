import { append, groupBy } from '../../../base/collections.ts';
import type { Routine } from '../syntax/declarations.ts';
import { keyOf, show } from '../syntax/tokens.ts';
import { parameterType } from '../syntax/type-text.ts';
import { type BranchPath, isTaken } from './branches.ts';
import type { Outline, Placed } from './outline.ts';

/** One public symbol: all declarations of it, forward and in `when` branches. */
export interface Entry {
  /** The declaration that stands for it: the public one that `nim doc` is likeliest to have seen. */
  main: Placed;
  /** Likeliest first, and otherwise in source order. */
  all: Placed[];
}

/** The module's public symbols, in source order. */
export function entriesOf(outline: Outline): Entry[] {
  const declarations = withExportsApplied(outline);
  const byFirst = new Map<Placed | undefined, Entry>();
  for (const namesakes of groupBy(declarations, ({ key }) => key).values()) {
    if (!namesakes.some(isPublic)) continue;
    for (const group of namesakes.length > 1 ? byIdentity(namesakes) : [namesakes]) {
      const all = byLikelihood(group, ({ path }) => path);
      byFirst.set(group[0], { main: all.find(isPublic) as Placed, all });
    }
  }
  return declarations.map((placed) => byFirst.get(placed)).filter((entry) => entry !== undefined);
}

function isPublic({ declaration }: Placed): boolean {
  return declaration.name.exported;
}

/** `export name` makes public what was declared without a star, under the conditions of the `export`. */
function withExportsApplied({ declarations, exports }: Outline): Placed[] {
  const paths = new Map(exports.filter(({ qualifier }) => !qualifier).map(({ key, path }) => [key, path]));
  return declarations.map((placed) => {
    const path = paths.get(placed.key);
    if (!path || isPublic(placed)) return placed;
    const declaration = { ...placed.declaration, name: { ...placed.declaration.name, exported: true } };
    return { ...placed, declaration, path: [...new Set([...placed.path, ...path])] };
  });
}

/** Sorts declarations of one name into symbols. A private one counts only as the body of a public one. */
function byIdentity(namesakes: readonly Placed[]): Iterable<Placed[]> {
  const groups = new Map<string, Placed[]>();
  const forwards = new Forwards();
  for (const placed of namesakes) {
    const { declaration } = placed;
    const own = identityOf(placed);
    const identity = isPublic(placed)
      ? own
      : declaration.is === 'routine' && forwards.match(declaration, own);
    if (typeof identity !== 'string') continue;
    append(groups, identity, placed);
    if (declaration.is === 'routine') forwards.note(declaration, identity);
  }
  return groups.values();
}

/** Those that `nim doc` takes, then those that it may take, then the rest. */
export function byLikelihood<T>(items: T[], pathOf: (item: T) => BranchPath): T[] {
  if (items.length < 2) return items;
  const groups = groupBy(items, (item) => isTaken(pathOf(item)));
  return (groups.get(true) ?? []).concat(groups.get(undefined) ?? [], groups.get(false) ?? []);
}

/** What tells overloads apart. Types and values have none. */
export function identityOf({ declaration, using }: Placed): string {
  if (declaration.is !== 'routine') return '';
  let identity = familyOf(declaration.kind);
  for (const { names, type } of declaration.generics) identity += `;${show(type)}`.repeat(names.length);
  for (const binding of declaration.parameters) {
    for (const name of binding.names) identity += `,${parameterType(binding, name, using) ?? ''}`;
  }
  return identity.replace(/[ _]/g, '').toLowerCase();
}

/** A `func` is a `proc` with a promise, and is listed, anchored and overloaded as one. */
export function familyOf(kind: string): string {
  return kind === 'func' ? 'proc' : kind;
}

const needsNoBody = /^(?:import|(?:magic|borrow|error|dynlib|header)$)/;

/** The public forward declarations of one name. */
class Forwards {
  readonly #identities = new Set<string>();
  /** Those that still lack a body, by the names of their parameters. */
  readonly #open = new Map<string, Set<string>>();

  note(routine: Routine, identity: string): void {
    if (routine.body) {
      if (this.#identities.has(identity)) this.#open.get(parameterNames(routine))?.delete(identity);
    } else if (!routine.name.pragmas.some(({ key }) => needsNoBody.test(key))) {
      const names = parameterNames(routine);
      this.#identities.add(identity);
      this.#open.set(names, (this.#open.get(names) ?? new Set<string>()).add(identity));
    }
  }

  /** The identity of the one that a routine implements, even if the two spell a type differently. */
  match(routine: Routine, identity: string): string | undefined {
    if (this.#identities.has(identity)) return identity;
    const [only, other] = this.#open.get(parameterNames(routine)) ?? [];
    return routine.body && !other ? only : undefined;
  }
}

function parameterNames({ parameters }: Routine): string {
  return parameters.map(({ names }) => names.map(({ token }) => keyOf(token))).join();
}
