import type { ElementContent } from 'hast';
import { limits } from '../../../../model/limits.ts';
import { nameKey } from '../anchor-id.ts';
import type { Phrase } from '../passage.ts';

/** Text to read as inline markup where it is used, or a way to make the nodes. */
export type Substitution = Phrase | (() => ElementContent[]);

/** The fixed cost of one use, in characters, so that many tiny uses reach the limit too. */
const costOfUse = 200;

export class Substitutions {
  readonly #exact = new Map<string, Substitution>();
  readonly #loose = new Map<string, Substitution>();
  #spent = 0;

  define(name: string, substitution: Substitution): void {
    this.#exact.set(name, substitution);
    this.#loose.set(nameKey(name), substitution);
  }

  get(name: string): Substitution | undefined {
    return this.#exact.get(name) ?? this.#loose.get(nameKey(name));
  }

  /** Charges one use to the page's budget. Returns false once the budget is spent. */
  afford(substitution: Substitution): boolean {
    this.#spent += costOfUse + ('text' in substitution ? substitution.text.length : 0);
    return this.#spent <= limits.expansion;
  }
}
