import { remember } from '../../../base/collections.ts';
import { limits } from '../../../model/limits.ts';
import type { Declared, Module } from '../module/other-modules.ts';
import { identifierKey, keyOf, nameOf, type Token } from '../syntax/tokens.ts';

/** The types of `system` that are most often spelt another way, such as `openarray`. */
const systemNames = new Map(
  'openArray typedesc varargs cstring cstringArray cint csize_t UncheckedArray'
    .split(' ')
    .map((name) => [identifierKey(name), name]),
);

/** Finds what a name means in a module, likeliest first. */
type LookUp = (key: string, module: Module) => Declared[];

/** What the compiler calls the types that a module names. */
export class TypeNames {
  readonly #module: Module;
  readonly #lookUp: LookUp;
  readonly #names = new Map<string, string | undefined>();

  constructor(module: Module, lookUp: LookUp) {
    this.#module = module;
    this.#lookUp = lookUp;
  }

  /** A type's name as it is declared, or for some aliases that of their target. */
  compilerName(written: Token): string {
    const key = keyOf(written);
    const name = remember(this.#names, key, () => {
      const type = this.#typeIn(this.#module, key);
      return type ? (this.#originalOf(type, 0) ?? type).name : systemNames.get(key);
    });
    return name ?? nameOf(written);
  }

  /** An alias takes its target's name if that is an object, enum, distinct, generic or later type. */
  #originalOf(alias: Declared, depth: number): Declared | undefined {
    const target =
      alias.aliasOf && depth < limits.nesting ? this.#typeIn(alias.module, alias.aliasOf) : undefined;
    if (!target) return undefined;
    const isLater = target.file === alias.file && target.position > alias.position;
    return this.#originalOf(target, depth + 1) ?? (target.isNominal || isLater ? target : undefined);
  }

  #typeIn(module: Module, key: string): Declared | undefined {
    return this.#lookUp(key, module).find(({ kind }) => kind === 'type');
  }
}
