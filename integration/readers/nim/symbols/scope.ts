import type { TypeTarget } from '../../../model/reference.ts';
import type { SignaturePart } from '../../../model/symbol.ts';
import type { BranchPath } from '../module/branches.ts';
import type { DeclaredName } from '../syntax/bindings.ts';
import { keyOf, type Token } from '../syntax/tokens.ts';
import type { ModuleScope, Place, Use } from './module-scope.ts';

/** The names that one part of a signature sees: its parameters and generic parameters, and then the module's. */
export class Scope {
  readonly #module: ModuleScope;
  readonly #place: Place;
  readonly #outer: Scope | undefined;
  readonly #bound = new Set<string>();

  constructor(module: ModuleScope, place: Place, outer?: Scope) {
    this.#module = module;
    this.#place = place;
    this.#outer = outer;
  }

  get knownParts(): Map<string, SignaturePart> {
    return this.#module.knownParts;
  }

  /** A scope for a callback's parameters, which do not last, or for fields that stand in further branches. */
  inner(branches: BranchPath = []): Scope {
    const place =
      branches.length > 0 ? { ...this.#place, path: [...this.#place.path, ...branches] } : this.#place;
    return new Scope(this.#module, place, this);
  }

  /** From here on, these names hide the module's. */
  bind(names: readonly Pick<DeclaredName, 'token'>[]): this {
    for (const { token } of names) this.#bound.add(keyOf(token));
    return this;
  }

  isModule(name: Token): boolean {
    return !this.#binds(keyOf(name)) && this.#module.isModule(name, this.#place);
  }

  /** Nothing if the name cannot lead to a documented symbol. */
  targetOf(name: Token, use: Use, qualifier?: Token): TypeTarget | undefined {
    return this.#binds(keyOf(qualifier ?? name))
      ? undefined
      : this.#module.targetOf(name, use, qualifier, this.#place);
  }

  #binds(key: string): boolean {
    return this.#bound.has(key) || (this.#outer ? this.#outer.#binds(key) : false);
  }
}
