import { limits } from '../../../model/limits.ts';
import type { ModuleContents } from '../module/contents.ts';
import { byLikelihood, type PublicSymbol } from '../module/public-symbols.ts';
import type { TypeDefinition } from '../syntax/declarations.ts';
import { identifierKey, isName, keyOf, nameOf, type Token } from '../syntax/tokens.ts';

/** The types of `system` that are most often spelt another way, such as `openarray`. */
const systemNames = new Map(
  'openArray typedesc varargs cstring cstringArray cint csize_t UncheckedArray'
    .split(' ')
    .map((name) => [identifierKey(name), name]),
);

/** The types that a module declares itself. */
export class LocalTypes {
  readonly #types = new Map<string, TypeDefinition>();
  readonly #public = new Set<string>();

  constructor({ declarations }: ModuleContents, symbols: readonly PublicSymbol[]) {
    const types = declarations.filter(({ declaration }) => declaration.is === 'type');
    for (const { declaration, key } of byLikelihood(types, ({ path }) => path)) {
      if (declaration.is === 'type' && !this.#types.has(key)) this.#types.set(key, declaration);
    }
    for (const { main } of symbols) if (main.declaration.is === 'type') this.#public.add(main.key);
  }

  /** A private type must not be linked: the link would lead to another module's type of that name. */
  isPrivate(key: string): boolean {
    return this.#types.has(key) && !this.#public.has(key);
  }

  /** What the compiler calls a type: its name as declared, or for some aliases that of their target. */
  compilerName(written: Token): string {
    const key = keyOf(written);
    const type = this.#types.get(key);
    if (!type) return systemNames.get(key) ?? nameOf(written);
    return nameOf((this.#originalOf(type, 0) ?? type).name.token);
  }

  /** An alias takes its target's name if that is an object, enum, distinct, generic or later type. */
  #originalOf(alias: TypeDefinition, depth: number): TypeDefinition | undefined {
    const [name, more] = alias.head;
    const target = isName(name) && !more && depth < limits.nesting ? this.#types.get(keyOf(name)) : undefined;
    if (!target || alias.generics.length > 0) return undefined;
    const isNominal = ['object', 'enum', 'distinct'].includes(target.head[0]?.text ?? '');
    const isLater = target.extent.file === alias.extent.file && target.extent.start > alias.extent.start;
    const original = this.#originalOf(target, depth + 1);
    return original ?? (isNominal || isLater || target.generics.length > 0 ? target : undefined);
  }
}
