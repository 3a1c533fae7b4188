import { append } from '../../../base/collections.ts';
import { limits } from '../../../model/limits.ts';
import type { Call } from '../syntax/calls.ts';
import type { Routine } from '../syntax/declarations.ts';
import { identifierKey, keyOf } from '../syntax/tokens.ts';
import type { Import } from './contents.ts';
import type { Surroundings } from './surroundings.ts';
import type { Template } from './templates.ts';

/** The templates that a module has declared or imported so far. */
export class VisibleTemplates {
  readonly #own = new Map<string, Routine[]>();
  readonly #surroundings: Surroundings;

  constructor(surroundings: Surroundings) {
    this.#surroundings = surroundings;
  }

  add(template: Routine): void {
    append(this.#own, keyOf(template.name.token), template);
  }

  /** The templates that a call may mean, likeliest first. In `tools.make(a)`, a module is no argument. */
  meaningsOf(call: Call, imports: readonly Import[]): { call: Call; templates: Template[] } {
    const { callee, receiver } = call;
    const named = receiver ? imports.filter(({ alias }) => identifierKey(alias) === keyOf(receiver)) : [];
    if (named.length > 0) {
      const whole = named.map((imported) => ({ ...imported, only: undefined }));
      return {
        call: { ...call, receiver: undefined },
        templates: this.#surroundings.templatesFor(callee, whole),
      };
    }
    const latest = this.#own.get(keyOf(callee))?.slice(-limits.nesting) ?? [];
    const own = latest.reverse().map((routine) => ({ routine }));
    const imported = this.#surroundings.templatesFor(callee, imports);
    return { call, templates: callee.home ? [...imported, ...own] : [...own, ...imported] };
  }
}
