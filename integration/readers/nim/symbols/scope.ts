import { append, remember } from '../../../base/collections.ts';
import type { TypeTarget, View } from '../../../model/reference.ts';
import { type BranchPath, isTaken } from '../module/branches.ts';
import type { Import, ModuleContents, TopLevel } from '../module/contents.ts';
import { InForce } from '../module/in-force.ts';
import { byLikelihood } from '../module/listed-symbols.ts';
import type { DeclaredName } from '../syntax/bindings.ts';
import { identifierKey, keyOf, nameOf, type Token } from '../syntax/tokens.ts';
import { systemRoutines } from './built-in-names.ts';

/** What a name may be, to judge by where it stands. With neither part, it is a type. */
export type Use = Pick<TypeTarget, 'value' | 'routine'>;

export interface ModuleFacts {
  /** The module's own name, which may qualify its symbols. */
  name: string;
  /** The declarations that have an entry on the page. */
  listed: ReadonlySet<TopLevel>;
  /** Whether it imports a module that is not in the project, whose overloads are unknown. */
  hasForeignImports(): boolean;
}

/** The top-level names of a module. It says where the linker is to seek a name, and when not to seek it at all. */
export class ModuleScope {
  readonly #contents: ModuleContents;
  readonly #facts: ModuleFacts;
  /** By the key of a name. An enum is also found by those of its values. */
  readonly #declarations = new Map<string, TopLevel[]>();
  /** How many declarations each one sees: those above it, and for a type the rest of its section. */
  readonly #horizons = new Map<TopLevel, number>();
  readonly #positions = new Map<TopLevel, number>();
  readonly #inForce = new Map<BranchPath, InForce>();
  readonly #views = new Map<TopLevel, View>();
  readonly #aliases: Set<string>;

  constructor(contents: ModuleContents, facts: ModuleFacts) {
    this.#contents = contents;
    this.#facts = facts;
    this.#aliases = new Set(contents.imports.map(({ alias }) => identifierKey(alias)));
    const { declarations, isReordered } = contents;
    let sectionEnd = declarations.length;
    for (const [position, topLevel] of [...declarations.entries()].reverse()) {
      if (topLevel.declaration.is !== 'type') sectionEnd = position;
      // Where a macro declared something is not known.
      const isPlaced = !isReordered && !topLevel.description;
      this.#positions.set(topLevel, isPlaced ? position : -1);
      this.#horizons.set(topLevel, isPlaced ? sectionEnd : Infinity);
    }
    for (const topLevel of declarations)
      for (const key of keysOf(topLevel)) append(this.#declarations, key, topLevel);
  }

  /** The scope of a declaration's signature, or of a part of it that stands in further branches. */
  at(place: TopLevel): Scope {
    return new Scope(this, place, undefined);
  }

  /** The module's own declarations of a name that a place sees, likeliest first. */
  declarationsOf(name: Token, place: TopLevel): TopLevel[] {
    const horizon = this.#horizons.get(place) ?? Infinity;
    const visible = (this.#declarations.get(keyOf(name)) ?? []).filter(
      (topLevel) =>
        (this.#positions.get(topLevel) ?? 0) < horizon &&
        (!name.home || topLevel.declaration.name.token.home === name.home) &&
        this.#isInForce(topLevel.path, place),
    );
    return byLikelihood(visible, ({ path }) => path);
  }

  isModule(name: Token, place: TopLevel): boolean {
    const key = keyOf(name);
    const isKnown = this.#aliases.has(key) || key === identifierKey(this.#facts.name);
    return (
      isKnown && this.declarationsOf(name, place).every(({ declaration }) => declaration.is === 'routine')
    );
  }

  targetOf(name: Token, use: Use, qualifier: Token | undefined, place: TopLevel): TypeTarget | undefined {
    const isOwnModule =
      qualifier &&
      keyOf(qualifier) === identifierKey(this.#facts.name) &&
      !this.#aliases.has(keyOf(qualifier));
    const module = isOwnModule ? undefined : qualifier?.text;
    const own = module ? [] : this.declarationsOf(name, place);
    // A link to a symbol without an entry would lead to another module's symbol of that name.
    const rivals = own[0]?.declaration.is === 'routine' ? own : own.slice(0, 1);
    if (rivals.some((topLevel) => !this.#facts.listed.has(topLevel))) return undefined;

    const target: TypeTarget = { kind: 'type', name: nameOf(name), module };
    if (use.value) target.value = use.value;
    if (use.routine && this.#canTellOverload(name, use.routine)) target.routine = use.routine;
    const hidesOwn = !module && own.length === 0 && this.#declarations.has(keyOf(name));
    const view =
      name.home && own.length === 0
        ? { from: name.home }
        : { ...this.#viewFrom(place), ...(hidesOwn && { hidesOwn }) };
    return Object.keys(view).length > 0 ? { ...target, view } : target;
  }

  /** Where there may be overloads that docmoor cannot see, only literal arguments show which is called. */
  #canTellOverload(name: Token, { argumentTypes }: NonNullable<Use['routine']>): boolean {
    const isOfSystem = systemRoutines.has(keyOf(name));
    if (!argumentTypes?.includes(null)) return !isOfSystem;
    return !isOfSystem && !this.#facts.hasForeignImports();
  }

  #viewFrom(place: TopLevel): View {
    return remember(this.#views, place, () => {
      const horizon = this.#horizons.get(place) ?? Infinity;
      const isSeen = ({ position, branches }: Import): boolean =>
        position <= horizon && this.#isInForce(branches, place);
      const hidden = new Set(this.#contents.imports.map(({ name }) => name));
      for (const imported of this.#contents.imports) if (isSeen(imported)) hidden.delete(imported.name);
      return {
        ...(hidden.size > 0 && { hiddenImports: [...hidden] }),
        ...(isTaken(place.path) === false && { skipped: true }),
      };
    });
  }

  #isInForce(path: BranchPath, { path: place }: TopLevel): boolean {
    return (
      path.length === 0 ||
      remember(this.#inForce, place, () => new InForce(place, this.#contents.imports)).has(path)
    );
  }
}

/** The names that one part of a signature sees: its parameters and generic parameters, and then the module's. */
export class Scope {
  readonly #module: ModuleScope;
  readonly #place: TopLevel;
  readonly #outer: Scope | undefined;
  readonly #bound = new Set<string>();

  constructor(module: ModuleScope, place: TopLevel, outer: Scope | undefined) {
    this.#module = module;
    this.#place = place;
    this.#outer = outer;
  }

  /** A scope for names that do not last, such as a callback's parameters. */
  inner(): Scope {
    return new Scope(this.#module, this.#place, this);
  }

  /** From here on, these names hide the module's. */
  bind(names: readonly Pick<DeclaredName, 'token'>[]): this {
    for (const { token } of names) this.#bound.add(keyOf(token));
    return this;
  }

  isModule(name: Token): boolean {
    return !this.#binds(name) && this.#module.isModule(name, this.#place);
  }

  /** Nothing if the name cannot lead to a documented symbol. */
  targetOf(name: Token, use: Use, qualifier?: Token): TypeTarget | undefined {
    return this.#binds(qualifier ?? name)
      ? undefined
      : this.#module.targetOf(name, use, qualifier, this.#place);
  }

  #binds(name: Token): boolean {
    return this.#bound.has(keyOf(name)) || (!!this.#outer && this.#outer.#binds(name));
  }
}

function keysOf({ key, declaration }: TopLevel): string[] {
  if (declaration.is !== 'type' || declaration.form !== 'enum') return [key];
  const values = declaration.parts.flatMap((part) => (part.is === 'fields' ? part.binding.names : []));
  return [key, ...values.map(({ token }) => keyOf(token))];
}
