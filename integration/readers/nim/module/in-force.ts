import { remember } from '../../../base/collections.ts';
import { show, split, type Tokens } from '../syntax/tokens.ts';
import { type Branch, type BranchPath, isTaken } from './branches.ts';
import { and, evaluate, not } from './truth.ts';

/** Tells which of a module's conditional imports and declarations a place in the module can see. */
export class InForce {
  readonly #assumed = new Map<string, boolean>();
  readonly #isCompiled: boolean;
  /** The `when` statements of which a default build takes a branch that imports something. */
  readonly #decided = new Set<object>();
  readonly #hasForeignImports: () => boolean;
  readonly #verdicts = new Map<Branch, boolean>();

  constructor(
    place: BranchPath,
    imports: readonly { branches: BranchPath }[],
    hasForeignImports: () => boolean,
  ) {
    for (const { tests } of place) for (const [condition, outcome] of tests) this.#assume(condition, outcome);
    this.#isCompiled = isTaken(place) !== false;
    this.#hasForeignImports = hasForeignImports;
    for (const { branches } of imports) {
      if (isTaken(branches) !== false) for (const { choice } of branches) this.#decided.add(choice);
    }
  }

  /** False if the path's conditions contradict those of the place, or if a default build looks elsewhere. */
  has(path: BranchPath): boolean {
    return path.every((branch) => remember(this.#verdicts, branch, () => this.#admits(branch)));
  }

  #admits({ tests, taken, choice }: Branch): boolean {
    const truths = tests.map(([condition, outcome]) =>
      outcome ? this.#truthOf(condition) : not(this.#truthOf(condition)),
    );
    return truths.reduce(and, true) ?? (taken !== false || !this.#hasOtherSource(choice));
  }

  /** Whether the names of a skipped branch may come from a sibling branch, or from a module outside the project. */
  #hasOtherSource(choice: object): boolean {
    return this.#isCompiled && (this.#decided.has(choice) || this.#hasForeignImports());
  }

  #truthOf(condition: Tokens): boolean | undefined {
    return this.#assumed.get(show(condition)) ?? evaluate(condition, (term) => this.#assumed.get(show(term)));
  }

  /** If `a and not b` is true, then `a` is true and `b` is false. */
  #assume(condition: Tokens, outcome: boolean): void {
    this.#assumed.set(show(condition), outcome);
    const alternatives = split(condition, 'or');
    const terms = split(condition, 'and');
    const [first, second] = condition;
    if (alternatives.length > 1) {
      if (!outcome) for (const alternative of alternatives) this.#assume(alternative, false);
    } else if (terms.length > 1) {
      if (outcome) for (const term of terms) this.#assume(term, true);
    } else if (first?.text === 'not' && second?.text !== 'not') this.#assume(condition.slice(1), !outcome);
    else if (first?.text === '(' && !second) this.#assume(first.children, outcome);
  }
}
