import { remember } from '../../../base/collections.ts';
import { stemOf } from '../../../base/paths.ts';
import { limits } from '../../../model/limits.ts';
import type { OtherModules } from '../module/other-modules.ts';
import { type Declared, type Module, skippedLast } from '../module/outlined-module.ts';
import { identifierKey, keyOf, nameOf, show, split, type Token, type Tokens } from '../syntax/tokens.ts';

/** The types of `system` that are most often spelt another way, such as `openarray`. */
const systemNames = new Map(
  'openArray typedesc varargs cstring cstringArray cint csize_t UncheckedArray'
    .split(' ')
    .map((name) => [identifierKey(name), name]),
);

const signed = 'int int8 int16 int32 int64';
const unsigned = 'uint uint8 uint16 uint32 uint64';
const floats = 'float float32 float64';
/** The alternatives of `system`'s type classes. */
const typeClasses = new Map([
  ['SomeSignedInt', signed],
  ['SomeUnsignedInt', unsigned],
  ['SomeInteger', `${signed} ${unsigned}`],
  ['SomeOrdinal', `${signed} bool enum ${unsigned}`],
  ['SomeFloat', floats],
  ['SomeNumber', `${signed} ${unsigned} ${floats}`],
]);
const systemTypes = new Set(
  `${signed} ${unsigned} ${floats} bool char string cstring pointer byte untyped typed auto`.split(' '),
);

/** The compiler does not treat these as generic types, so it leaves their arguments as written. */
export const builtInGenerics = new Set(
  'array openarray seq set range varargs typedesc type static sink lent Uncheckedarray'.split(' '),
);

/**
 * How far a name is followed:
 * - `module`: only through the module's own declarations.
 * - `project`: into the modules that it imports.
 * - `beyond`: an alias of a type that is not in the project is taken to stand for an object.
 */
export type Reach = 'module' | 'project' | 'beyond';

/** What the compiler calls the types that a module names. */
export class TypeNames {
  /** Whether a name was asked for that another reach might spell otherwise. */
  dependsOnReach = false;
  readonly #module: Module;
  readonly #others: OtherModules;
  readonly #reach: Reach;
  readonly #names = new Map<string, string | undefined>();

  constructor(module: Module, others: OtherModules, reach: Reach) {
    this.#module = module;
    this.#others = others;
    this.#reach = reach;
  }

  /** A type's name as it is declared, or for some aliases that of their target. */
  compilerName(written: Token): string {
    const name = remember(this.#names, written.text, () => {
      const type = this.#find({ name: nameOf(written) }, this.#module);
      this.dependsOnReach ||= !!type && (!!type.aliasOf || type.name !== written.text);
      return type ? (this.#originalOf(type, 0) ?? type.name) : systemNames.get(keyOf(written));
    });
    return name ?? nameOf(written);
  }

  /** `SomeFloat | Box[int]` is `float or float32 or float64 or Box[system.int]`. A lone class keeps its name. */
  constraint(written: Tokens): string {
    this.dependsOnReach = true;
    const alternatives = split(written, '|', 'or').map(show);
    const expanded = alternatives.length > 1 ? this.#expanded(alternatives) : alternatives;
    return (this.#reach === 'module' ? expanded : expanded.map((text) => this.#qualified(text))).join(' or ');
  }

  /** The compiler writes `1e-3` as `0.001`. */
  expression(written: Tokens): string {
    this.dependsOnReach = true;
    const text = show(written);
    return this.#reach === 'module'
      ? text
      : text.replace(/\b\d[\d.]*e-\d+\b/g, (number) => String(Number(number)));
  }

  /** Replaces each type class by its alternatives. */
  #expanded(alternatives: string[], module = this.#module, seen = new Set<Declared>()): string[] {
    return alternatives.flatMap((name) => {
      const builtIn = typeClasses.get(name);
      if (builtIn) return builtIn.split(' ');
      const type = this.#reach === 'module' ? undefined : this.#find({ name }, module);
      const inner = type?.alternatives ?? (type?.aliasOf && [type.aliasOf.name]);
      if (!type || !inner || seen.has(type)) return name;
      const spelt = this.#expanded(inner, type.module, seen.add(type));
      return spelt.length > 1 ? spelt : name;
    });
  }

  /** The compiler drops the module before a type, and puts one before each argument of a generic type. */
  #qualified(alternative: string): string {
    const text = alternative.replace(/^\w+\.(?=\w)/, '');
    const [, generic, list] = /^(\w+)\[([\w, ]+)\]$/.exec(text) ?? [];
    if (!generic || !list || builtInGenerics.has(identifierKey(generic))) return text;
    const qualified = list.split(/, */).map((name) => {
      const path = systemTypes.has(name) ? 'system' : this.#find({ name }, this.#module)?.module.path;
      return path ? `${stemOf(path)}.${name}` : name;
    });
    return `${generic}[${qualified.join(', ')}]`;
  }

  /** An alias takes its target's name if that is an object, enum, distinct, generic or later type. */
  #originalOf(alias: Declared, depth: number): string | undefined {
    const { aliasOf } = alias;
    if (!aliasOf || depth >= limits.nesting) return undefined;
    const target = this.#find(aliasOf, alias.module);
    if (!target) return this.#reach === 'beyond' && /^[A-Z]/.test(aliasOf.name) ? aliasOf.name : undefined;
    const isLater = target.file === alias.file && target.position > alias.position;
    return this.#originalOf(target, depth + 1) ?? (target.isNominal || isLater ? target.name : undefined);
  }

  #find(
    { name, module: qualifier }: { name: string; module?: string },
    module: Module,
  ): Declared | undefined {
    const key = identifierKey(name);
    const isType = ({ kind }: Declared): boolean => kind === 'type';
    // Most names are those of `system`, and seeking them would read every import.
    if (this.#reach === 'module' || systemTypes.has(name) || builtInGenerics.has(key))
      return qualifier ? undefined : skippedLast(module.names.get(key) ?? []).find(isType);
    return (
      qualifier ? this.#others.lookUpIn(qualifier, key, module) : this.#others.lookUp(key, module)
    ).find(isType);
  }
}
