import type { PackedShape } from '#integration/site/search/format';
import type { Hit, Item } from './catalog.ts';
import { type Callable, costOf, isVariable, type TypeQuery } from './match-type.ts';
import { parseTypes, type TypeTree, typeNamed } from './type-tree.ts';

const arrow = /->|→/;

/** An arrow alone, or after a module's name and a dot, is an operator's name. */
export function isTypeQuery(query: string): boolean {
  return arrow.test(query) && /\p{L}/u.test(query) && !/\.[^\s\p{L}]*->`?$/u.test(query);
}

/** Finds routines by what they take and return: `string, char -> seq[string]`. */
export class TypeSearch {
  readonly #items: readonly Item[];
  readonly #callables = new Map<PackedShape | undefined, Callable>();
  /** How often each type's folded name occurs. */
  readonly #names = new Map<string, number>();

  constructor(items: readonly Item[]) {
    this.#items = items.filter(({ overloads }) => overloads.some(({ shape }) => shape));
    const shapes = new Set(
      this.#items.flatMap(({ overloads }) => overloads.flatMap(({ shape }) => (shape ? [shape] : []))),
    );
    for (const shape of shapes) {
      const [required, optional, result, generics] = shape;
      const parameters = [...required, ...optional].map((text) => this.#declared(text));
      this.#callables.set(shape, {
        parameters,
        required: required.length,
        result: this.#declared(result),
        generics,
      });
    }
  }

  find(text: string): Hit[] {
    const query = this.#parseQuery(text);
    const costs = new Map([...this.#callables].map(([shape, callable]) => [shape, costOf(query, callable)]));
    const hits = this.#items.flatMap((item) => {
      const fitting = item.overloads
        .map((overload) => ({ overload, cost: costs.get(overload.shape) ?? Number.POSITIVE_INFINITY }))
        .filter(({ cost }) => Number.isFinite(cost))
        .sort((a, b) => a.cost - b.cost);
      return fitting[0]
        ? { item, overloads: fitting.map(({ overload }) => overload), cost: fitting[0].cost }
        : [];
    });
    return hits.sort((a, b) => a.cost - b.cost);
  }

  #declared(text: string): TypeTree | undefined {
    const [type] = parseTypes(text);
    if (type) this.#count(type);
    return type;
  }

  #count({ folded, args }: TypeTree): void {
    this.#names.set(folded, (this.#names.get(folded) ?? 0) + 1);
    for (const type of args) this.#count(type);
  }

  /** The result follows the last arrow, so `a -> b -> c` is the same as `a, b -> c`. */
  #parseQuery(text: string): TypeQuery {
    const parts = text.split(arrow).map((part) => parseTypes(part).map((type) => this.#completed(type)));
    const [result] = parts.pop() ?? [];
    const parameters = parts.flat();
    const [first] = parameters;
    return { parameters: parameters.length === 1 && first?.name === '(' ? first.args : parameters, result };
  }

  /** An unknown name may be half typed, so it is completed to the commonest type that starts with it. */
  #completed(type: TypeTree): TypeTree {
    const args = type.args.map((argument) => this.#completed(argument));
    if (isVariable(type) || this.#names.has(type.folded)) return { ...type, args };
    const [likeliest] = [...this.#names]
      .filter(([name]) => name.startsWith(type.folded))
      .sort((a, b) => b[1] - a[1]);
    return typeNamed(likeliest?.[0] ?? type.name, args);
  }
}
