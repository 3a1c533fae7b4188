import { append, groupBy } from '../../../model/collections.ts';
import type { Binding } from '../syntax/bindings.ts';
import type { Routine } from '../syntax/declarations.ts';
import { keyOf } from '../syntax/tokens.ts';
import { parameterType, typeKey } from '../syntax/type-text.ts';
import { isTaken } from './branches.ts';
import type { Outline, Placed } from './outline.ts';

/** One public symbol: all declarations of it, forward and in `when` branches. */
export interface Entry {
  /** The declaration that stands for it: the public one that `nim doc` is likeliest to have seen. */
  main: Placed;
  /** Likeliest first, and otherwise in source order. */
  all: Placed[];
}

/** The module's public symbols, in source order. */
export function entriesOf({ declarations, exports }: Outline): Entry[] {
  // `export name` makes public what was declared without a star.
  const exported = new Set(exports.flatMap(({ key, qualifier }) => (qualifier ? [] : [key])));
  const named = declarations.map((placed) => ({ placed, key: keyOf(placed.declaration.name.token) }));
  const isPublic = ({ declaration: { name } }: Placed): boolean =>
    name.exported || exported.has(keyOf(name.token));
  const publicKeys = new Set(named.filter(({ placed }) => isPublic(placed)).map(({ key }) => key));

  const groups = new Map<string, Placed[]>();
  const forwards = new Forwards();
  for (const { placed, key } of named) {
    if (!publicKeys.has(key)) continue;
    const own = `${key} ${identityOf(placed)}`;
    const identity = groups.has(own) ? own : (forwards.completedBy(placed) ?? own);
    const completes = forwards.has(identity) && placed.declaration.is === 'routine';
    if (!isPublic(placed) && !completes) continue;
    append(groups, identity, placed);
    forwards.note(placed, identity);
  }
  return [...groups.values()].map((group) => {
    const all = byLikelihood(group, (placed) => placed);
    return { main: all.find(isPublic) as Placed, all };
  });
}

/** Those that `nim doc` takes, then those that it may take, then the rest. */
export function byLikelihood<T>(items: readonly T[], placeOf: (item: T) => Pick<Placed, 'path'>): T[] {
  const groups = groupBy(items, (item) => isTaken(placeOf(item).path));
  return [true, undefined, false].flatMap((truth) => groups.get(truth) ?? []);
}

/** What tells overloads apart. Types and values have none. */
function identityOf({ declaration, using }: Placed): string {
  if (declaration.is !== 'routine') return '';
  const constraints = declaration.generics.flatMap(({ names, type }) => names.map(() => typeKey(type)));
  const types = declaration.parameters.flatMap((binding) =>
    binding.names.map((name) => parameterType(binding, name, using) ?? ''),
  );
  return [familyOf(declaration.kind), constraints, types]
    .join(' ')
    .replace(/[\s_]+/g, '')
    .toLowerCase();
}

/** A `func` is a `proc` with a promise, and is listed, anchored and overloaded as one. */
export function familyOf(kind: string): string {
  return kind === 'func' ? 'proc' : kind;
}

const bodyless = /^(?:import|magic$|borrow$|error$|dynlib$|header$)/;

/** Matches implementations with their forward declarations, even where they spell a type differently. */
class Forwards {
  readonly #identities = new Set<string>();
  /** The identities of those that still lack a body, by the names of the routine and its parameters. */
  readonly #open = new Map<string, Set<string>>();

  has(identity: string): boolean {
    return this.#identities.has(identity);
  }

  note({ declaration }: Placed, identity: string): void {
    if (declaration.is !== 'routine') return;
    const names = namesOf(declaration);
    if (declaration.body) this.#open.get(names)?.delete(identity);
    else if (!declaration.name.pragmas.some(({ key }) => bodyless.test(key))) {
      this.#identities.add(identity);
      this.#open.set(names, (this.#open.get(names) ?? new Set<string>()).add(identity));
    }
  }

  /** Only a declaration without a star is trusted to be no new overload. */
  completedBy({ declaration }: Placed): string | undefined {
    if (declaration.is !== 'routine' || !declaration.body || declaration.name.exported) return undefined;
    const [only, other] = this.#open.get(namesOf(declaration)) ?? [];
    return other ? undefined : only;
  }
}

function namesOf({ name, parameters }: Routine): string {
  const keys = ({ names }: Binding): string[] => names.map(({ token }) => keyOf(token));
  return [keyOf(name.token), ...parameters.flatMap(keys)].join(' ');
}
