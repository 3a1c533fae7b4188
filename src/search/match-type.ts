import type { TypeTree } from './type-tree.ts';

/** What a routine's signature has, parsed. A parameter with no known type is `undefined`. */
export interface Callable {
  parameters: (TypeTree | undefined)[];
  /** How many of the first parameters must be given. */
  required: number;
  result: TypeTree | undefined;
  generics: string[];
}

export interface TypeQuery {
  parameters: TypeTree[];
  result: TypeTree | undefined;
}

/** The penalty for each way in which a match can be inexact. An exact match has none. */
const costs = {
  choice: 1,
  otherList: 1,
  argumentsLeftOut: 1,
  otherOrder: 1,
  requiredParameter: 2,
  generic: 3,
};

const lists = new Set(['[', 'seq', 'array', 'openarray', 'varargs', 'readonlyarray']);
const none = Number.POSITIVE_INFINITY;

/** What one attempt has settled so far. */
interface Attempt {
  generics: string[];
  /** The query's type that each generic parameter stands for. */
  bound: Map<string, TypeTree>;
  /** Whether any type matched by its name. Without that, every generic routine would fit every query. */
  isGrounded: boolean;
}

/** How loosely a routine fits the query. It is infinite if it does not. */
export function costOf(query: TypeQuery, callable: Callable): number {
  const attempt: Attempt = { generics: callable.generics, bound: new Map(), isGrounded: false };
  const result = query.result ? typeCost(query.result, callable.result, attempt) : 0;
  if (result === none) return none;
  const cost = result + parametersCost(query.parameters, callable, attempt);
  return attempt.isGrounded ? cost : none;
}

/** Gives each wanted type the free parameter that fits it best. */
function parametersCost(wanted: TypeTree[], { parameters, required }: Callable, attempt: Attempt): number {
  const free = new Set(parameters.keys());
  let total = 0;
  let previous = -1;
  for (const type of wanted) {
    const place = cheapest([...free], (candidate) => typeCost(type, parameters[candidate], trial(attempt)));
    if (place === undefined) return none;
    total += typeCost(type, parameters[place], attempt) + (place < previous ? costs.otherOrder : 0);
    free.delete(place);
    previous = place;
  }
  // `-> JsonNode` says nothing of the parameters.
  if (wanted.length === 0) return 0;
  return total + [...free].filter((place) => place < required).length * costs.requiredParameter;
}

function typeCost(wanted: TypeTree, declared: TypeTree | undefined, attempt: Attempt): number {
  if (!declared) return wanted.folded === 'void' ? 0 : none;
  if (attempt.generics.includes(declared.name)) return bind(declared.name, wanted, attempt);
  if (wanted.name === '|')
    return choiceCost(wanted.args, (type, at) => typeCost(type, declared, at), attempt);
  if (declared.name === '|')
    return choiceCost(declared.args, (type, at) => typeCost(wanted, type, at), attempt);

  const isSame = wanted.folded === declared.folded;
  if (!isSame && !(lists.has(wanted.folded) && lists.has(declared.folded))) return none;
  attempt.isGrounded = true;
  return (isSame ? 0 : costs.otherList) + argumentsCost(wanted.args, declared.args, attempt);
}

function argumentsCost(wanted: TypeTree[], declared: TypeTree[], attempt: Attempt): number {
  // A bare `Table` in a signature takes any table.
  if (declared.length === 0) return wanted.length > 0 ? costs.generic : 0;
  let total = wanted.length < declared.length ? costs.argumentsLeftOut : 0;
  for (const [place, type] of wanted.entries()) total += typeCost(type, declared[place], attempt);
  return total;
}

function choiceCost(
  options: TypeTree[],
  costWith: (option: TypeTree, attempt: Attempt) => number,
  attempt: Attempt,
): number {
  const best = cheapest(options, (option) => costWith(option, trial(attempt)));
  return best ? costs.choice + costWith(best, attempt) : none;
}

function bind(generic: string, wanted: TypeTree, attempt: Attempt): number {
  const earlier = attempt.bound.get(generic);
  if (earlier && !isSameType(earlier, wanted)) return none;
  attempt.bound.set(generic, wanted);
  if (!isVariable(wanted)) return earlier ? 0 : costs.generic * (1 + wanted.args.length);
  attempt.isGrounded = true;
  return 0;
}

/** In a query, one capital letter stands for any generic parameter. */
export function isVariable({ name }: TypeTree): boolean {
  return /^[A-Z]$/.test(name);
}

function isSameType(a: TypeTree, b: TypeTree | undefined): boolean {
  return a.folded === b?.folded && a.args.every((type, place) => isSameType(type, b.args[place]));
}

function trial(attempt: Attempt): Attempt {
  return { ...attempt, bound: new Map(attempt.bound) };
}

function cheapest<T>(options: T[], costOfOption: (option: T) => number): T | undefined {
  const prices = options.map(costOfOption);
  const lowest = Math.min(...prices);
  return lowest === none ? undefined : options[prices.indexOf(lowest)];
}
