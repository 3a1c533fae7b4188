import type { ElementContent } from 'hast';
import { limits } from '../../../../model/limits.ts';
import { nameKey } from '../anchor-id.ts';
import type { Phrase } from '../passage.ts';

/** Text to read as inline markup where it is used, or a way to make the nodes. */
export type Substitution = Phrase | (() => ElementContent[]);

/** What one use counts for beyond its text, so that many tiny uses reach the limit quickly too. */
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

  /** Counts one use. It is false once the page has grown by more than it may. */
  afford(substitution: Substitution): boolean {
    this.#spent += costOfUse + ('text' in substitution ? substitution.text.length : 0);
    return this.#spent <= limits.expansion;
  }
}
