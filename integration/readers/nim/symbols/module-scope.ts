import { append, remember } from '../../../base/collections.ts';
import type { TypeTarget, View } from '../../../model/reference.ts';
import type { SignaturePart } from '../../../model/symbol.ts';
import { type BranchPath, isTaken } from '../module/branches.ts';
import type { ModuleContents, TopLevel } from '../module/contents.ts';
import { InForce } from '../module/in-force.ts';
import { byLikelihood } from '../module/listed-symbols.ts';
import { identifierKey, keyOf, nameOf, type Token } from '../syntax/tokens.ts';
import { systemRoutines } from './built-in-names.ts';

/** What a name may be, to judge by where it stands. With neither part, it is a type. */
export type Use = Pick<TypeTarget, 'value' | 'routine'>;

/** Where in a module a name stands. */
export interface Place {
  /** How many declarations it sees: those above it, and in a type the rest of its section. */
  horizon: number;
  path: BranchPath;
}

export interface ModuleFacts {
  /** The module's own name, which may qualify its symbols. */
  name: string;
  /** The declarations that have an entry on the page. */
  listed: ReadonlySet<TopLevel>;
  /** Whether it imports a module that is not in the project, whose overloads are unknown. */
  hasForeignImports(): boolean;
}

interface Declared {
  topLevel: TopLevel;
  position: number;
}

/** As when each of a generated module's enums has a value `none`. */
const manyNamesakes = 16;

/** The top-level names of a module. It says where the linker is to seek a name, and when not to seek it at all. */
export class ModuleScope {
  /** The parts that its signatures share. */
  readonly knownParts = new Map<string, SignaturePart>();
  readonly #imports: ModuleContents['imports'];
  readonly #facts: ModuleFacts;
  readonly #aliases: Set<string>;
  /** By the key of a name. An enum is also found by those of its values. */
  readonly #declarations = new Map<string, Declared[]>();
  /** For a name that is declared many times: what the last place below them all saw of it. */
  readonly #lastSeen = new Map<string, { path: BranchPath; home?: string; visible: TopLevel[] }>();
  readonly #horizons = new Map<TopLevel, number>();
  readonly #inForce = new Map<BranchPath, InForce>();
  /** By a place's path, and then by how many imports stand above it. */
  readonly #views = new Map<BranchPath, Map<number, View | undefined>>();

  constructor({ declarations, imports, isReordered }: ModuleContents, facts: ModuleFacts) {
    this.#imports = imports;
    this.#facts = facts;
    this.#aliases = new Set(imports.map(({ alias }) => identifierKey(alias)));
    // Where a macro declared something is not known.
    const isPlaced = ({ description }: TopLevel): boolean => !isReordered && !description;
    let sectionEnd = declarations.length;
    for (const [position, topLevel] of [...declarations.entries()].reverse()) {
      if (topLevel.declaration.is !== 'type') sectionEnd = position;
      if (isPlaced(topLevel)) this.#horizons.set(topLevel, sectionEnd);
    }
    for (const [index, topLevel] of declarations.entries()) {
      const position = isPlaced(topLevel) ? index : -1;
      for (const key of keysOf(topLevel)) append(this.#declarations, key, { topLevel, position });
    }
  }

  placeOf(topLevel: TopLevel): Place {
    return { horizon: this.#horizons.get(topLevel) ?? Infinity, path: topLevel.path };
  }

  /** The module's own declarations of a name that a place sees, likeliest first. */
  declarationsOf(name: Token, place: Place): TopLevel[] {
    const key = keyOf(name);
    const all = this.#declarations.get(key) ?? [];
    const lastPosition = all.findLast(({ position }) => position >= 0)?.position ?? -1;
    if (all.length < manyNamesakes || lastPosition >= place.horizon) return this.#visible(all, name, place);
    const last = this.#lastSeen.get(key);
    if (last?.path === place.path && last.home === name.home) return last.visible;
    const visible = this.#visible(all, name, place);
    this.#lastSeen.set(key, { path: place.path, home: name.home, visible });
    return visible;
  }

  #visible(all: readonly Declared[], name: Token, place: Place): TopLevel[] {
    const visible: TopLevel[] = [];
    for (const { topLevel, position } of all) {
      const isAtHome = !name.home || topLevel.declaration.name.token.home === name.home;
      if (position < place.horizon && isAtHome && this.#isInForce(topLevel.path, place))
        visible.push(topLevel);
    }
    return byLikelihood(visible, ({ path }) => path);
  }

  isModule(name: Token, place: Place): boolean {
    const isKnown = this.#aliases.has(keyOf(name)) || this.#isOwnName(name);
    return (
      isKnown && this.declarationsOf(name, place).every(({ declaration }) => declaration.is === 'routine')
    );
  }

  targetOf(name: Token, use: Use, qualifier: Token | undefined, place: Place): TypeTarget | undefined {
    const module = qualifier && !this.#isOwnName(qualifier) ? qualifier.text : undefined;
    const own = module ? [] : this.declarationsOf(name, place);
    // A link to a symbol without an entry would lead to another module's symbol of that name.
    const rivals = own[0]?.declaration.is === 'routine' ? own : own.slice(0, 1);
    if (rivals.some((topLevel) => !this.#facts.listed.has(topLevel))) return undefined;

    const target: TypeTarget = { kind: 'type', name: nameOf(name), module };
    if (use.value) target.value = use.value;
    if (use.routine && this.#canTellOverload(name, use.routine)) target.routine = use.routine;
    const view = own.length > 0 ? this.#viewFrom(place) : this.#viewPastOwn(name, !!module, place);
    if (view) target.view = view;
    return target;
  }

  #isOwnName(name: Token): boolean {
    const key = keyOf(name);
    return key === identifierKey(this.#facts.name) && !this.#aliases.has(key);
  }

  /** Where there may be overloads that docmoor cannot see, only literal arguments show which is called. */
  #canTellOverload(name: Token, { argumentTypes }: NonNullable<Use['routine']>): boolean {
    if (systemRoutines.has(keyOf(name))) return false;
    return !argumentTypes?.includes(null) || !this.#facts.hasForeignImports();
  }

  /** The view for a name of which the place sees no declaration in this module. */
  #viewPastOwn(name: Token, isQualified: boolean, place: Place): View | undefined {
    if (name.home) return { from: name.home };
    const view = this.#viewFrom(place);
    return !isQualified && this.#declarations.has(keyOf(name)) ? { ...view, hidesOwn: true } : view;
  }

  #viewFrom(place: Place): View | undefined {
    const views = remember(this.#views, place.path, () => new Map());
    const above = this.#imports.findLastIndex(
      ({ position, implicit }) => !implicit && position <= place.horizon,
    );
    return remember(views, above, () => {
      const seen = this.#imports.filter(
        ({ position, branches }) => position <= place.horizon && this.#isInForce(branches, place),
      );
      const skipped = isTaken(place.path) === false;
      if (seen.length === this.#imports.length) return skipped ? { skipped } : undefined;
      const hidden = new Set(this.#imports.map(({ name }) => name));
      for (const { name } of seen) hidden.delete(name);
      return { hiddenImports: [...hidden], skipped };
    });
  }

  #isInForce(path: BranchPath, place: Place): boolean {
    return (
      path.length === 0 ||
      remember(
        this.#inForce,
        place.path,
        () => new InForce(place.path, this.#imports, this.#facts.hasForeignImports),
      ).has(path)
    );
  }
}

function keysOf({ key, declaration }: TopLevel): string[] {
  if (declaration.is !== 'type' || declaration.form !== 'enum') return [key];
  const values = declaration.parts.flatMap((part) => (part.is === 'fields' ? part.binding.names : []));
  return [key, ...values.map(({ token }) => keyOf(token))];
}
