import { append, groupBy } from '../../../base/collections.ts';
import type { Routine } from '../syntax/declarations.ts';
import { keyOf, show } from '../syntax/tokens.ts';
import { parameterType } from '../syntax/type-text.ts';
import { type BranchPath, isTaken } from './branches.ts';
import type { TopLevel } from './contents.ts';

/** One symbol that gets an entry: all declarations of it, forward and in `when` branches. */
export interface ListedSymbol {
  /** The declaration to show: the public one that `nim doc` is likeliest to have seen. */
  main: TopLevel;
  /** Likeliest first, and otherwise in source order. */
  all: TopLevel[];
  isPrivate?: boolean;
}

/** The module's public symbols, and with `internal` its private ones too, in source order. */
export function listedSymbolsOf(declarations: readonly TopLevel[], internal: boolean): ListedSymbol[] {
  const byFirst = new Map<TopLevel | undefined, ListedSymbol>();
  for (const namesakes of groupBy(declarations, ({ key }) => key).values()) {
    const rest = new Set(internal ? namesakes : []);
    for (const group of namesakes.some(isPublic) ? byIdentity(namesakes) : []) {
      const all = byLikelihood(group, ({ path }) => path);
      byFirst.set(group[0], { main: all.find(isPublic) as TopLevel, all });
      for (const topLevel of group) rest.delete(topLevel);
    }
    const own = [...rest].filter(({ generated, declaration }) => !generated || declaration.is !== 'value');
    for (const group of groupBy(own, identityOf).values()) {
      const all = byLikelihood(group, ({ path }) => path);
      byFirst.set(group[0], { main: all[0] as TopLevel, all, isPrivate: true });
    }
  }
  return declarations.map((topLevel) => byFirst.get(topLevel)).filter((symbol) => symbol !== undefined);
}

function isPublic({ declaration }: TopLevel): boolean {
  return declaration.name.exported;
}

/** Groups one name's declarations by overload. A private one is kept only if it implements a public one. */
function byIdentity(namesakes: TopLevel[]): Iterable<TopLevel[]> {
  if (namesakes.length === 1) return [namesakes];
  const groups = new Map<string, TopLevel[]>();
  const forwards = new Forwards();
  for (const topLevel of namesakes) {
    const { declaration } = topLevel;
    const own = identityOf(topLevel);
    const identity = isPublic(topLevel)
      ? own
      : declaration.is === 'routine' && forwards.match(declaration, own);
    if (typeof identity !== 'string') continue;
    append(groups, identity, topLevel);
    if (declaration.is === 'routine') forwards.note(declaration, identity);
  }
  return groups.values();
}

/** Orders items by their `when` branches: those that `nim doc` takes, may take, and skips. */
export function byLikelihood<T>(items: T[], pathOf: (item: T) => BranchPath): T[] {
  if (items.length < 2) return items;
  const groups = groupBy(items, (item) => isTaken(pathOf(item)));
  return (groups.get(true) ?? []).concat(groups.get(undefined) ?? [], groups.get(false) ?? []);
}

/** A key that tells overloads apart. It is empty for types and values, which cannot be overloaded. */
export function identityOf({ declaration, using }: TopLevel): string {
  if (declaration.is !== 'routine') return '';
  let identity = familyOf(declaration.kind);
  for (const { names, type } of declaration.generics) identity += `;${show(type)}`.repeat(names.length);
  for (const binding of declaration.parameters) {
    for (const name of binding.names) identity += `,${parameterType(binding, name, using) ?? ''}`;
  }
  return identity.replace(/[ _]/g, '').toLowerCase();
}

/** A `func` is a `proc` without side effects, and is listed, anchored and overloaded as one. */
export function familyOf(kind: string): string {
  return kind === 'func' ? 'proc' : kind;
}

const needsNoBody = /^(?:import|(?:magic|borrow|error|dynlib|header)$)/;

/** The public forward declarations of one name. */
class Forwards {
  readonly #identities = new Set<string>();
  /** The identities of those that still lack a body, keyed by their parameter names. */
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

  /** Finds the forward declaration that a routine implements, even if they spell a type differently. */
  match(routine: Routine, identity: string): string | undefined {
    if (this.#identities.has(identity)) return identity;
    const [only, other] = this.#open.get(parameterNames(routine)) ?? [];
    return routine.body && !other ? only : undefined;
  }
}

function parameterNames({ parameters }: Routine): string {
  return parameters.map(({ names }) => names.map(({ token }) => keyOf(token))).join();
}
