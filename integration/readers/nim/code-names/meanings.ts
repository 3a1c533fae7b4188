import type { Meaning, NameInCode } from '../../../model/code-names.ts';
import { identifierKey } from '../syntax/tokens.ts';
import { fitting, iteratorsOrNot } from './roles.ts';
import type { Sample } from './sample.ts';
import { isRoutine, type Scope } from './scope.ts';
import { overloadsTaking, typeGivenBy } from './types.ts';
import type { UsedName } from './used-names.ts';

/** Literals, and the variables that the compiler or a common template such as `mapIt` or `foldl` declares unseen. */
const neverLinked = new Set(['true', 'false', 'result', 'it', 'a', 'b', '_']);

const none: Meaning[] = [];

/** The names in a block that have a certain meaning. `inherited` has the keys that the blocks above it declare. */
export function meaningsIn(sample: Sample, scope: Scope, inherited?: ReadonlySet<string>): NameInCode[] {
  return new Reading(sample, scope, inherited).names();
}

class Reading {
  readonly #sample: Sample;
  readonly #scope: Scope;
  readonly #inherited: ReadonlySet<string> | undefined;
  /** By the name's offset. */
  readonly #found = new Map<number | undefined, Meaning[]>();

  constructor(sample: Sample, scope: Scope, inherited?: ReadonlySet<string>) {
    this.#sample = sample;
    this.#scope = scope;
    this.#inherited = inherited;
  }

  names(): NameInCode[] {
    const names: NameInCode[] = [];
    for (const name of this.#sample.used) {
      const meanings = this.#meaningsOf(name);
      if (meanings.length === 0) continue;
      this.#found.set(name.start, meanings);
      names.push({ start: name.start, end: name.end, target: { meanings } });
    }
    return names;
  }

  #meaningsOf(name: UsedName): Meaning[] {
    const { key, subject, isDotted } = name;
    const scope = this.#scope;
    if (neverLinked.has(key) || scope.library.site.symbolsNamed(key).length === 0) return none;
    const qualified = isDotted && subject && !this.#declares(subject) && this.#qualified(name, subject);
    if (qualified) return qualified;
    if (this.#declares(key) || (name.role === 'value' && !isDotted && scope.isModule(key))) return none;

    const type = subject ? this.#typeOf(subject) : undefined;
    if (isDotted && scope.mayBeField(key)) return type ? this.#membersOf(type, key) : none;
    const visible = scope.lookUp(key);
    const meanings = fitting(visible.meanings, name, scope.isWhole);
    const taking = type ? overloadsTaking(type, meanings) : none;
    return taking.length > 0 ? taking : this.#ifCertain(meanings, visible.isOpen);
  }

  /** For `module.name` and `Enum.value`. Nothing if what stands before the dot is neither. */
  #qualified(name: UsedName, qualifier: string): Meaning[] | undefined {
    const scope = this.#scope;
    if (scope.isModule(qualifier)) {
      const { meanings, isOpen } = scope.lookUpIn(qualifier, name.key);
      return this.#ifCertain(iteratorsOrNot(meanings, name), isOpen);
    }
    const [type, rival] = scope.lookUp(qualifier).meanings;
    // A fragment may name a module that it does not import.
    if (!type) return !scope.isWhole && scope.library.modules.isNameOfModule(qualifier) ? none : undefined;
    const values = rival ? none : this.#membersOf(type, name.key);
    return values[0]?.symbol.kind === 'enum value' ? values : undefined;
  }

  /**
   * Routines and enum values overload those of other modules, so an undocumented one may have the one that is
   * meant. But two types or constants of one name would be an error, so only one module has `Kettle` and its `newKettle`.
   */
  #ifCertain(meanings: Meaning[], isOpen: boolean): Meaning[] {
    if (!isOpen || !meanings.some((each) => isRoutine(each) || each.symbol.kind === 'enum value'))
      return meanings;
    const made = meanings[0]?.symbol.name.match(/^(?:new|init)_?(.+)/)?.[1]?.toLowerCase();
    return made && made === this.#ownType(meanings)?.symbol.name.toLowerCase() ? meanings : none;
  }

  /** The type of a variable, if all its declarations plainly give it the same. */
  #typeOf(key: string): Meaning | undefined {
    const tellers = this.#sample.declarations.get(key) ?? [];
    const [first, ...others] = tellers.map((offset) => this.#ownType(this.#found.get(offset) ?? none));
    return others.every((type) => type === first) ? first : undefined;
  }

  /** Any module may have routines for a type of `system`, so those tell nothing. */
  #ownType(meanings: Meaning[]): Meaning | undefined {
    const { library } = this.#scope;
    const type = typeGivenBy(meanings, library.site);
    return type && !library.ofSystem(identifierKey(type.symbol.name)).meanings.includes(type)
      ? type
      : undefined;
  }

  #membersOf({ symbol }: Meaning, key: string): Meaning[] {
    return this.#scope.library.site.symbolsNamed(key).filter(({ parents }) => parents[0] === symbol);
  }

  #declares(key: string): boolean {
    return this.#sample.declarations.has(key) || !!this.#inherited?.has(key);
  }
}
