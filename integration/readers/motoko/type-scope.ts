import type { TypeTarget } from '../../model/reference.ts';

type Meaning = Omit<TypeTarget, 'kind'>;

/** What the names in a type mean at one place in a file. An inner scope hides the outer ones. */
export class TypeScope {
  readonly #outer: TypeScope | undefined;
  /** `undefined` marks a type that cannot be linked: a type parameter, or a private type. */
  readonly #types = new Map<string, Meaning | undefined>();
  /** Maps a module's name to the alias of the import that brought it in. */
  readonly #modules = new Map<string, string>();

  constructor(outer?: TypeScope) {
    this.#outer = outer;
  }

  bindType(name: string, meaning?: Meaning): void {
    this.#types.set(name, meaning);
  }

  bindModule(name: string, alias: string): void {
    this.#modules.set(name, alias);
  }

  /** Where a path such as `Types.List` leads. Built-in types lead nowhere. */
  lookUp(path: string[]): Meaning | undefined {
    const [first = '', ...rest] = path;
    const name = rest.at(-1);
    if (!name) return this.#types.has(first) ? this.#types.get(first) : this.#outer?.lookUp(path);
    const module = this.#modules.get(first);
    if (module) return { name, module };
    return this.#outer ? this.#outer.lookUp(path) : { name, module: path.at(-2) };
  }
}
